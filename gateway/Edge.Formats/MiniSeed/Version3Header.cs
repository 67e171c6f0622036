using System.Numerics;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.MiniSeed;

/// <summary>The header of a miniSEED 3 record (FDSN, 2023).</summary>
internal static class Version3Header
{
    public const int FixedBytes = 40;

    private const int Nanosecond = 4, Year = 8, Day = 10, Hour = 12, Encoding = 15, Rate = 16, SampleCount = 24, Crc = 28;
    private const int Publication = 32, IdentifierLength = 33, ExtraLength = 34, DataLength = 36, MaxDataBytes = 1 << 28;
    private const string Namespace = "FDSN:";

    // Records come in runs of one channel.
    [ThreadStatic]
    private static (ChannelId Channel, string? Identifier) lastWritten;

    [ThreadStatic]
    private static (ChannelId Channel, byte[]? Identifier) lastRead;

    private static ReadOnlySpan<byte> Signature => "MS\x03"u8;

    public static bool Begins(ReadOnlySpan<byte> bytes)
    {
        var fields = new Fields(bytes, bigEndian: false);
        return bytes.Length >= FixedBytes && bytes.StartsWith(Signature) && StartOf(fields) is not null
            && fields.Int32(DataLength) is >= 0 and <= MaxDataBytes;
    }

    public static RecordHeader? Read(FileBytes file, long offset)
    {
        var bytes = file.At(offset, FixedBytes + byte.MaxValue);
        if (!Begins(bytes))
            return null;

        var fields = new Fields(bytes, bigEndian: false);
        var encoding = (SampleEncoding)bytes[Encoding];
        int dataOffset = FixedBytes + bytes[IdentifierLength] + fields.UInt16(ExtraLength);
        double rateOrPeriod = fields.Double(Rate);
        var identifier = bytes.Slice(FixedBytes, Math.Min(bytes[IdentifierLength], bytes.Length - FixedBytes));
        if (lastRead.Identifier is null || !identifier.SequenceEqual(lastRead.Identifier))
            lastRead = (ChannelOf(fields.Code(FixedBytes, identifier.Length)), identifier.ToArray());
        return new RecordHeader(
            lastRead.Channel,
            StartOf(fields).GetValueOrDefault(), rateOrPeriod < 0 ? -1 / rateOrPeriod : rateOrPeriod, fields.Int32(SampleCount),
            encoding, BigEndian: encoding is SampleEncoding.Steim1 or SampleEncoding.Steim2,
            dataOffset, dataOffset + fields.Int32(DataLength));
    }

    public static bool CanName(ChannelId channel) =>
        Version2Header.CanName(channel) || IdentifierOf(channel).Length <= byte.MaxValue;

    public static int BytesFor(ChannelId channel) => FixedBytes + IdentifierOf(channel).Length;

    /// <summary>Fills in the head of a record whose payload is in place.</summary>
    public static void Write(in RecordHeader header, Span<byte> record)
    {
        long nanoseconds = header.Start.UnixNanoseconds % SeismicTime.NanosecondsPerSecond;
        nanoseconds += nanoseconds < 0 ? SeismicTime.NanosecondsPerSecond : 0;
        var start = new SeismicTime(header.Start.UnixNanoseconds - nanoseconds).ToDateTime();
        Signature.CopyTo(record);
        WriteInt32LittleEndian(record[Nanosecond..], (int)nanoseconds);
        WriteInt16LittleEndian(record[Year..], (short)start.Year);
        WriteInt16LittleEndian(record[Day..], (short)start.DayOfYear);
        (record[Hour], record[Hour + 1], record[Hour + 2]) = ((byte)start.Hour, (byte)start.Minute, (byte)start.Second);
        (record[Encoding], record[Publication]) = ((byte)header.Encoding, 1);
        WriteDoubleLittleEndian(record[Rate..], header.RateHz < 1 ? -1 / header.RateHz : header.RateHz);
        WriteInt32LittleEndian(record[SampleCount..], header.SampleCount);
        int identifierBytes = System.Text.Encoding.ASCII.GetBytes(IdentifierOf(header.Channel), record[FixedBytes..]);
        record[IdentifierLength] = checked((byte)identifierBytes);
        WriteInt32LittleEndian(record[DataLength..], header.Length - header.DataOffset);
        WriteInt32LittleEndian(record[Crc..], Checksum(record));
    }

    /// <summary>Whether this is a version 3 record that disagrees with its checksum.</summary>
    public static bool FailsChecksum(ReadOnlySpan<byte> record) =>
        record.StartsWith(Signature) && new Fields(record, bigEndian: false).Int32(Crc) != Checksum(record);

    /// <summary>CRC-32C, with the checksum's own field taken as zero.</summary>
    private static int Checksum(ReadOnlySpan<byte> record)
    {
        uint crc = BitOperations.Crc32C(Extend(uint.MaxValue, record[..Crc]), 0u);
        return (int)~Extend(crc, record[(Crc + sizeof(int))..]);

        static uint Extend(uint crc, ReadOnlySpan<byte> bytes)
        {
            for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
                crc = BitOperations.Crc32C(crc, ReadUInt64LittleEndian(bytes));
            foreach (byte next in bytes)
                crc = BitOperations.Crc32C(crc, next);
            return crc;
        }
    }

    private static SeismicTime? StartOf(Fields fields) => Fields.Time(
        fields.UInt16(Year), fields.UInt16(Day), fields.Byte(Hour), fields.Byte(Hour + 1), fields.Byte(Hour + 2),
        fields.Int32(Nanosecond));

    private static string IdentifierOf(ChannelId channel)
    {
        if (lastWritten.Identifier is null || lastWritten.Channel != channel)
            lastWritten = (channel, Spell(channel));
        return lastWritten.Identifier;
    }

    private static string Spell(ChannelId channel)
    {
        string code = channel.Code;
        string[] letters = code.Length == 3 ? [code[..1], code[1..2], code[2..]] : ["", code, ""];
        string[] codes = [channel.Station.Network, channel.Station.Code, channel.Location, .. letters];
        return Namespace + string.Join('_', codes.Select(part => Uri.EscapeDataString(part).Replace("_", "%5F")));
    }

    /// <summary>Reads <c>FDSN:NET_STA_LOC_B_S_SS</c>. An identifier of any other form stands as the station's code.</summary>
    private static ChannelId ChannelOf(string identifier)
    {
        if (!identifier.StartsWith(Namespace, StringComparison.Ordinal)
            || Array.ConvertAll(identifier[Namespace.Length..].Split('_'), Uri.UnescapeDataString)
                is not [var network, var station, var location, _, _, _] codes)
        {
            return new ChannelId(new StationId("", identifier), "", "");
        }

        return new ChannelId(new StationId(network, station), location, string.Concat(codes[3..]));
    }
}
