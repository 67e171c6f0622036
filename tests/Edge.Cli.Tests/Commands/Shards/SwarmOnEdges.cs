using Edge.Formats.Tables;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Earth;

namespace Edge.Cli.Tests.Commands.Shards;

/// <summary>
/// A simulated patch that slips around three edges of a scan's slices, with a file for the minutes about each, and the deployment
/// that replaying them makes. On the first edge a weak repeat's match begins, and across the others lie a repeat's waves.
/// </summary>
public sealed class SwarmOnEdges : IAsyncLifetime, IDisposable
{
    private static readonly PaperArray Array = new(stations: 4, radiusKm: 12);
    private static readonly double[] EdgesS = [0, 600, 1200];

    /// <summary>A template begins half a second before the first P.</summary>
    private static readonly double MatchDelayS =
        Array.Observe(Array.Source(2, -1, 7)).Min(seen => seen.Pick.Time) - PaperArray.Noon - 0.5;

    private readonly ScratchFolder folder = new(inMemory: true);

    internal static SimulatedEvent[] Truth { get; } =
    [
        Repeat(-25, 1.2), Repeat(-MatchDelayS, -0.6), Repeat(20, 1.0), Repeat(575, 1.1), Repeat(596.5, -0.6),
        Repeat(1175, 0.9), Repeat(1199.5, 1.1),
    ];

    internal string Recordings => folder.PathTo("recordings");

    internal string Deployment => folder.PathTo("deployment");

    /// <summary>The options that give the plain recordings their events.</summary>
    internal string[] Tables =>
        ["--picks", Path.Combine(Deployment, "picks.csv"), "--events", Path.Combine(Deployment, "events.csv")];

    public async Task InitializeAsync()
    {
        SimulatedSite[] sites =
            [.. Array.Inventory.Sites.Select(
                site => new SimulatedSite(site with { Channels = SimulatedSensor.Channels(100) }, 100))];
        Directory.CreateDirectory(Recordings);
        foreach (double edgeS in EdgesS)
        {
            var runs = new SyntheticArray(sites, PaperArray.Model, seed: 1)
                .Record(Truth, TimeWindow.Around(PaperArray.Noon.AddSeconds(edgeS), 45, 35));
            var traces = TraceMerger.Merge(runs.SelectMany(run => run.Channels.Select((channel, i) =>
                new Trace(channel, run.Start, run.RateHz, System.Array.ConvertAll(run.Counts[i], Convert.ToDouble)))));
            foreach (var station in traces.GroupBy(trace => trace.Channel.Station.Code))
                folder.Write($"recordings/{station.Key}-{edgeS}.mseed", [.. station]);
        }

        StationTable.Write(folder.PathTo("stations.csv"), new Inventory([.. sites.Select(site => site.Site)]));
        ModelTable.Write(folder.PathTo("model.csv"), PaperArray.Model);
        var outcome = await Seisedge.RunAsync(
            "replay", Recordings, "--stations", folder.PathTo("stations.csv"), "--model", folder.PathTo("model.csv"),
            "--out", Deployment);
        Assert.True(outcome.Status == 0, outcome.Error);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    private static SimulatedEvent Repeat(double afterNoonS, double magnitude) =>
        new($"at {afterNoonS}", Array.Source(2, -1, 7, afterNoonS), magnitude, new(145, 50, -80)) { Family = 1 };
}

[CollectionDefinition(nameof(SwarmOnEdges))]
public sealed class SwarmOnEdgesUsers : ICollectionFixture<SwarmOnEdges>;
