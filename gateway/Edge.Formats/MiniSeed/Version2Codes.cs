using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.MiniSeed;

/// <summary>The twelve bytes that name a miniSEED 2 record's channel.</summary>
internal static class Version2Codes
{
    private const int Station = 0, Location = 5, Channel = 7, Network = 10, End = 12;

    // By a hash of the bytes, so that a file's records share their strings. Threads may overwrite each other's entries.
    private static readonly Named?[] Recent = new Named?[256];

    public static ChannelId Read(ReadOnlySpan<byte> bytes)
    {
        var (head, tail) = (ReadUInt64LittleEndian(bytes), ReadUInt32LittleEndian(bytes[8..]));
        ref var slot = ref Recent[(head + tail) * 0x9E3779B97F4A7C15 >> 56];
        if (slot is { } known && known.Head == head && known.Tail == tail)
            return known.Id;

        var fields = new Fields(bytes, bigEndian: true);
        var station = new StationId(fields.Code(Network, End - Network), fields.Code(Station, Location - Station));
        var id = new ChannelId(station, fields.Code(Location, Channel - Location), fields.Code(Channel, Network - Channel));
        slot = new Named(head, tail, id);
        return id;
    }

    public static bool Fit(ChannelId id) =>
        Fits(id.Station.Code, Location - Station) && Fits(id.Location, Channel - Location)
        && Fits(id.Code, Network - Channel) && Fits(id.Station.Network, End - Network);

    /// <param name="id">Its codes must <see cref="Fit"/>.</param>
    public static void Write(ChannelId id, Span<byte> bytes)
    {
        Pad(id.Station.Code, bytes[Station..Location]);
        Pad(id.Location, bytes[Location..Channel]);
        Pad(id.Code, bytes[Channel..Network]);
        Pad(id.Station.Network, bytes[Network..End]);
    }

    private static bool Fits(string code, int width)
    {
        foreach (char letter in code)
        {
            if (letter is < '!' or > '~')
                return false;
        }

        return code.Length <= width;
    }

    private static void Pad(string code, Span<byte> field)
    {
        for (int i = 0; i < field.Length; i++)
            field[i] = (byte)(i < code.Length ? code[i] : ' ');
    }

    private sealed record Named(ulong Head, uint Tail, ChannelId Id);
}
