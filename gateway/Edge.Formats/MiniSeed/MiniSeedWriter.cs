using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;

namespace Edge.Formats.MiniSeed;

/// <summary>
/// Packs samples without loss into 512-byte miniSEED 2 records: Steim-2, or 32-bit integers where a difference is too large
/// for it, or doubles for what is not a count. Codes that version 2 has no room for go into version 3 records rather than
/// being cut.
/// </summary>
internal static class MiniSeedWriter
{
    public const int RecordBytes = 512;

    /// <summary>Seven differences in each of the 103 data words of seven frames.</summary>
    public const int MostSamplesPerRecord = 721;

    /// <summary>Whether a trace's codes, dates and rate are such that its records could be read back.</summary>
    public static bool CanWrite(Trace trace) =>
        Fields.IsSeries(trace.Length, trace.RateHz) && Version3Header.CanName(trace.Channel)
        && trace.Start.ToDateTime().Year >= Fields.FirstYear && trace.End.ToDateTime().Year <= Fields.LastYear;

    public static void Write(Stream output, Trace trace, bool asVersion3 = false)
    {
        for (int written = 0; written < trace.Length;)
            written += WriteRecord(output, trace, written, asVersion3).SampleCount;
    }

    /// <summary>
    /// Writes one record with as many samples as fit, from an index on. The sample before it gives the first difference.
    /// </summary>
    public static RecordHeader WriteRecord(Stream output, Trace trace, int first, bool asVersion3 = false)
    {
        bool version2 = !asVersion3 && Version2Header.CanName(trace.Channel);
        int dataOffset = version2 ? Version2Header.BytesFor(trace.RateHz) : Version3Header.BytesFor(trace.Channel);
        Span<byte> record = stackalloc byte[version2 ? RecordBytes : dataOffset + RecordBytes - Steim2.FrameBytes];
        var samples = trace.Samples.Span.Slice(first, Math.Min(trace.Length - first, MostSamplesPerRecord));
        double previous = trace.Samples.Span[Math.Max(first - 1, 0)];
        var (encoding, count) = Encode(samples, previous, record[dataOffset..], bigEndian: version2);

        var header = new RecordHeader(
            trace.Channel, trace.TimeOf(first), trace.RateHz, count,
            encoding, BigEndian: version2 || encoding == SampleEncoding.Steim2, dataOffset, record.Length);
        if (version2)
            Version2Header.Write(header, record, sequence: output.CanSeek ? output.Position / RecordBytes + 1 : 0);
        else
            Version3Header.Write(header, record);
        output.Write(record);
        return header;
    }

    private static (SampleEncoding, int Count) Encode(
        ReadOnlySpan<double> samples, double previous, Span<byte> payload, bool bigEndian)
    {
        Span<int> counts = stackalloc int[samples.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            if ((counts[i] = double.ConvertToIntegerNative<int>(samples[i])) != samples[i])
                return (SampleEncoding.Float64, Copy(samples, payload, bigEndian));
        }

        int packed = Steim2Encoder.Encode(counts, (int)previous, payload);
        return packed >= Math.Min(counts.Length, payload.Length / sizeof(int))
            ? (SampleEncoding.Steim2, packed)
            : (SampleEncoding.Int32, Copy<int>(counts, payload, bigEndian));
    }

    private static int Copy<T>(ReadOnlySpan<T> samples, Span<byte> payload, bool bigEndian)
        where T : struct
    {
        int width = Unsafe.SizeOf<T>(), count = Math.Min(samples.Length, payload.Length / width);
        payload.Clear();
        MemoryMarshal.AsBytes(samples[..count]).CopyTo(payload);
        for (int i = 0; i < count && bigEndian == BitConverter.IsLittleEndian; i++)
            payload.Slice(i * width, width).Reverse();
        return count;
    }
}
