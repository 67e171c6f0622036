using Edge.Formats.Waveforms;
using Edge.Gateway.Pipeline;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>The triggers that a station would have sent, had it recorded some traces. One sensor listens at a time.</summary>
internal static class StationTriggers
{
    /// <summary>Components that begin or end within this of each other do so together.</summary>
    private const double RaggedSamples = 1.5;

    /// <param name="traces">Of one station, in order of channel and time.</param>
    public static List<Pick> In(IEnumerable<Trace> traces, Inventory inventory)
    {
        // For small local earthquakes: high gain first, and then speed.
        var sensors = traces.Where(trace => trace.Channel is { IsPressure: false, Code: not "" })
            .Where(trace => DetectorRun.CanRunAt(trace.RateHz))
            .GroupBy(trace => (trace.Channel.Location, Instrument: trace.Channel.Code[..^1]))
            .OrderBy(sensor => sensor.Key.Instrument is [_, not ('H' or 'P' or ' ')])
            .ThenByDescending(sensor => Math.Round(sensor.First().RateHz));

        List<Pick> picks = [];
        List<TimeWindow> heard = [];
        foreach (var sensor in sensors)
        {
            var channels = sensor.GroupBy(trace => trace.Channel, (_, same) => same.ToList()).ToList();
            if (VerticalOf(channels, inventory) is not { } vertical)
                continue;

            var horizontals = channels.Where(channel => channel != vertical).Take(2)
                .OrderBy(channel => channel[0].Channel.Code[^1] != 'N');
            var needed = vertical.Where(trace => !heard.Exists(window => window.Contains(Within(trace))));
            picks.AddRange(Detect(needed, [.. horizontals]).Where(pick => !heard.Exists(window => window.Contains(pick.Time))));
            heard.AddRange(Unbroken(vertical).Select(span => span.Window));
        }

        return picks;
    }

    /// <summary>Of components 1, 2 and 3 that the metadata do not describe, the third is taken to be the vertical.</summary>
    private static List<Trace>? VerticalOf(List<List<Trace>> channels, Inventory inventory)
    {
        return channels.Find(channel => IsVertical(channel[0])) ?? (Numbered('1') is null ? null : Numbered('3'));

        List<Trace>? Numbered(char number) => channels.Find(channel => channel[0].Channel.Code[^1] == number);

        bool IsVertical(Trace trace) =>
            inventory.Find(trace.Channel.Station, trace.Start)?.Describe(trace.Channel, trace.Start).IsVertical
            ?? trace.Channel.IsVertical;
    }

    /// <summary>The detector starts afresh after a gap, and whenever a horizontal comes or goes.</summary>
    private static IEnumerable<Pick> Detect(IEnumerable<Trace> vertical, List<List<Trace>> horizontals)
    {
        var spans = horizontals.ConvertAll(Unbroken);
        SeismicTime[] changes =
            [.. spans.SelectMany(all => all).SelectMany(span => new[] { span.Window.Start, span.Window.End })];
        DetectorRun? run = null;
        foreach (var lead in vertical.SelectMany(trace => Cut(trace, changes)))
        {
            bool IsAlongside(Coverage span) =>
                span.Window.Contains(Within(lead)) && TraceMerger.IsSameRate(span.RateHz, lead.RateHz);

            var beside = horizontals.Where((_, number) => spans[number].Exists(IsAlongside));
            Trace[] components = [lead, .. beside.Select(channel => InStep(channel, lead))];
            if (run is null || !run.IsContinuedBy(components))
                run = new DetectorRun(components, typical: lead);
            foreach (var pick in run.Take(components))
                yield return pick;
        }
    }

    private static IEnumerable<Trace> Cut(Trace trace, SeismicTime[] changes)
    {
        SeismicTime[] edges = [trace.Start, .. changes.Where(Within(trace).Contains).Order(), trace.End];
        return edges.Zip(edges.Skip(1), (start, end) => trace.Slice(new TimeWindow(start, end)))
            .Where(part => part.Length > 2 * RaggedSamples);
    }

    /// <summary>A channel's samples nearest to each of the lead's. A tear or a ragged end repeats one.</summary>
    private static Trace InStep(List<Trace> channel, Trace lead)
    {
        var parts = channel.FindAll(trace => trace.Window.Overlaps(lead.Window));
        int IndexIn(Trace part) => (int)Math.Round((lead.Start - part.Start) * lead.RateHz);
        if (IndexIn(parts[0]) is >= 0 and var first && first + lead.Length <= parts[0].Length)
            return parts[0] with { Start = lead.Start, Samples = parts[0].Samples.Slice(first, lead.Length) };

        double[] samples = new double[lead.Length];
        int filled = 0;
        foreach (var (number, part) in parts.Index())
        {
            var own = part.Samples.Span;
            int shift = IndexIn(part), end = number + 1 < parts.Count ? -IndexIn(parts[number + 1]) : lead.Length;
            for (; filled < Math.Min(end, lead.Length); filled++)
                samples[filled] = own[Math.Clamp(filled + shift, 0, own.Length - 1)];
        }

        return parts[0] with { Start = lead.Start, Samples = samples };
    }

    private static List<Coverage> Unbroken(List<Trace> channel) =>
        Coverage.Join(channel.Select(trace => new Coverage(trace.Window, trace.RateHz)));

    private static TimeWindow Within(Trace trace) => new(trace.TimeOf(RaggedSamples), trace.TimeOf(trace.Length - RaggedSamples));
}
