using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>A span in which a channel has no sample missing.</summary>
internal readonly record struct Coverage(TimeWindow Window, double RateHz)
{
    /// <summary>A drifting clock tears a recording by just over half an interval; a missing sample leaves a whole one.</summary>
    private const double LongestTearSamples = 0.75;

    /// <summary>Makes one span of those that continue each other.</summary>
    /// <param name="parts">In order of time.</param>
    public static List<Coverage> Join(IEnumerable<Coverage> parts)
    {
        List<Coverage> spans = [];
        foreach (var span in parts)
        {
            if (spans is [.., var last] && last.IsContinuedBy(span))
                spans[^1] = last with { Window = last.Window with { End = span.Window.End } };
            else
                spans.Add(span);
        }

        return spans;
    }

    public bool IsContinuedBy(Coverage next) =>
        TraceMerger.IsSameRate(RateHz, next.RateHz) && (next.Window.Start - Window.End) * RateHz < LongestTearSamples;
}
