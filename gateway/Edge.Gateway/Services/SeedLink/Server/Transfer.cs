using System.Runtime.CompilerServices;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Server;

/// <summary>The packets that a completed handshake asks for: first the archive's, and then the ring's as they come.</summary>
internal sealed class Transfer(Handshake request, WaveformHoldings holdings)
{
    /// <summary>How long after a window's end its last packets are waited for.</summary>
    private const double LatenessS = 5;

    /// <summary>
    /// The archive's packets are numbered far below the ring's, also in version 3's last 24 bits, so that a client that resumes
    /// from one is placed by its time.
    /// </summary>
    private const long ArchiveNumberingBelow = (1L << 40) + (1 << 23);

    private const int PacketsAtATurn = 64;

    private static readonly TimeSpan ClockCheck = TimeSpan.FromSeconds(1);

    private readonly Reach[] reaches = [.. request.Subscriptions.Select(subscription => subscription.Reach!)];
    private readonly Dictionary<ChannelId, Reach?> reachOf = [];
    private readonly Dictionary<ChannelId, WindowSet> archived = [];

    /// <summary>It goes by the clock and not by data, so it ends even for stations that never send.</summary>
    private bool IsOver =>
        WallClock.Now.AddSeconds(-LatenessS) is var now && reaches.All(reach => reach.IsDialUp || reach.Window.End <= now);

    /// <exception cref="InvalidDataException">The client is so slow that the ring has overtaken it.</exception>
    public async IAsyncEnumerable<Packet> PacketsAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        bool isAllHistory = IsOver && reaches.All(reach => reach.ReadsArchive);
        long number = holdings.Ring.Next - ArchiveNumberingBelow;
        foreach (var packet in FromArchive())
        {
            yield return packet with { Sequence = ++number };

            // A client that takes all at once must not keep a thread from the stations' links.
            if (number % PacketsAtATurn == 0)
                await Task.Yield();
        }

        if (isAllHistory)
            yield break;
        await foreach (var packet in FromRingAsync(holdings.Ring, cancellation))
            yield return packet;
    }

    /// <summary>A station's channels keep step, as they would live.</summary>
    private static IEnumerable<Packet> Interleave(IEnumerable<IEnumerable<Packet>> channels)
    {
        List<IEnumerator<Packet>> all = [.. channels.Select(packets => packets.GetEnumerator())];
        try
        {
            var open = all.FindAll(packets => packets.MoveNext());
            while (open.MinBy(packets => packets.Current.Header.Start) is { } earliest)
            {
                yield return earliest.Current;
                if (!earliest.MoveNext())
                    open.Remove(earliest);
            }
        }
        finally
        {
            all.ForEach(packets => packets.Dispose());
        }
    }

    private IEnumerable<Packet> FromArchive()
    {
        var windows = reaches.Where(reach => reach.ReadsArchive).Select(reach => reach.Window).ToList();
        if (windows.Count == 0)
            return [];
        var whole = new TimeWindow(windows.Min(window => window.Start), windows.Max(window => window.End));
        return holdings.In(whole, station => request.Subscriptions.Any(subscription => subscription.Names(station)))
            .Where(channel => ReachOf(channel.Id) is { ReadsArchive: true })
            .GroupBy(channel => channel.Id.Station)
            .SelectMany(station => Interleave(station.Select(FromArchive)));
    }

    private IEnumerable<Packet> FromArchive(HeldChannel channel)
    {
        var sent = archived[channel.Id] = new WindowSet();
        foreach (var trace in channel.Read(ReachOf(channel.Id)!.Window))
        {
            sent.Add(trace.Footprint());
            foreach (var packet in Packet.Pack(trace))
                yield return packet;
        }
    }

    private async IAsyncEnumerable<Packet> FromRingAsync(PacketRing ring, [EnumeratorCancellation] CancellationToken cancellation)
    {
        long wanted = reaches.Min(reach => reach.FromSequence), archivedBefore = ring.Next, end = long.MaxValue;
        for (long place = wanted > 0 ? wanted : ring.Oldest; place < (end = IsOver ? Math.Min(end, ring.Next) : end);)
        {
            await ring.Reaches(place).WaitAsync(ClockCheck, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            foreach (var packet in ring.From(place))
            {
                if (wanted > 0 && packet.Sequence > wanted)
                    throw new InvalidDataException("it reads more slowly than the data come");
                wanted = place = packet.Sequence + 1;
                if (IsWanted(packet) && !(packet.Sequence < archivedBefore && CameFromArchive(packet)))
                    yield return packet;
            }
        }
    }

    private bool CameFromArchive(Packet packet) =>
        archived.GetValueOrDefault(packet.Channel) is { } sent
        && sent.Contains(packet.Header.Start) && sent.Contains(packet.Header.Window.End.AddSeconds(-1 / packet.Header.RateHz));

    private bool IsWanted(Packet packet) =>
        !packet.IsWithdrawn && ReachOf(packet.Channel) is { } reach
        && packet.Sequence >= reach.FromSequence && packet.Header.Window.Overlaps(reach.Window);

    private Reach? ReachOf(ChannelId channel) =>
        reachOf.TryGetValue(channel, out var reach) ? reach : reachOf[channel] = request.ReachOf(channel);
}
