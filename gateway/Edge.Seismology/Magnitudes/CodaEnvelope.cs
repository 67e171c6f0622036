using System.Numerics.Tensors;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Magnitudes;

/// <summary>A channel's band-passed RMS amplitude, in equal steps from the P onset.</summary>
/// <param name="Background">The station's noise when it is quiet.</param>
/// <param name="Noise">The level just before the onset; above the background in the coda of an earlier event.</param>
internal sealed record CodaEnvelope(StationTiming Timing, double[] Levels, double StepS, double Background, double Noise)
{
    /// <summary>Keeps the onset out of the noise even if its pick is late.</summary>
    private const double GuardS = 0.3;

    private const int RecentSteps = 5;

    /// <summary>Null for a trace that is dead, too slow, or without both noise and signal.</summary>
    public static CodaEnvelope? Of(Trace trace, StationTiming timing)
    {
        var band = SignalBand.For(trace.RateHz, timing.SMinusPS);
        if (trace.RateHz < band.HighHz || !trace.Window.Contains(timing.P))
            return null;

        // Two of the band's longest periods smooth out single swings.
        double stepS = 2 / band.LowHz;
        int step = (int)Math.Round(stepS * trace.RateHz);
        var filtered = trace with { Samples = band.Filter(trace.Samples.Span, trace.RateHz) };
        var noise = filtered.Slice(new TimeWindow(trace.Start, timing.P.AddSeconds(-GuardS))).Samples.Span;
        double[] before = Steps(noise[(noise.Length % step)..], step);
        double[] after = Steps(filtered.Slice(new TimeWindow(timing.P, trace.End)).Samples.Span, step);
        if (before.Length == 0 || after.Length == 0)
            return null;

        double recent = before.TakeLast(RecentSteps).Median();
        double background = Math.Min(recent, before.LowerQuartile());
        bool isLive = background > 1e-9 * after.Max() && double.IsFinite(after[^1]);
        return isLive ? new CodaEnvelope(timing, after, step / trace.RateHz, background, recent) : null;
    }

    /// <summary>The middle of a step, from the origin time.</summary>
    public double LapseS(int index) => Timing.TravelS + (index + 0.5) * StepS;

    private static double[] Steps(ReadOnlySpan<double> samples, int step)
    {
        double[] levels = new double[samples.Length / step];
        for (int i = 0; i < levels.Length; i++)
            levels[i] = TensorPrimitives.Norm(samples.Slice(i * step, step)) / Math.Sqrt(step);
        return levels;
    }
}
