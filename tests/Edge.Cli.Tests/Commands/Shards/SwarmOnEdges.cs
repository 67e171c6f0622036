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
            foreach (var station in runs.AsTraces().GroupBy(trace => trace.Channel.Station.Code))
                folder.Write($"recordings/{station.Key}-{edgeS}.mseed", [.. station]);
        }

        await folder.ReplayAsync(Recordings, sites.Select(site => site.Site), Deployment);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    private static SimulatedEvent Repeat(double afterNoonS, double magnitude) =>
        new($"at {afterNoonS}", Array.Source(2, -1, 7, afterNoonS), magnitude, new(145, 50, -80)) { Family = 1 };
}

[CollectionDefinition(nameof(SwarmOnEdges))]
public sealed class SwarmOnEdgesUsers : ICollectionFixture<SwarmOnEdges>;
