using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>The numbers, codes and times in a binary header or payload of either byte order.</summary>
internal readonly ref struct Fields(ReadOnlySpan<byte> bytes, bool bigEndian)
{
    public const int FirstYear = 1900, LastYear = 2100;

    private const int UnixEpochDay = 719_162;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public int Length => bytes.Length;

    public byte Byte(int at) => bytes[at];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public short Int16(int at) =>
        bigEndian ? BinaryPrimitives.ReadInt16BigEndian(bytes[at..]) : BinaryPrimitives.ReadInt16LittleEndian(bytes[at..]);

    public ushort UInt16(int at) => (ushort)Int16(at);

    public int Int24(int at) => (bytes[at + (bigEndian ? 0 : 2)] << 24 >> 8) | UInt16(at + (bigEndian ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Int32(int at) =>
        bigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes[at..]) : BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    public float Single(int at) => BitConverter.Int32BitsToSingle(Int32(at));

    public double Double(int at) =>
        bigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes[at..]) : BinaryPrimitives.ReadDoubleLittleEndian(bytes[at..]);

    /// <summary>A float as the decimal that its writer meant: 0.01, not 0.00999999977.</summary>
    public double Decimal(int at) => Single(at) is > 0 and < 1e6f and var whole && float.IsInteger(whole)
        ? whole
        : double.Parse(Single(at).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Text up to any NUL, without padding, and with '?' for what is not printable ASCII.</summary>
    public string Code(int at, int length)
    {
        var text = bytes.Slice(at, length);
        if (text.IndexOf((byte)0) is >= 0 and int end)
            text = text[..end];
        string code = Encoding.ASCII.GetString(text.Trim((byte)' '));
        return text.ContainsAnyExceptInRange((byte)' ', (byte)'~')
            ? string.Concat(code.Select(c => char.IsControl(c) ? '?' : c))
            : code;
    }

    /// <summary>A time by day of the year; null if it is none. A 60th second or a whole second's fraction is carried.</summary>
    public static SeismicTime? Time(int year, int day, int hour, int minute, int second, long nanoseconds)
    {
        if (!IsTime(year, day, hour, minute, second, nanoseconds))
            return null;

        long days = new DateOnly(year, 1, 1).DayNumber - UnixEpochDay + day - 1;
        long seconds = ((days * 24 + hour) * 60 + minute) * 60 + second;
        return new SeismicTime(seconds * SeismicTime.NanosecondsPerSecond + nanoseconds);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTime(int year, int day, int hour, int minute, int second, long nanoseconds) =>
        year is >= FirstYear and <= LastYear && day is >= 1 and <= 366
        && (uint)hour <= 23 && (uint)minute <= 59 && (uint)second <= 60
        && nanoseconds is >= 0 and <= SeismicTime.NanosecondsPerSecond;

    /// <summary>Whether so many samples at this rate make a recording: between a sample a day and a million a second.</summary>
    public static bool IsSeries(long sampleCount, double rateHz) =>
        sampleCount > 0 && rateHz is >= 1e-5 and <= 1e6 && sampleCount / rateHz < 4e8;
}
