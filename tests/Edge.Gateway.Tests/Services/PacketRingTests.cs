using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Tests.Services;

public sealed class PacketRingTests
{
    [Fact]
    public void A_station_has_its_own_packets_until_they_are_overwritten_or_withdrawn()
    {
        var ring = new PacketRing(capacity: 5);
        Trace[] blocks = [.. "CABABBAB".Select((code, second) => Recordings.At(second, [1, 2, 3], $"XX.{code}..HHZ"))];
        Array.ForEach(blocks, ring.Add);

        ring.Withdraw([blocks[5]]);

        Assert.Equal([3, 6], SecondsOf("a"));
        Assert.Equal([4, 7], SecondsOf("XX.B"));
        Assert.Empty(SecondsOf("C"));
        Assert.Equal([false, false, true, false, false], ring.From(0).Select(packet => packet.IsWithdrawn));

        IEnumerable<double> SecondsOf(string name) =>
            ring.Of(StationId.Parse(name).Matches).Select(packet => packet.Header.Start - Recordings.Noon);
    }
}
