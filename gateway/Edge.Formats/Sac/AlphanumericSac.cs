using System.Globalization;
using System.Text;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.Sac;

/// <summary>SAC as text: the header in 14 lines of floats, 8 of integers and 8 of names, and then the samples.</summary>
internal static class AlphanumericSac
{
    private const int NumberLines = 22, HeaderLines = 30, NameLineBytes = 24, LongestHeaderBytes = 4096, FooterValues = 22;

    /// <summary>As <see cref="SacFile.Index"/>.</summary>
    public static IReadOnlyList<Extent>? Index(FileBytes file, Action<string> warn)
    {
        if (BinaryHeader(Encoding.ASCII.GetString(file.At(0, LongestHeaderBytes)).Split('\n')) is not { } bytes)
            return null;

        var fields = new Fields(bytes, bigEndian: false);
        double[] values =
        [
            .. from line in TextFile.Read(file.Path).Split('\n').Index().Skip(HeaderLines)
               from word in Words(line.Item)
               select Cell.Parse(file.Path, line.Index + 1, "the sample", word, NumberStyle.ParseUngrouped) ?? double.NaN,
        ];
        int declared = fields.Int32(SacHeader.Npts);
        bool hasFooter = fields.Int32(SacHeader.Nvhdr) == 7 && values.Length - declared == FooterValues;
        (double, double)? precise = hasFooter ? (values[declared], values[declared + 1]) : null;
        return SacHeader.Read(fields, hasFooter ? declared : values.Length, precise, file.Path, warn)
            is var (channel, start, rateHz, count)
            ? [new HeldExtent(file.Path, new Trace(channel, start, rateHz, values.AsMemory(0, count)))]
            : [];
    }

    private static string[] Words(string line) => line.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The header as a binary file would have it; null if the lines are not one.</summary>
    private static byte[]? BinaryHeader(string[] lines)
    {
        string[] numbers = [.. lines.Take(NumberLines).SelectMany(Words)];
        if (lines.Length < HeaderLines || numbers.Length != SacHeader.Kstnm / sizeof(int))
            return null;

        byte[] bytes = new byte[SacHeader.Bytes];
        for (int at = 0; at < SacHeader.Kstnm; at += sizeof(int))
        {
            if (!double.TryParse(numbers[at / sizeof(int)], CultureInfo.InvariantCulture, out double value))
                return null;
            WriteInt32LittleEndian(
                bytes.AsSpan(at), at < SacHeader.Nzyear ? BitConverter.SingleToInt32Bits((float)value) : (int)value);
        }

        var names = lines[NumberLines..HeaderLines].Select(line => line.TrimEnd('\r').PadRight(NameLineBytes)[..NameLineBytes]);
        Encoding.ASCII.GetBytes(string.Concat(names), bytes.AsSpan(SacHeader.Kstnm));
        return SacHeader.Begins(new Fields(bytes, bigEndian: false)) ? bytes : null;
    }

    /// <summary>Text has no fixed place for a sample, so all are kept.</summary>
    private sealed record HeldExtent(string Path, Trace Trace) : Extent(Path, Trace.Channel, Trace.RateHz, Trace.Window)
    {
        protected override IEnumerable<Trace> Load(FileBytes file, TimeWindow window, SampleRoom room) => [Trace];
    }
}
