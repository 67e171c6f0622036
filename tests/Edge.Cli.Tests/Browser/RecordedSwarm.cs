using Edge.Cli.Commands.Replays;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;

namespace Edge.Cli.Tests.Browser;

/// <summary>The first minutes of the demo, played once for all the console's tests, which each get a copy.</summary>
public sealed class RecordedSwarm : IAsyncLifetime, IDisposable
{
    private const double LengthS = 270;

    private readonly ScratchFolder scratch = new();
    private int copies;

    internal IReadOnlyList<Earthquake> Events { get; private set; }

    internal Earthquake Best => Events.MaxBy(earthquake => earthquake.Origin.PhaseCount);

    public async Task InitializeAsync()
    {
        var scenario = new DemoScenario();
        var deployment = Deployment.Create(scratch.PathTo("original"), scenario.Inventory, scenario.VelocityModel);
        var end = scenario.Record().First().Start.AddSeconds(LengthS);
        var playback = new Playback(deployment, new() { Output = TextWriter.Null, Error = TextWriter.Null });
        await playback.RunAsync(scenario.Record().TakeWhile(run => run.Start < end), speed: null, CancellationToken.None);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        Events = catalogue.Events(TimeWindow.Always);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => scratch.Dispose();

    internal Deployment Copy()
    {
        string folder = scratch.PathTo($"copy{Interlocked.Increment(ref copies)}");
        new Backup(Deployment.Open(scratch.PathTo("original")), folder).Run();
        return Deployment.Open(folder);
    }
}

[CollectionDefinition(nameof(RecordedSwarm))]
public sealed class OnRecordedSwarm : ICollectionFixture<RecordedSwarm>;
