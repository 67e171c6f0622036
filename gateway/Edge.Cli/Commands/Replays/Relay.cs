using Edge.Gateway.Ingest;
using Edge.Station;
using Edge.Station.Link;
using Edge.Station.Link.Messages;

namespace Edge.Cli.Commands.Replays;

/// <summary>
/// A link that takes a station's frames into its keeping and acknowledges them itself, so that the station can run far ahead of
/// the gateway without sending anything twice.
/// </summary>
/// <param name="find">Who has an address.</param>
/// <param name="keep">Is given each frame, and must not lose it.</param>
internal sealed class Relay(Func<int, KnownStation?> find, Action<ReadOnlySpan<byte>> keep) : ILink
{
    /// <summary>They take at most as many seconds, and a station waits for 15.</summary>
    private const int FramesPerAcknowledgement = 12;

    private readonly FrameScanner scanner = new();
    private ReadOnlyMemory<byte> reply;
    private int address = -1, firstOwed;

    public int Write(byte[] bytes, int offset, int count)
    {
        int taken = scanner.Append(bytes, offset, count);
        while (scanner.Find(ended: false))
        {
            keep(scanner.Bytes.AsSpan(scanner.FrameStart, scanner.FrameLength));
            Acknowledge(Field(Wire.AddressAt), Field(Wire.SequenceAt));
        }

        return taken;

        int Field(int at) => BigEndian.ReadInt32(scanner.Bytes, scanner.FrameStart + at);
    }

    public int Read(byte[] bytes, int offset, int count)
    {
        if (reply.IsEmpty)
            return 0;
        count = Math.Min(count, reply.Length);
        reply[..count].CopyTo(bytes.AsMemory(offset));
        reply = reply[count..];
        return count;
    }

    /// <summary>Nothing is lost on this link, so one card's frames come in order.</summary>
    private void Acknowledge(int sender, int sequence)
    {
        if (sender != address)
            (address, firstOwed, reply) = (sender, sequence, default);
        int owed = sequence + 1 - firstOwed;
        if (owed >= FramesPerAcknowledgement && reply.IsEmpty)
        {
            reply = Acknowledgement(find(address)!, firstOwed, owed);
            firstOwed += owed;
        }
    }

    private static byte[] Acknowledgement(KnownStation station, int first, int count) => station.Frame(first + count, frame =>
    {
        frame.Begin(FrameKind.Acknowledgement, timeNs: 0);
        AcknowledgementMessage.WriteRun(frame, first, count);
        frame.End();
    });
}
