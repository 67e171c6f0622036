using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>An index entry: where in a file an unbroken stretch of one channel is stored.</summary>
internal abstract record Extent(string Path, ChannelId Channel, double RateHz, TimeWindow Window)
{
    /// <summary>The stored samples that lie in a window, in pieces.</summary>
    public IReadOnlyList<Trace> Read(TimeWindow window, SampleRoom? room = null)
    {
        if (!Window.Overlaps(window))
            return [];
        var wanted = new TimeWindow(SeismicTime.Max(window.Start, Window.Start), SeismicTime.Min(window.End, Window.End));
        using var file = new FileBytes(Path);
        return [.. Load(file, wanted, room ?? new()).Select(piece => piece.Slice(wanted)).Where(piece => piece.Length > 0)];
    }

    /// <summary>At least the samples in a window, which lies within the extent.</summary>
    protected abstract IEnumerable<Trace> Load(FileBytes file, TimeWindow window, SampleRoom room);
}
