using System.Numerics.Tensors;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Magnitudes;

/// <summary>Where an event's amplitude is read at a station, and the noise that it must stand out from.</summary>
/// <param name="LeastRatio">Of the two windows' peaks.</param>
internal sealed record AmplitudeWindows(TimeWindow Noise, TimeWindow Signal, double LeastRatio)
{
    /// <summary>Keeps an onset out of the window before it, even if its pick is late.</summary>
    private const double GuardS = 0.3;

    private const double NoiseS = 3, LeastNoiseS = 1, SettlingS = 5;

    /// <summary>Noise alone stays under the first; above the second it adds under 0.04 to a magnitude.</summary>
    private const double VisibleRatio = 2.5, ClearRatio = 10;

    /// <summary>How much stronger than its P, which the noise holds, an earlier event's S will be.</summary>
    private const double SOverP = 5;

    /// <summary>They free a small event from the microseism, and from a geophone's own noise.</summary>
    private static readonly double[] LowCutsHz = [0.6, 1.5, 3.5];

    /// <summary>The samples that are of use.</summary>
    public TimeWindow Wanted => new(Noise.Start.AddSeconds(-SettlingS), Signal.End);

    /// <summary>The samples that must be there, unbroken.</summary>
    public TimeWindow Needed => new(Noise.End.AddSeconds(-LeastNoiseS), Signal.End);

    /// <summary>From P until the S waves have passed; null if the next event comes before their peak can have.</summary>
    /// <param name="isEarlierSDue">Whether the S wave of an earlier event arrives after this one's P.</param>
    public static AmplitudeWindows? For(StationTiming timing, SeismicTime? nextOnset, bool isEarlierSDue)
    {
        var s = timing.P.AddSeconds(timing.SMinusPS);
        double trainS = Math.Min(1 + 5 * timing.SMinusPS, 8 + timing.SMinusPS), freeS = (nextOnset - s - GuardS) ?? trainS;
        return freeS < 0.2 + 0.25 * timing.SMinusPS ? null : new AmplitudeWindows(
            TimeWindow.Around(timing.P.AddSeconds(-GuardS), NoiseS, 0),
            new TimeWindow(timing.P, s.AddSeconds(Math.Min(trainS, freeS))),
            isEarlierSDue ? SOverP * VisibleRatio : VisibleRatio);
    }

    /// <summary>The largest swing from zero, with as little cut off as the noise allows; null if it is lost in noise.</summary>
    public double? Peak(Trace whole)
    {
        // The noise window is too short to bound the slow swings of the whole band, so there only a clear event counts.
        var best = Read(whole);
        if (best.Peak > Math.Max(ClearRatio, LeastRatio) * best.Noise)
            return best.Peak;

        best = default;
        foreach (double lowCutHz in LowCutsHz)
        {
            // A cut must halve the noise, and take off no more than the noise can explain.
            var (peak, noise) = Read(Above(whole, lowCutHz));
            if (peak > LeastRatio * noise && (best == default || (noise < best.Noise / 2 && peak >= best.Peak - best.Noise)))
                best = (peak, noise);
            if (best.Peak > ClearRatio * best.Noise)
                break;
        }

        return best.Peak > 0 ? best.Peak : null;

        (double Peak, double Noise) Read(Trace record) =>
            (PeakOf(record.Slice(Signal).Samples.Span), PeakOf(record.Slice(Noise).Samples.Span));
    }

    private static Trace Above(Trace record, double lowCutHz) => record with
    {
        Samples = Butterworth.BandPassWithoutDelay(record.Samples.Span, record.RateHz, lowCutHz, highHz: double.PositiveInfinity),
    };

    /// <summary>By a parabola through three samples, since a slow channel's samples miss the crest.</summary>
    private static double PeakOf(ReadOnlySpan<double> samples)
    {
        int top = TensorPrimitives.IndexOfMaxMagnitude(samples);
        if (top == 0 || top == samples.Length - 1)
            return Math.Abs(samples[top]);
        double slope = (samples[top + 1] - samples[top - 1]) / 2, bend = samples[top + 1] - 2 * samples[top] + samples[top - 1];
        return Math.Abs(samples[top] - (bend == 0 ? 0 : slope * slope / (2 * bend)));
    }
}
