using System.Buffers;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.MiniSeed;

/// <summary>The fixed header and blockettes of a miniSEED 2 record (SEED 2.4 manual, chapter 8).</summary>
internal static class Version2Header
{
    public const int FixedBytes = 48;

    private const int Codes = 8, Year = 20, Day = 22, Hour = 24, Fraction = 28;
    private const int SampleCount = 30, RateFactor = 32, RateMultiplier = 34, ActivityFlags = 36, BlocketteCount = 39;
    private const int TimeCorrection = 40, DataOffset = 44, FirstBlockette = 46;
    private const int RateBlockette = 100, FormatBlockette = 1000, TimingBlockette = 1001, CorrectionApplied = 0x02;
    private const long NanosecondsPerTick = 100_000;

    private static readonly SearchValues<byte> SequenceCharacters = SearchValues.Create("0123456789 \0"u8);

    public static bool Begins(ReadOnlySpan<byte> bytes) =>
        HasSignature(bytes) && (IsDated(new Fields(bytes, bigEndian: true)) || IsDated(new Fields(bytes, bigEndian: false)));

    /// <summary>Whether these bytes begin a control header of a full SEED volume, or a blank "noise" record.</summary>
    public static bool BeginsControlRecord(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= 8 && !bytes[..6].ContainsAnyExceptInRange((byte)'0', (byte)'9')
        && (char)bytes[6] is 'V' or 'A' or 'S' or 'T' or ' ' && (char)bytes[7] is ' ' or '*';

    public static RecordHeader? Read(FileBytes file, long offset)
    {
        var bytes = file.At(offset, FixedBytes);
        if (!Begins(bytes))
            return null;

        bool bigEndian = IsBigEndian(bytes);
        var fields = new Fields(bytes, bigEndian);
        var channel = Version2Codes.Read(bytes[Codes..]);
        int correctionTicks = (bytes[ActivityFlags] & CorrectionApplied) == 0 ? fields.Int32(TimeCorrection) : 0;
        long startNs = StartOf(fields).UnixNanoseconds + correctionTicks * NanosecondsPerTick;
        double rateHz = NominalRateHz(fields.Int16(RateFactor), fields.Int16(RateMultiplier));
        int count = fields.UInt16(SampleCount), dataOffset = fields.UInt16(DataOffset);

        // A record that has no blockette 1000 is from the years when Steim-1 went without saying.
        var (encoding, hasBigSamples, length) = (SampleEncoding.Steim1, bigEndian, 0);
        for (int at = fields.UInt16(FirstBlockette), previous = FixedBytes - 1; at > previous;)
        {
            var blockette = new Fields(file.At(offset + at, 8), bigEndian);
            if (blockette.Length < 8 || (length > 0 && at >= length))
                break;
            switch (blockette.UInt16(0))
            {
                case RateBlockette when blockette.Single(4) > 0:
                    rateHz = blockette.Decimal(4);
                    break;
                case TimingBlockette:
                    startNs += (sbyte)blockette.Byte(5) * 1000;
                    break;
                case FormatBlockette:
                    encoding = (SampleEncoding)blockette.Byte(4);
                    hasBigSamples = blockette.Byte(5) <= 1 ? blockette.Byte(5) == 1 : hasBigSamples;
                    length = blockette.Byte(6) is >= 6 and <= 24 ? 1 << blockette.Byte(6) : 0;
                    break;
            }

            (previous, at) = (at, blockette.UInt16(2));
        }

        return new RecordHeader(
            channel, new SeismicTime(startNs), rateHz, count, encoding, hasBigSamples, dataOffset,
            length > 0 ? length : DistanceToNextRecord(file, offset));
    }

    public static bool CanName(ChannelId channel) => Version2Codes.Fit(channel);

    /// <summary>The room that <see cref="Write"/> needs; a rate that is not a whole number takes one more blockette.</summary>
    public static int BytesFor(double rateHz) => double.IsInteger(rateHz) && rateHz <= short.MaxValue ? 64 : 128;

    /// <summary>Fills in the head of a zeroed record, big-endian, with the start to the nearest microsecond.</summary>
    public static void Write(in RecordHeader header, Span<byte> record, long sequence)
    {
        for (int at = 5; at >= 0; at--, sequence /= 10)
            record[at] = (byte)('0' + sequence % 10);
        "D "u8.CopyTo(record[6..]);
        Version2Codes.Write(header.Channel, record[Codes..]);

        var start = header.Start.ToDateTime().AddTicks(TimeSpan.TicksPerMicrosecond / 2);
        WriteInt16BigEndian(record[Year..], (short)start.Year);
        WriteInt16BigEndian(record[Day..], (short)start.DayOfYear);
        (record[Hour], record[Hour + 1], record[Hour + 2]) = ((byte)start.Hour, (byte)start.Minute, (byte)start.Second);
        WriteInt16BigEndian(record[Fraction..], (short)(start.Millisecond * 10 + start.Microsecond / 100));

        var (factor, multiplier) = FactorAndMultiplier(header.RateHz);
        WriteInt16BigEndian(record[SampleCount..], (short)header.SampleCount);
        WriteInt16BigEndian(record[RateFactor..], factor);
        WriteInt16BigEndian(record[RateMultiplier..], multiplier);
        WriteInt16BigEndian(record[DataOffset..], (short)header.DataOffset);
        WriteInt16BigEndian(record[FirstBlockette..], FixedBytes);

        var format = AddBlockette(record, FormatBlockette);
        (format[4], format[5], format[6]) = ((byte)header.Encoding, 1, (byte)int.Log2(header.Length));
        AddBlockette(record, TimingBlockette)[5] = (byte)(start.Microsecond % 100);
        if (header.DataOffset > 64)
            WriteSingleBigEndian(AddBlockette(record, RateBlockette)[4..], (float)header.RateHz);
    }

    private static bool HasSignature(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= FixedBytes && (char)bytes[6] is 'D' or 'R' or 'Q' or 'M' && (char)bytes[7] is ' ' or '\0'
        && !bytes[..6].ContainsAnyExcept(SequenceCharacters);

    /// <summary>Chains a blockette to those before it, which are 8 bytes each.</summary>
    private static Span<byte> AddBlockette(Span<byte> record, short type)
    {
        int at = FixedBytes + 8 * record[BlocketteCount]++;
        if (at > FixedBytes)
            WriteInt16BigEndian(record[(at - 6)..], (short)at);
        WriteInt16BigEndian(record[at..], type);
        return record[at..];
    }

    private static (short, short) FactorAndMultiplier(double rateHz)
    {
        if (rateHz < 1)
            return ((short)-Math.Min(Math.Round(1 / rateHz), short.MaxValue), 1);
        double divisor = double.IsInteger(rateHz) ? 1 : Math.Max(Math.Floor(short.MaxValue / rateHz), 1);
        return ((short)Math.Min(Math.Round(rateHz * divisor), short.MaxValue), (short)(divisor == 1 ? 1 : -divisor));
    }

    /// <summary>The date tells the byte order, but for three days of 2056; then the nearer first blockette does.</summary>
    private static bool IsBigEndian(ReadOnlySpan<byte> bytes)
    {
        Fields big = new(bytes, bigEndian: true), little = new(bytes, bigEndian: false);
        return IsDated(big) && (!IsDated(little) || big.UInt16(FirstBlockette) <= little.UInt16(FirstBlockette));
    }

    private static bool IsDated(Fields fields) => Fields.IsTime(
        fields.UInt16(Year), fields.UInt16(Day), fields.Byte(Hour), fields.Byte(Hour + 1), fields.Byte(Hour + 2),
        fields.UInt16(Fraction) * NanosecondsPerTick);

    private static SeismicTime StartOf(Fields fields) => Fields.Time(
        fields.UInt16(Year), fields.UInt16(Day), fields.Byte(Hour), fields.Byte(Hour + 1), fields.Byte(Hour + 2),
        fields.UInt16(Fraction) * NanosecondsPerTick).GetValueOrDefault();

    /// <summary>Each of the two numbers multiplies if it is positive and divides if it is negative.</summary>
    private static double NominalRateHz(int factor, int multiplier) => factor == 0
        ? 0
        : (double)Math.Max(factor, 1) * Math.Max(multiplier, 1) / (Math.Max(-factor, 1) * Math.Max(-multiplier, 1));

    private static int DistanceToNextRecord(FileBytes file, long offset)
    {
        int length = 128;
        while (length < 1 << 16 && offset + length < file.Length && !Begins(file.At(offset + length, FixedBytes)))
            length *= 2;
        return length;
    }
}
