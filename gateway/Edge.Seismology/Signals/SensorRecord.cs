namespace Edge.Seismology.Signals;

/// <summary>What one instrument of a station recorded, less the stretches in which a channel was dead.</summary>
internal sealed record SensorRecord(IReadOnlyList<Trace> Traces)
{
    /// <summary>No live channel holds one value for this long. A gap that another program filled does.</summary>
    private const double DeadS = 0.25;

    private const int DeadSamples = 25;

    public double RateHz => Traces.Min(trace => trace.RateHz);

    /// <summary>The instruments among a station's traces. Accelerometers are a last resort.</summary>
    public static IEnumerable<SensorRecord> In(IEnumerable<Trace> traces) => traces
        .Where(trace => !trace.Channel.IsPressure)
        .SelectMany(LiveParts)
        .GroupBy(trace => (trace.Channel.Location, Kind: trace.Channel.Code[..^Math.Min(1, trace.Channel.Code.Length)]))
        .OrderBy(sensor => sensor.Key.Kind is [_, 'N' or 'G'])
        .Select(sensor => new SensorRecord([.. sensor]));

    /// <summary>The last letter of the channel code, which outlasts a change of digitiser.</summary>
    public static char ComponentOf(Trace trace) => trace.Channel.Code.LastOrDefault('Z');

    private static List<Trace> LiveParts(Trace trace)
    {
        List<Trace> parts = [];
        var samples = trace.Samples.Span;
        int first = 0, shortestDead = Math.Max(DeadSamples, (int)(DeadS * trace.RateHz));
        for (int runStart = 0, runEnd = 1; runEnd <= samples.Length; runEnd++)
        {
            if (runEnd < samples.Length && samples[runEnd] == samples[runStart])
                continue;
            if (runEnd - runStart >= shortestDead)
            {
                Keep(runStart);
                first = runEnd;
            }

            runStart = runEnd;
        }

        Keep(samples.Length);
        return parts;

        void Keep(int end)
        {
            if (end > first)
                parts.Add(trace with { Start = trace.TimeOf(first), Samples = trace.Samples[first..end] });
        }
    }
}
