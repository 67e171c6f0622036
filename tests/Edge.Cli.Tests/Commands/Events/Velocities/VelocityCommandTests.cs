using System.Text.Json.Nodes;
using System.Xml.Linq;
using Edge.Formats.Bulletins;
using Edge.Formats.Tables;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Tests.Commands.Events.Velocities;

public sealed class VelocityCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly LayeredSurvey survey = new(events: 40);

    public VelocityCommandTests()
    {
        StationTable.Write(Stations, survey.Inventory);
        ModelTable.Write(Model, LayeredSurvey.Guess);
        PickTable.Write(Picks, new Bulletin([.. survey.Events.Select((picked, i) =>
            new ListedEvent($"e{i}") { Picks = [.. picked.Observations.Select(seen => new ListedPick(seen.Pick))] })]));
    }

    private string Picks => scratch.PathTo("picks.csv");

    private string Stations => scratch.PathTo("stations.csv");

    private string Model => scratch.PathTo("start.csv");

    private string Out => scratch.PathTo("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_result_serves_as_a_model_and_delays_for_locating()
    {
        Assert.Equal(
            0, (await Seisedge.RunAsync("velocity", Picks, "--stations", Stations, "--model", Model, "--out", Out)).Status);
        Assert.Equal(["true", "true", "true", "true", "false"], Results.Read(Out, "model.csv").Select(row => row["p_resolved"]));
        Assert.All(
            ["model.svg", "delays.svg", "catalog.xml"], name => Assert.NotEmpty(XElement.Load(Path.Combine(Out, name)).Nodes()));

        string again = scratch.PathTo("again");
        await Seisedge.RunAsync("locate", Picks, "--stations", Stations, "--model", Path.Combine(Out, "model.csv"),
            "--delays", Path.Combine(Out, "delays.csv"), "--out", again);
        var pairs = Results.Read(Out, "events.csv").Zip(Results.Read(again, "events.csv")).ToList();
        Assert.Equal(40, pairs.Count(pair => pair.First.Id == pair.Second.Id));
        Assert.InRange(pairs.MedianMissKm(), 0, 0.05);
        Assert.InRange(pairs.Median(pair => Math.Abs(pair.First.Time() - pair.Second.Time())), 0, 0.01);
    }

    [Theory]
    [InlineData("hypodd-stations", "velest-model")]
    [InlineData("velest-stations", "nonlinloc-model")]
    public async Task Older_programs_files_serve_as_stations_and_model(string stationFormat, string modelFormat)
    {
        string stations = scratch.PathTo("older.stations"), model = scratch.PathTo("older.model");
        string folder = scratch.PathTo("campaign");
        await Seisedge.RunAsync("convert", Stations, stations, "--to", stationFormat);
        await Seisedge.RunAsync("convert", Model, model, "--to", modelFormat);
        Assert.Equal(0, (await Seisedge.RunAsync("init", folder, "--stations", stations, "--model", model)).Status);
        Assert.Equal(LayeredSurvey.Guess.Nodes, ModelTable.Read(Path.Combine(folder, "model.csv")).Nodes);
        Assert.Equal(
            0, (await Seisedge.RunAsync("locate", Picks, "--stations", stations, "--model", model, "--out", Out)).Status);
        Assert.InRange(
            Results.Read(Out, "events.csv").Zip(survey.Sources)
                .Median(pair => pair.First.Epicentre.DistanceKmTo(pair.Second.Epicentre)),
            0, 1);
    }

    [Fact]
    public async Task Layers_can_be_chosen()
    {
        ModelTable.Write(Model, new VelocityModel(VelocityShape.Layers, [new(0, 5.8, 3.3)]));
        await Seisedge.RunAsync(
            "velocity", Picks, "--stations", Stations, "--model", Model, "--out", Out, "--layers", "-2,3,8,14");
        Assert.All(Results.Read(Out, "model.csv").Zip(LayeredSurvey.Crust.Nodes), pair =>
            Assert.Equal(pair.Second.VpKmS, pair.First.Number("vp_km_s"), 0.1));
    }

    [Fact]
    public async Task Vp_over_Vs_needs_only_the_picks()
    {
        var outcome = await Seisedge.RunAsync("vpvs", Picks, "--json", "--out", Out);
        Assert.InRange((double)JsonNode.Parse(outcome.Output)!["vp_vs"]!, 1.73, 1.8);
        Assert.Contains("Vp/Vs = 1.7", File.ReadAllText(Path.Combine(Out, "wadati.svg")));
    }

    [Theory]
    [InlineData("--min-picks", "99", "--min-picks 99 leaves no event")]
    [InlineData("--max-gap", "1", "--max-gap 1 leaves no event")]
    [InlineData("--reference", "NONE", "not among the stations")]
    [InlineData("--layers", "5,2", "rising depths")]
    public async Task A_filter_or_option_that_cannot_be_met_is_named_and_nothing_is_written(
        string option, string value, string cause)
    {
        var outcome =
            await Seisedge.RunAsync("velocity", Picks, "--stations", Stations, "--model", Model, "--out", Out, option, value);
        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.False(Directory.Exists(Out));
    }
}
