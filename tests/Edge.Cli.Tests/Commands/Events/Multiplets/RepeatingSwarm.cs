using Edge.Formats.Tables;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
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
        folder.Write("recorded.mseed", TraceMerger.Merge(runs.SelectMany(run => run.Channels.Select((channel, i) =>
            new Trace(channel, run.Start, run.RateHz, System.Array.ConvertAll(run.Counts[i], Convert.ToDouble))))));
        StationTable.Write(folder.PathTo("stations.csv"), new Inventory([.. sites.Select(site => site.Site)]));
        ModelTable.Write(folder.PathTo("model.csv"), PaperArray.Model);

        var outcome = await Seisedge.RunAsync(
            "replay", Waveforms, "--stations", folder.PathTo("stations.csv"), "--model",
                folder.PathTo("model.csv"), "--out", Deployment);
        Assert.True(outcome.Status == 0, outcome.Error);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    /// <summary>A deployment that a test may change.</summary>
    internal string CopyTo(string destination)
    {
        foreach (string file in Directory.GetFiles(Deployment, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(destination, Path.GetRelativePath(Deployment, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        return destination;
    }

    private static SimulatedEvent Repeat(double afterNoonS, double magnitude) =>
        new($"at {afterNoonS}", Array.Source(2, -1, 7, afterNoonS), magnitude, Plane) { Family = 1 };
}
