using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.MiniSeed;

/// <summary>What a record of either version says about its samples.</summary>
/// <param name="Start">Of the first sample, with every correction applied.</param>
/// <param name="BigEndian">The byte order of the samples, which need not be the header's.</param>
/// <param name="Length">Of the whole record, in bytes.</param>
internal readonly record struct RecordHeader(
    ChannelId Channel, SeismicTime Start, double RateHz, int SampleCount,
    SampleEncoding Encoding, bool BigEndian, int DataOffset, int Length)
{
    /// <summary>False for logs, detections and other records that carry no time series.</summary>
    public bool HasSamples => Encoding is not (SampleEncoding.Text or SampleEncoding.Opaque) && SampleCount > 0 && RateHz != 0;

    public TimeWindow Window => new(Start, Start.AddSeconds(SampleCount / RateHz));

    /// <summary>The header at an offset; null if there is none.</summary>
    public static RecordHeader? Read(FileBytes file, long offset) =>
        Version2Header.Read(file, offset) ?? Version3Header.Read(file, offset);

    /// <summary>Whether a header's fixed part stands at an offset.</summary>
    public static bool BeginsAt(FileBytes file, long offset) =>
        Version2Header.Begins(file.At(offset, Version2Header.FixedBytes))
        || Version3Header.Begins(file.At(offset, Version3Header.FixedBytes));

    /// <exception cref="InvalidDataException">The samples are damaged or in an unknown encoding.</exception>
    public Trace Decode(ReadOnlySpan<byte> record)
    {
        // A damaged count must not decide how much is allocated.
        if (SampleCount > 2 * Payload(record).Length)
            Check(record);
        double[] samples = new double[SampleCount];
        Decode(record, samples);
        return new Trace(Channel, Start, RateHz, samples);
    }

    /// <summary>Puts the samples at the start of some room.</summary>
    /// <inheritdoc cref="Decode(ReadOnlySpan{byte})" path="/exception"/>
    public void Decode(ReadOnlySpan<byte> record, Span<double> room) =>
        SampleDecoder.Decode(Payload(record), Encoding, BigEndian, room[..SampleCount]);

    /// <inheritdoc cref="SampleDecoder.Check"/>
    public void Check(ReadOnlySpan<byte> record) => SampleDecoder.Check(Payload(record), Encoding, BigEndian, SampleCount);

    private ReadOnlySpan<byte> Payload(ReadOnlySpan<byte> record)
    {
        if (!Fields.IsSeries(SampleCount, RateHz))
            throw new InvalidDataException($"its sample rate is {RateHz} Hz");
        return DataOffset >= Version3Header.FixedBytes && DataOffset < record.Length
            ? record[DataOffset..]
            : throw new InvalidDataException("its samples lie outside it");
    }
}
