using System.Collections.Concurrent;
using System.Security.Cryptography;
using Edge.Gateway.Ingest;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;
using Edge.Station.Link;
using Edge.Station.Security;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Replays;

/// <summary>
/// Virtual stations joined to a gateway's reception: samples go through the firmware, and its bytes through the link decoder.
/// </summary>
internal sealed class VirtualNetwork
{
    // The stations get ahead while the gateway is busy with an earthquake. Their bytes are kept, as frames take ten times more.
    private const int MostReels = 256, MostDecodedReels = 2;

    // By address. The keys last only as long as the stations do.
    private readonly ConcurrentDictionary<int, KnownStation> cards = new();
    private readonly ConcurrentQueue<Reel> spareReels = new();
    private readonly Reception reception;
    private readonly List<StationFrame> arrived = [];

    private VirtualNetwork(ILogger logger) => reception = new Reception(Find, arrived.Add, logger);

    /// <param name="speed">In multiples of real time; null is full speed.</param>
    /// <param name="receive">Given the time reached and the frames that came, after each step.</param>
    public static Task PlayAsync(
        IEnumerable<SampleRun> runs, double? speed, Action<SeismicTime, IReadOnlyList<StationFrame>> receive,
        ILogger logger, CancellationToken stop)
    {
        var network = new VirtualNetwork(logger);
        if (speed is { } pace)
            return network.PlayLiveAsync(runs, pace, receive, stop);
        network.PlayAhead(runs, receive, stop);
        return Task.CompletedTask;
    }

    /// <summary>Stations and gateway take turns, so that the gateway's commands reach them.</summary>
    private Task PlayLiveAsync(
        IEnumerable<SampleRun> runs, double speed, Action<SeismicTime, IReadOnlyList<StationFrame>> receive,
        CancellationToken stop)
    {
        var array = new VirtualArray(id => Install(id, new InProcessLink($"{id}", reception)))
        {
            Speed = speed,
            Progress = time => receive(time, TakeArrived()),
        };
        return array.RunAsync(runs, stop);
    }

    /// <summary>The same frames in the same steps, with a thread each for the stations, the decoder and the gateway.</summary>
    private void PlayAhead(
        IEnumerable<SampleRun> runs, Action<SeismicTime, IReadOnlyList<StationFrame>> receive, CancellationToken stop)
    {
        var decoder = new LinkDecoder("the virtual network", reception);
        var reels = Ahead.Of<Reel>(MostReels, (give, end) => Record(runs, give, end), stop);
        foreach (var (time, frames) in Ahead.Of(MostDecodedReels, reels.Select(Decode), stop).SelectMany(steps => steps))
        {
            stop.ThrowIfCancellationRequested();
            receive(time, frames);
        }

        List<(SeismicTime, StationFrame[])> Decode(Reel reel)
        {
            var steps = reel.Play(decoder).Select(time => (time, TakeArrived())).ToList();
            spareReels.Enqueue(reel);
            return steps;
        }
    }

    private void Record(IEnumerable<SampleRun> runs, Action<Reel> give, CancellationToken stop)
    {
        var reel = new Reel();
        var array = new VirtualArray(id => Install(id, new Relay(Find, frame => reel.Add(frame))))
        {
            Progress = time =>
            {
                reel.EndStep(time);
                if (!reel.IsFull)
                    return;
                give(reel);
                reel = spareReels.TryDequeue(out var spare) ? spare : new Reel();
            },
        };
        array.RunAsync(runs, stop).GetAwaiter().GetResult();
        give(reel);
    }

    private StationFrame[] TakeArrived()
    {
        var frames = arrived.ToArray();
        arrived.Clear();
        return frames;
    }

    private KnownStation? Find(int address) => cards.TryGetValue(address, out var card) ? card : null;

    private VirtualStation Install(StationId station, ILink link) => new(link, () =>
    {
        var credentials = new Credentials(cards.Count, RandomNumberGenerator.GetBytes(Credentials.KeyBytes));
        cards[credentials.Address] = new KnownStation(station, credentials);
        return credentials;
    });
}
