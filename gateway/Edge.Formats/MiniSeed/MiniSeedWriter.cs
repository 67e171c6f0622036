using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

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
    public static bool CanWrite(Trace trace) => CanWrite(trace.Channel, trace.Start, trace.RateHz, trace.Length);

    /// <inheritdoc cref="CanWrite(Trace)"/>
    public static bool CanWrite(Segment segment) => CanWrite(segment.Channel, segment.Start, segment.RateHz, segment.Length);

    public static void Write(Stream output, Trace trace, bool asVersion3 = false)
    {
        for (int written = 0; written < trace.Length;)
            written += WriteRecord(output, trace, written, asVersion3).SampleCount;
    }

    /// <summary>Writes the records that one trace of all these pieces would make, without holding more than one piece.</summary>
    public static void Write(Stream output, IEnumerable<Trace> pieces, bool asVersion3 = false)
    {
        Trace? head = null;
        List<double> held = [];
        long dropped = 0;
        int first = 0;
        foreach (var piece in pieces)
        {
            head ??= piece;
            held.AddRange(piece.Samples.Span);
            WriteHeld(leaving: MostSamplesPerRecord - 1);

            // The last sample written stays, for the next record's first difference.
            int done = Math.Max(first - 1, 0);
            held.RemoveRange(0, done);
            (dropped, first) = (dropped + done, first - done);
        }

        WriteHeld(leaving: 0);

        void WriteHeld(int leaving)
        {
            while (held.Count - first > leaving)
            {
                var start = head!.TimeOf(dropped + first);
                first += WriteRecord(output, head, start, CollectionsMarshal.AsSpan(held), first, asVersion3).SampleCount;
            }
        }
    }

    /// <summary>
    /// Writes one record with as many samples as fit, from an index on. The sample before it gives the first difference.
    /// </summary>
    /// <param name="offset">Where in a file the output will go. Records are numbered by their place.</param>
    public static RecordHeader WriteRecord(Stream output, Trace trace, int first, bool asVersion3 = false, long offset = 0) =>
        WriteRecord(output, trace, trace.TimeOf(first), trace.Samples.Span, first, asVersion3, offset);

    private static bool CanWrite(ChannelId channel, SeismicTime start, double rateHz, long length) =>
        Fields.IsSeries(length, rateHz) && Version3Header.CanName(channel)
        && start.ToDateTime().Year >= Fields.FirstYear && start.AddSeconds(length / rateHz).ToDateTime().Year <= Fields.LastYear;

    /// <param name="trace">Gives only the channel and the rate.</param>
    private static RecordHeader WriteRecord(
        Stream output, Trace trace, SeismicTime start, ReadOnlySpan<double> all, int first, bool asVersion3, long offset = 0)
    {
        bool version2 = !asVersion3 && Version2Header.CanName(trace.Channel);
        int dataOffset = version2 ? Version2Header.BytesFor(trace.RateHz) : Version3Header.BytesFor(trace.Channel);
        Span<byte> record = stackalloc byte[version2 ? RecordBytes : dataOffset + RecordBytes - Steim2.FrameBytes];
        var samples = all.Slice(first, Math.Min(all.Length - first, MostSamplesPerRecord));
        double previous = all[Math.Max(first - 1, 0)];
        var (encoding, count) = Encode(samples, previous, record[dataOffset..], bigEndian: version2);

        var header = new RecordHeader(
            trace.Channel, start, trace.RateHz, count,
            encoding, BigEndian: version2 || encoding == SampleEncoding.Steim2, dataOffset, record.Length);
        if (version2)
            Version2Header.Write(header, record, sequence: output.CanSeek ? (offset + output.Position) / RecordBytes + 1 : 0);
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
