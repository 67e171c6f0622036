using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;

namespace Edge.Formats.MiniSeed;

/// <summary>Where one miniSEED file keeps each channel's samples: an entry for every few hundred records. It can grow.</summary>
internal sealed class RecordIndex(string path)
{
    private const int RecordsPerExtent = 256;

    /// <summary>A read begins at the start of a range, so this is the most that it passes over.</summary>
    private const int LongestRangeBytes = 32 * 1024;

    private readonly List<Extent> extents = [];
    private readonly Dictionary<ChannelId, int> latest = [];
    private int last;

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Extent> Extents => extents;

    /// <summary>The offset that follows the last good record.</summary>
    public long End { get; private set; }

    public static RecordIndex Scan(FileBytes file, Action<string> warn)
    {
        var index = new RecordIndex(file.Path);
        foreach (var (offset, header) in RecordScanner.GoodRecords(file, warn))
            index.Add(offset, header);
        return index;
    }

    public void Add(long offset, RecordHeader header)
    {
        End = offset + header.Length;
        if (!header.HasSamples)
            return;

        var window = header.Window;
        bool isKnown = (extents.Count > 0 && extents[last].Channel == header.Channel)
            || latest.TryGetValue(header.Channel, out last);
        if (!isKnown || !IsContinuedBy((RecordExtent)extents[last], header))
        {
            latest[header.Channel] = last = extents.Count;
            extents.Add(new RecordExtent(path, header.Channel, header.RateHz, window, [new(offset, 0, window.End)], Records: 0));
        }

        var extent = (RecordExtent)extents[last];
        if (extent.Ranges[^1] is { Bytes: < LongestRangeBytes } range && range.Offset + range.Bytes == offset)
            extent.Ranges[^1] = new(range.Offset, range.Bytes + header.Length, window.End);
        else
            extent.Ranges.Add(new(offset, header.Length, window.End));
        extents[last] = extent with { Window = extent.Window with { End = window.End }, Records = extent.Records + 1 };
    }

    private static bool IsContinuedBy(RecordExtent extent, in RecordHeader header) =>
        extent.Records < RecordsPerExtent && header.RateHz == extent.RateHz
        && TraceMerger.IsOnTime(header.Start, extent.Window.End, extent.RateHz);
}
