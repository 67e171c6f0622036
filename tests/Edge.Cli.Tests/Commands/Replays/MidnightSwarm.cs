using Edge.Seismology.Time;
using Edge.Simulation.Earth;

namespace Edge.Cli.Tests.Commands.Replays;

/// <summary>
/// A simulated deployment that recorded around two edges of pieces. An earthquake begins right on the first, and a swarm runs
/// across the second, which is midnight, with each of its events in the last one's coda.
/// </summary>
public sealed class MidnightSwarm : IAsyncLifetime, IDisposable
{
    private const double MidnightS = 43_200;

    private static readonly PaperArray Array = new(stations: 5, radiusKm: 14);

    private readonly ScratchFolder folder = new(inMemory: true);

    internal static SeismicTime Midnight { get; } = PaperArray.Noon.AddSeconds(MidnightS);

    internal static SimulatedEvent[] Truth { get; } =
    [
        Quake(-600, 1.3, eastKm: -5), Quake(-25, 1.2), Quake(-13, 1.4), Quake(-1.5, 1.9), Quake(11, 1.3), Quake(34, 1.1),
        Quake(58, 1.5), Quake(71, 1.2),
    ];

    /// <summary>What replaying the recordings made.</summary>
    internal string Deployment => folder.PathTo("deployment");

    public async Task InitializeAsync()
    {
        var sites = Array.Inventory.Sites.Select(site => site with { Channels = SimulatedSensor.Channels(100) }).ToList();
        var array = new SyntheticArray([.. sites.Select(site => new SimulatedSite(site, 100))], PaperArray.Model, seed: 1);
        TimeWindow[] recorded = [TimeWindow.Around(Midnight.AddSeconds(-600), 20, 30), TimeWindow.Around(Midnight, 100, 90)];
        string recordings = folder.Write("recorded.mseed", recorded.SelectMany(window => array.Record(Truth, window)).AsTraces());
        await folder.ReplayAsync(recordings, sites, Deployment);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    private static SimulatedEvent Quake(double afterMidnightS, double magnitude, double eastKm = 2) =>
        new($"at {afterMidnightS}", Array.Source(eastKm, -1, 7, MidnightS + afterMidnightS), magnitude, new(145, 50, -80));
}
