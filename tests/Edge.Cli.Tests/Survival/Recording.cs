using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Stations;
using Edge.Station.Link;
using Edge.Station.Link.Messages;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Cli.Tests.Survival;

[CollectionDefinition(nameof(Recording))]
public sealed class SharedRecording : ICollectionFixture<Recording>;

/// <summary>What six stations' firmware sends of a simulated swarm's first events, and what a gateway makes of it.</summary>
public sealed class Recording : IDisposable
{
    private const int Stations = 6, Seconds = 180;

    private readonly ScratchFolder scratch = new();
    private readonly Deployment original;
    private readonly Lazy<(Remains Remains, TimeSpan Work)> uninterrupted;

    public Recording()
    {
        var scenario = new DemoScenario();
        var centre = scenario.Truth[0].Origin.Epicentre;
        var near = new Inventory(
            [.. scenario.Inventory.Sites.OrderBy(site => site.Position.DistanceKmTo(centre)).Take(Stations)]);
        original = Deployment.Create(scratch.PathTo("original"), near, scenario.VelocityModel);
        var cards = near.Sites.Select(site => new KnownStation(site.Station, original.Keys.AddCard(site.Station))).ToList();

        var reception = new Reception(address => cards.Find(card => card.Address == address), Keep, NullLogger.Instance);
        var end = scenario.Start.AddSeconds(Seconds);
        Truth = [.. scenario.TruthUntil(end).Select(quake => quake.Origin.Time)];
        Runs = [.. scenario.Record().TakeWhile(run => run.Start < end).Where(run => cards.Any(card => Sends(card, run)))];
        new VirtualArray(id => new VirtualStation(
            new InProcessLink($"{id}", reception), () => cards.Single(card => card.Id == id).Credentials)).RunAsync(Runs).Wait();
        uninterrupted = new(() =>
        {
            var deployment = Deploy(scratch.PathTo("uninterrupted"));
            var life = new Hub(Frames).Live(deployment.Folder, share: 1);
            Assert.True(life.Status == 0, life.Log);
            return (Remains.Of(deployment), life.Work);
        });
    }

    /// <summary>The origin times that were simulated.</summary>
    internal List<SeismicTime> Truth { get; }

    /// <summary>Is alerted to every event.</summary>
    internal Webhook Hook { get; } = new();

    internal List<SampleRun> Runs { get; }

    internal List<StationFrame> Frames { get; } = [];

    internal (Remains Remains, TimeSpan Work) Uninterrupted => uninterrupted.Value;

    public void Dispose()
    {
        Hook.Dispose();
        scratch.Dispose();
    }

    /// <summary>A new deployment that knows the stations.</summary>
    internal Deployment Deploy(string folder, string settings = "")
    {
        ScratchFolder.Copy(original.Folder, folder);
        File.WriteAllText(Path.Combine(folder, Deployment.SettingsName), $"""
            version = 1
            tcp.listen = "127.0.0.1:0"
            {settings}
            [[alert]]
            name = "all"
            to = "{Hook.Address}"
            max_age_h = 1e6
            """);
        return Deployment.Open(folder);
    }

    private static bool Sends(KnownStation card, SampleRun run) => card.Id == run.Channels[0].Station;

    private void Keep(StationFrame frame)
    {
        Frames.Add(frame);
        frame.Reply(frame.Sender.Frame(frame.Header.Sequence + 1, reply =>
        {
            reply.Begin(FrameKind.Acknowledgement, timeNs: 0);
            AcknowledgementMessage.WriteRun(reply, frame.Header.Sequence, 1);
            reply.End();
        }));
    }
}
