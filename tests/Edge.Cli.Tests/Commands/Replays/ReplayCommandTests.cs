using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;

namespace Edge.Cli.Tests.Commands.Replays;

/// <summary>Replays the demo's first earthquake from files, spoilt in the ways that real ones are.</summary>
public sealed class ReplayCommandTests : IDisposable
{
    private static readonly DemoScenario Scenario = new();
    private static readonly Lazy<IReadOnlyList<Trace>> Recorded =
        new(() => Scenario.Record().TakeWhile(run => run.Start - Scenario.Start < 30).AsTraces());

    private readonly ScratchFolder folder = new();

    public ReplayCommandTests()
    {
        StationTable.Write(Stations, Scenario.Inventory);
        ModelTable.Write(Model, Scenario.VelocityModel);
    }

    private string Stations => folder.PathTo("sites.csv");

    private string Model => folder.PathTo("velocities.csv");

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("as recorded")]
    [InlineData("vertical only")]
    [InlineData("numbered horizontals")]
    [InlineData("overlapping files")]
    [InlineData("a gap")]
    [InlineData("little noise")]
    public async Task Finds_the_event_in_recordings_with(string oddity)
    {
        static IEnumerable<Trace> Cut(double fromS, double toS) =>
            Recorded.Value.Select(trace => trace.Slice(
                new TimeWindow(Scenario.Start.AddSeconds(fromS), Scenario.Start.AddSeconds(toS))));
        static Trace Numbered(Trace trace) =>
            trace with
            {
                Channel = trace.Channel with
                {
                    Code = trace.Channel.Code[..2] + trace.Channel.Code[2] switch { 'N' => '1', 'E' => '2', _ => 'Z' },
                },
            };

        IEnumerable<Trace>[] files = oddity switch
        {
            "vertical only" => [Recorded.Value.Where(trace => trace.Channel.IsVertical)],
            "numbered horizontals" => [Recorded.Value.Select(Numbered)],
            "overlapping files" => [Cut(12, 30), Cut(0, 18)],
            "a gap" => [Cut(0, 4), Cut(7, 30)],
            "little noise" => [Cut(11, 30)],
            _ => [Recorded.Value],
        };
        var outcome = await ReplayAsync([.. files.Select((traces, i) => folder.Write($"{i}.mseed", traces))]);

        Assert.Equal(0, outcome.Status);
        var (first, truth) = (Results.Read(Out, "events.csv")[0], Scenario.Truth[0].Origin);
        Assert.Equal(0, first.Time() - truth.Time, 0.5);
        Assert.InRange(first.Epicentre.DistanceKmTo(truth.Epicentre), 0, 1);
    }

    [Fact]
    public async Task QuakeML_has_the_networks_of_the_recordings_where_the_table_has_none()
    {
        var sites = Scenario.Inventory.Sites.Select(site => site with { Station = site.Station with { Network = "" } });
        StationTable.Write(Stations, new([.. sites]));
        await ReplayAsync(folder.Write("all.mseed", Recorded.Value));

        string catalogue = File.ReadAllText(Path.Combine(Out, "catalog.xml"));
        Assert.Contains($"networkCode=\"{Recorded.Value[0].Channel.Station.Network}\"", catalogue);
        Assert.DoesNotContain("networkCode=\"\"", catalogue);
    }

    [Fact]
    public async Task The_output_is_a_deployment_whose_archive_holds_every_sample()
    {
        await ReplayAsync(folder.Write("all.mseed", Recorded.Value));

        var archive = WaveformLibrary.Open([Path.Combine(Out, "archive")], Assert.Fail);
        Assert.All(Recorded.Value, trace => Assert.Equal(
            trace.Samples.ToArray(), Assert.Single(archive.Read(trace.Channel, TimeWindow.Always)).Samples.ToArray()));
        Assert.All(
            ["seisedge.toml", "catalogue.db", "picks.csv", "mechanisms.csv", "multiplets.csv", "catalog.xml"],
            name => Assert.True(File.Exists(Path.Combine(Out, name)), name));
    }

    [Fact]
    public async Task A_recorded_station_that_is_not_listed_is_named_and_left_out()
    {
        File.WriteAllLines(Stations, File.ReadAllLines(Stations).Where(line => !line.Contains("SX08", StringComparison.Ordinal)));
        var outcome = await ReplayAsync(folder.Write("all.mseed", Recorded.Value));

        Assert.Equal(0, outcome.Status);
        Assert.Contains($"{Stations}: no coordinates for XX.SX08", outcome.Error);
    }

    [Theory]
    [InlineData("sites.csv", "station,latitude,longitude\nA,40,15\nSTA,,\n", "sites.csv, line 3: ")]
    [InlineData("sites.csv", "station,latitude,longitude\nOTHER,40,15\n", "sites.csv: no recorded station has coordinates")]
    [InlineData("velocities.csv", "top_depth_km,vp_km_s\n0,5\n4,-6\n", "velocities.csv, line 3: ")]
    [InlineData("velocities.csv", null, "velocities.csv: ")]
    [InlineData("one.mseed", null, "one.mseed: ")]
    [InlineData("one.mseed", "not a seismogram", "one.mseed: ")]
    public async Task Bad_input_gets_one_message_and_leaves_no_output(string file, string? text, string message)
    {
        string waveforms = folder.Write("one.mseed", Recordings.At(0, Recordings.Noise(500)));
        File.Delete(folder.PathTo(file));
        if (text is not null)
            folder.Write(file, text);
        var outcome = await ReplayAsync(waveforms);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, Assert.Single(outcome.Error.Trim().Split('\n')));
        Assert.Empty(Directory.GetDirectories(folder.Root));
    }

    private Task<Outcome> ReplayAsync(params string[] waveforms) =>
        Seisedge.RunAsync(["replay", .. waveforms, "--stations", Stations, "--model", Model, "--out", Out]);
}
