using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Simulation.Replay;

/// <summary>A span in which one recorded channel is unbroken and alive.</summary>
internal sealed record Stretch(ChannelId Channel, Component Component, TimeWindow Window, double RateHz, Levels Levels)
{
    /// <summary>Slower channels, the 10 sps ones and below, hold too little of a local earthquake.</summary>
    public const double SlowestRateHz = 16;

    private const int SamplesPerRead = 1 << 16;

    /// <summary>Reads a channel through once, a part at a time, to find its stretches.</summary>
    public static List<Stretch> Survey(WaveformLibrary library, ChannelId channel, Component component, SampleRoom room)
    {
        List<Stretch> stretches = [];
        foreach (var span in library.CoverageOf(channel).Where(span => span.RateHz >= SlowestRateHz))
        {
            foreach (var trace in LiveTraces(library, channel, span, room))
            {
                var levels = Levels.Of(trace.Samples.Span);
                var live = new Coverage(trace.Window, trace.RateHz);
                if (stretches is [.., var last] && new Coverage(last.Window, last.RateHz).IsContinuedBy(live))
                    stretches[^1] = last with { Window = last.Window with { End = trace.End }, Levels = last.Levels + levels };
                else
                    stretches.Add(new Stretch(channel, component, trace.Window, trace.RateHz, levels));
            }
        }

        return stretches;
    }

    private static IEnumerable<Trace> LiveTraces(WaveformLibrary library, ChannelId channel, Coverage span, SampleRoom room)
    {
        // Parts begin and end between samples, and are read with a margin in which a flat stretch at an edge shows its length.
        const double MarginS = FlatStretches.DeadS + 1;
        var (start, end) = (span.Window.Start.AddSeconds(-0.25 / span.RateHz), span.Window.End.AddSeconds(-0.25 / span.RateHz));
        while (start < end)
        {
            var part = new TimeWindow(start, SeismicTime.Min(start.AddSeconds(SamplesPerRead / span.RateHz), end));
            room.Clear();
            var traces = library.Read(channel, TimeWindow.Around(start, MarginS, part.DurationS + MarginS), room);
            var inPart = traces.SelectMany(FlatStretches.Remove).Select(trace => trace.Slice(part));
            foreach (var live in inPart.Where(trace => trace.Length > 0))
                yield return live;
            start = part.End;
        }
    }
}
