using Edge.Seismology.Mechanisms;
using Edge.Seismology.Time;
using Edge.Simulation.Earth;

namespace Edge.Cli.Tests.Commands.Events.Multiplets;

/// <summary>
/// A simulated patch that slips five times, twice too weakly to be located, and one other earthquake: as recordings, and as
/// the deployment that replaying them makes.
/// </summary>
public sealed class RepeatingSwarm : IAsyncLifetime, IDisposable
{
    private static readonly PaperArray Array = new(stations: 5, radiusKm: 14);
    private static readonly NodalPlane Plane = new(145, 50, -80);

    private readonly ScratchFolder folder = new(inMemory: true);

    internal static SimulatedEvent[] Truth { get; } =
    [
        Repeat(10, 1.2), Repeat(35, -0.7), Repeat(55, 1.0), new("other", Array.Source(-4, 3, 6, 80), 1.1, new(20, 80, 10)),
        Repeat(105, -0.75), Repeat(125, 0.9),
    ];

    internal string Waveforms => folder.PathTo("recorded.mseed");

    internal string Deployment => folder.PathTo("deployment");

    public async Task InitializeAsync()
    {
        SimulatedSite[] sites =
            [.. Array.Inventory.Sites.Select(
                site => new SimulatedSite(site with { Channels = SimulatedSensor.Channels(100) }, 100))];
        var runs = new SyntheticArray(sites, PaperArray.Model, seed: 1)
            .Record(Truth, TimeWindow.Around(PaperArray.Noon, 10, 150));
        folder.Write("recorded.mseed", runs.AsTraces());
        await folder.ReplayAsync(Waveforms, sites.Select(site => site.Site), Deployment);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    /// <summary>A deployment that a test may change.</summary>
    internal string CopyTo(string destination) => ScratchFolder.Copy(Deployment, destination);

    private static SimulatedEvent Repeat(double afterNoonS, double magnitude) =>
        new($"at {afterNoonS}", Array.Source(2, -1, 7, afterNoonS), magnitude, Plane) { Family = 1 };
}
