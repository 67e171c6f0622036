using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.Sac;

/// <summary>Binary SAC, in either byte order.</summary>
internal static class SacFile
{
    private const int FooterBytes = 22 * sizeof(double);

    /// <summary>The file's one extent, or none if it has no samples; null if the file is not binary SAC.</summary>
    public static IReadOnlyList<Extent>? Index(FileBytes file, Action<string> warn)
    {
        byte[] bytes = file.At(0, SacHeader.Bytes).ToArray();
        bool bigEndian = SacHeader.Begins(new Fields(bytes, bigEndian: true));
        var fields = new Fields(bytes, bigEndian);
        if (!SacHeader.Begins(fields))
            return null;

        long footerAt = SacHeader.Bytes + (long)fields.Int32(SacHeader.Npts) * sizeof(float);
        bool hasFooter = fields.Int32(SacHeader.Nvhdr) == 7 && file.Length >= footerAt + FooterBytes;
        long stored = (file.Length - SacHeader.Bytes - (hasFooter ? FooterBytes : 0)) / sizeof(float);
        var footer = new Fields(file.At(footerAt, FooterBytes), bigEndian);
        var header = SacHeader.Read(fields, stored, hasFooter ? (footer.Double(0), footer.Double(8)) : null, file.Path, warn);
        return header is null ? [] : [new SacExtent(file.Path, header, bigEndian)];
    }

    private sealed record SacExtent(string Path, SacHeader Header, bool BigEndian)
        : Extent(Path, Header.Channel, Header.RateHz, Header.Window)
    {
        protected override IEnumerable<Trace> Load(FileBytes file, TimeWindow window, SampleRoom room)
        {
            int first = (int)Math.Clamp((window.Start - Header.Start) * RateHz, 0, Header.Count);
            int end = (int)Math.Clamp((window.End - Header.Start) * RateHz + 1, first, Header.Count);
            var stored = new Fields(
                file.At(SacHeader.Bytes + (long)first * sizeof(float), (end - first) * sizeof(float)), BigEndian);
            var samples = room.Take(stored.Length / sizeof(float));
            for (int i = 0; i < samples.Length; i++)
                samples[i] = stored.Single(i * sizeof(float));
            return [new Trace(Channel, Header.Start.AddSeconds(first / RateHz), RateHz, room.Latest(samples.Length))];
        }
    }
}
