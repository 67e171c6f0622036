using Edge.Formats.MiniSeed;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Holdings;

/// <summary>
/// The latest blocks of all stations, as numbered packets. Each reader keeps its own place and the writer waits for none of
/// them: a reader that is too slow finds its place overwritten.
/// </summary>
internal sealed class PacketRing
{
    private const int MostPacketsAtOnce = 256;

    private readonly Lock guard = new();
    private readonly Packet[] packets;
    private readonly Dictionary<StationId, Queue<long>> sequencesOf = [];
    private readonly long first;
    private long next;
    private TaskCompletionSource? arrival;

    /// <summary>Numbering starts from the clock's microseconds, so that it goes on rising after a restart.</summary>
    public PacketRing(int capacity = 1 << 16) =>
        (packets, first) = (new Packet[capacity], next = (long)(DateTime.UtcNow - DateTime.UnixEpoch).TotalMicroseconds);

    /// <summary>The number that the next packet will have.</summary>
    public long Next => Volatile.Read(ref next);

    public long Oldest => Math.Max(first, Next - packets.Length);

    public void Add(Trace block)
    {
        if (!MiniSeedWriter.CanWrite(block))
            return;

        foreach (var packet in Packet.Pack(block))
        {
            lock (guard)
            {
                ref var place = ref packets[next % packets.Length];
                if (place is not null)
                    sequencesOf[place.Channel.Station].Dequeue();
                place = packet with { Sequence = next };
                if (!sequencesOf.TryGetValue(packet.Channel.Station, out var own))
                    sequencesOf[packet.Channel.Station] = own = [];
                own.Enqueue(next);
                Volatile.Write(ref next, next + 1);
                arrival?.SetResult();
                arrival = null;
            }
        }
    }

    public void Withdraw(IReadOnlyList<Trace> blocks)
    {
        var withdrawn = blocks.Select(block => block.Channel).Distinct().ToDictionary(channel => channel, _ => new WindowSet());
        foreach (var block in blocks)
            withdrawn[block.Channel].Add(block.Footprint());

        var stations = withdrawn.Keys.Select(channel => channel.Station).ToHashSet();
        lock (guard)
        {
            foreach (var packet in Of(stations.Contains))
            {
                if (withdrawn.GetValueOrDefault(packet.Channel)?.Contains(packet.Header.Start) is true)
                    packets[packet.Sequence % packets.Length] = packet with { IsWithdrawn = true };
            }
        }
    }

    /// <summary>Some packets from a number on, or from the oldest if that one has been overwritten.</summary>
    public Packet[] From(long sequence)
    {
        lock (guard)
        {
            sequence = Math.Max(sequence, Oldest);
            var copy = new Packet[Math.Min(next - sequence, MostPacketsAtOnce)];
            for (int i = 0; i < copy.Length; i++)
                copy[i] = At(sequence + i);
            return copy;
        }
    }

    /// <summary>The packets of some stations that are not withdrawn, each station's in order. No other is looked at.</summary>
    public List<Packet> Of(Func<StationId, bool> isWanted)
    {
        StationId[] stations;
        lock (guard)
            stations = [.. sequencesOf.Keys];

        List<Packet> found = [];
        foreach (var station in stations.Where(isWanted))
        {
            lock (guard)
                found.AddRange(sequencesOf[station].Select(At).Where(packet => !packet.IsWithdrawn));
        }

        return found;
    }

    /// <summary>Completes once there is a packet with this number.</summary>
    public Task Reaches(long sequence)
    {
        lock (guard)
        {
            arrival ??= new(TaskCreationOptions.RunContinuationsAsynchronously);
            return sequence < next ? Task.CompletedTask : arrival.Task;
        }
    }

    private Packet At(long sequence) => packets[sequence % packets.Length];
}
