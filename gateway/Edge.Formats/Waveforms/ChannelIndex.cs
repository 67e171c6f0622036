using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>
/// One channel's extents in order of time. Overlaps are settled once, by <see cref="TraceMerger"/>'s rule, so that a sample
/// is the same whatever window it is read through.
/// </summary>
internal sealed class ChannelIndex
{
    private readonly List<Extent> extents = [];

    public ChannelIndex(IEnumerable<Extent> stored, Action<string> warn)
    {
        HashSet<string> reported = [];
        foreach (var extent in TraceMerger.ByPrecedence(stored, extent => (extent.Window, extent.RateHz)))
        {
            var start = extent.Window.Start;
            if (extents is [.., { Window.End: var end }] && start < TraceMerger.EarliestAfter(end, extent.RateHz))
            {
                // Files that were demeaned or scaled apart would meet in a step, which looks like an onset. A gap does not.
                bool agrees = Agrees(extent, SeismicTime.Min(end, extent.Window.End));
                start = agrees ? TraceMerger.EarliestAfter(end, extent.RateHz) : end.AddSeconds(1 / extent.RateHz);
                if (!agrees && reported.Add(extent.Path))
                    warn($"{extent.Path}: {extent.Channel} from {extent.Window.Start} gives way to an overlap that differs");
            }

            bool keepsASample = (extent.Window.End - start) * extent.RateHz > 0.99;
            if (keepsASample)
                extents.Add(extent with { Window = extent.Window with { Start = start } });
        }
    }

    /// <summary>The spans that have samples, in order of time.</summary>
    public IReadOnlyList<Coverage> Coverage() =>
        Waveforms.Coverage.Join(extents.Select(extent => new Coverage(extent.Window, extent.RateHz)));

    public IReadOnlyList<Trace> Read(TimeWindow window, SampleRoom? room = null)
    {
        List<Trace> pieces = [];
        for (int i = FirstEndingAfter(window.Start); i < extents.Count && extents[i].Window.Start < window.End; i++)
            pieces.AddRange(extents[i].Read(window, room));
        return TraceMerger.Merge(pieces);
    }

    /// <summary>Whether an extent repeats the last sample that the index already has before a time.</summary>
    private bool Agrees(Extent extent, SeismicTime end)
    {
        var lastSample = TimeWindow.Around(end, beforeS: 1.5 / extent.RateHz, afterS: -0.5 / extent.RateHz);
        return Read(lastSample) is [var kept] && extent.Read(lastSample) is [var other]
            && kept.Samples.Span.SequenceEqual(other.Samples.Span);
    }

    private int FirstEndingAfter(SeismicTime time)
    {
        int low = 0;
        for (int high = extents.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = extents[middle].Window.End > time ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
