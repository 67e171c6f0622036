using System.Runtime.CompilerServices;

namespace Edge.Seismology.Signals;

/// <summary>Butterworth filters, as cascades of second-order sections by the bilinear transform.</summary>
internal static class Butterworth
{
    /// <summary>A causally filtered copy. A high corner too near the Nyquist frequency is left out.</summary>
    /// <param name="poles">For each corner; even.</param>
    public static double[] BandPass(ReadOnlySpan<double> samples, double rateHz, double lowHz, double highHz, int poles = 2)
    {
        double[] filtered = GC.AllocateUninitializedArray<double>(samples.Length);
        BandPass(samples, filtered, rateHz, lowHz, highHz, poles);
        return filtered;
    }

    /// <summary>The same, into room of the samples' length, which may be their own.</summary>
    public static void BandPass(
        ReadOnlySpan<double> samples, Span<double> filtered, double rateHz, double lowHz, double highHz, int poles = 2)
    {
        for (int pair = 0; pair < poles / 2 && !samples.IsEmpty; pair++)
        {
            double damping = 2 * Math.Sin(Math.PI * (2 * pair + 1) / (2 * poles));
            var low = highHz < 0.48 * rateHz ? Section.Of(highHz / rateHz, damping, highPass: false) : Section.Open;
            Apply(pair == 0 ? samples : filtered, filtered, Section.Of(lowHz / rateHz, damping, highPass: true), low);
        }
    }

    /// <summary>Forwards and backwards, which delays nothing and keeps a swing's shape, but rings ahead of an onset.</summary>
    public static double[] BandPassWithoutDelay(ReadOnlySpan<double> samples, double rateHz, double lowHz, double highHz)
    {
        double[] filtered = BandPass(samples, rateHz, lowHz, highHz);
        Array.Reverse(filtered);
        BandPass(filtered, filtered, rateHz, lowHz, highHz);
        Array.Reverse(filtered);
        return filtered;
    }

    /// <summary>Both in one loop, since each spends most of its time waiting for its own last result.</summary>
    private static void Apply(ReadOnlySpan<double> samples, Span<double> filtered, Section high, Section low)
    {
        // Starting from the first sample's level keeps a large offset from ringing through the trace.
        double offset = samples[0], high1 = 0, high2 = 0, low1 = 0, low2 = 0;
        for (int i = 0; i < samples.Length; i++)
            filtered[i] = low.Next(high.Next(samples[i] - offset, ref high1, ref high2), ref low1, ref low2);
    }

    private readonly record struct Section(double B0, double B1, double B2, double A1, double A2)
    {
        /// <summary>Passes everything.</summary>
        public static Section Open => new(1, 0, 0, 0, 0);

        public static Section Of(double cornerCyclesPerSample, double damping, bool highPass)
        {
            double k = Math.Tan(Math.PI * cornerCyclesPerSample);
            double norm = 1 / (1 + damping * k + k * k);
            double b0 = highPass ? norm : k * k * norm;
            return new Section(b0, highPass ? -2 * b0 : 2 * b0, b0, 2 * (k * k - 1) * norm, (1 - damping * k + k * k) * norm);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Next(double x, ref double s1, ref double s2)
        {
            double y = B0 * x + s1;
            s1 = B1 * x + s2 - A1 * y;
            s2 = B2 * x - A2 * y;
            return y;
        }
    }
}
