using System.Diagnostics;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Tables;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;

namespace Edge.Cli.Tests.Library;

/// <summary>The examples, which see only what is public, and the commands whose results the library promises.</summary>
public sealed class ExampleTests : IDisposable
{
    private static readonly PaperArray Paper = new(stations: 30);
    private static readonly NodalPlane Fault = new(40, 60, -70);
    private static readonly Origin[] Sources = [Paper.Source(3, -4, 9), Paper.Source(-5, 2, 6, afterNoonS: 60)];

    private readonly ScratchFolder scratch = new();

    public ExampleTests()
    {
        StationTable.Write(scratch.PathTo("stations.csv"), Paper.Inventory);
        ModelTable.Write(scratch.PathTo("model.csv"), PaperArray.Model);
        var events = Sources.Select((source, i) =>
            new ListedEvent($"e{i}") { Picks = [.. Picks(source).Select(pick => new ListedPick(pick))] });
        PickTable.Write(scratch.PathTo("picks.csv"), events, []);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("TravelTimes", "docs/library.md")]
    [InlineData("LocateEvents", "docs/library.md")]
    [InlineData("TravelTimes", "gateway/Edge.Seismology/README.md")]
    [InlineData("LocateEvents", "gateway/Edge.Formats/README.md")]
    public void The_pages_show_the_examples_as_they_are(string example, string page) => Assert.Contains(
        $"```csharp\n{File.ReadAllText(Repository.PathTo($"examples/{example}/Program.cs"))}```",
        File.ReadAllText(Repository.PathTo(page)));

    /// <summary>Straight up, 12/6; direct, hypot(50, 12)/6; and the head wave, 200/8 + 48 cos(i)/6 with sin(i) = 6/8.</summary>
    [Fact]
    public async Task The_travel_times_are_those_worked_by_hand() => Assert.Equal(
        [
            "  0 km: P after 2.00 s, leaving at 180 degrees",
            " 50 km: P after 8.57 s, leaving at 103 degrees",
            "200 km: P after 30.29 s, leaving at 49 degrees",
        ],
        await RunAsync("TravelTimes"));

    [Fact]
    public async Task The_events_and_their_mechanisms_are_found_and_written()
    {
        Assert.Equal(2, (await RunAsync("LocateEvents", scratch.Root)).Length);

        string written = scratch.PathTo("located.xml");
        Assert.Equal(120, Converter.Read([written], null, Assert.Fail).Bulletin.AllPicks.Count());
        var events = SeismicFiles.ReadEvents(written);
        Assert.Equal(["e0", "e1"], events.Select(one => one.Id));
        Assert.All(events.Zip(Sources), pair => Assert.InRange(PaperArray.MissKm(pair.First.Origin, pair.Second), 0, 0.05));
        var planes = SeismicFiles.ReadFaultPlanes(written);
        Assert.Equal(2, planes.Count(plane => plane.KaganAngleDegTo(Fault) < 25));
    }

    [Theory]
    [InlineData("locate")]
    [InlineData("associate")]
    public async Task The_origins_are_those_of_the_command(string command)
    {
        var (array, picks) = (await AlsoAsync(command), SeismicFiles.ReadPicks(scratch.PathTo("picks.csv")));
        var origins = command == "locate" ? [.. picks.Select(array.Locate)] : array.Associate(picks.SelectMany(own => own));

        Assert.Equal(2, origins.Count);
        Assert.Equal(
            Results.Read(scratch.Root, "out", "events.csv").Select(row => (row["origin_time"], row["depth_km"])),
            origins.Select(origin => ($"{origin.Time}", $"{origin.DepthKm:F3}")));
    }

    [Fact]
    public async Task The_mechanism_is_that_of_the_command()
    {
        var array = await AlsoAsync("mechanism");
        var found = array.FitMechanism(array.Locate(SeismicFiles.ReadPicks(scratch.PathTo("picks.csv"))["e0"]));

        var listed = Results.Read(scratch.Root, "out", "mechanisms.csv")[0];
        Assert.InRange(listed.Mechanism.KaganAngleDegTo(DoubleCouple.From(found.Plane)), 0, 1);
        Assert.Equal(listed["quality"], $"{found.Quality}");
    }

    private static IEnumerable<Pick> Picks(Origin source) =>
        from seen in Paper.Observe(source)
        let distanceKm = source.Epicentre.DistanceKmTo(seen.Site.Position)
        let takeoffDeg = double.RadiansToDegrees(Math.Atan2(distanceKm, seen.Site.DepthKm - source.DepthKm))
        let amplitude = DoubleCouple.From(Fault).Radiation(source.Epicentre.AzimuthDegTo(seen.Site.Position), takeoffDeg).P
        select seen.Pick.Phase == Phase.P ? seen.Pick with { Polarity = (Polarity)Math.Sign(amplitude) } : seen.Pick;

    private static async Task<string[]> RunAsync(string example, params string[] args)
    {
        string program = Path.Combine(AppContext.BaseDirectory, $"{example}.dll");
        using var process = Process.Start(new ProcessStartInfo("dotnet", [program, .. args]) { RedirectStandardOutput = true });
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
        return output.TrimEnd().Split(Environment.NewLine);
    }

    /// <summary>Runs a command on the tables, and reads the same for the library.</summary>
    private async Task<SeismicArray> AlsoAsync(string command)
    {
        string stations = scratch.PathTo("stations.csv"), model = scratch.PathTo("model.csv");
        var outcome = await Seisedge.RunAsync(
            command, scratch.PathTo("picks.csv"), "--stations", stations, "--model", model, "--out", scratch.PathTo("out"));
        Assert.Equal(0, outcome.Status);
        return new SeismicArray(SeismicFiles.ReadStations(stations), SeismicFiles.ReadModel(model));
    }
}
