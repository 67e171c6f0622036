namespace Edge.Seismology.Signals;

/// <summary>
/// Reads a trace at another rate. A sinc kernel would ring ahead of a sharp onset and could reverse its first motion, so the
/// kernels here cannot overshoot: a Hann-weighted mean to go down in rate, and a monotone cubic (Fritsch and Butland, 1984)
/// to go up.
/// </summary>
internal static class Resampler
{
    /// <summary>How far a value reaches for samples on each side, in intervals of the slower rate.</summary>
    public const int Reach = 2;

    /// <summary>
    /// The value at a fractional index; at an unchanged rate, the nearest sample. Beyond an end, that end's value.
    /// </summary>
    /// <param name="step">The new sampling interval, in old ones.</param>
    public static double ValueAt(ReadOnlySpan<double> samples, double index, double step) => step switch
    {
        > 1 => WeightedMean(samples, index, Reach * step),
        < 1 => MonotoneCubic(samples, index),
        _ => At(samples, Nearest(index)),
    };

    /// <summary>Just off the half, lest rounding make a half-sample offset fall now one way and now the other.</summary>
    public static int Nearest(double index) => (int)Math.Floor(index + 0.499);

    /// <summary>
    /// The window's first spectral zero lies at the new Nyquist frequency, and its side lobes are below -31 dB.
    /// </summary>
    private static double WeightedMean(ReadOnlySpan<double> samples, double index, double halfWidth)
    {
        double sum = 0, weights = 0;
        for (int i = (int)Math.Ceiling(index - halfWidth); i <= index + halfWidth; i++)
        {
            double weight = 1 + Math.Cos(Math.PI * (i - index) / halfWidth);
            sum += weight * At(samples, i);
            weights += weight;
        }

        return sum / weights;
    }

    private static double MonotoneCubic(ReadOnlySpan<double> samples, double index)
    {
        int i = (int)Math.Floor(index);
        double t = index - i, left = At(samples, i), right = At(samples, i + 1), rise = right - left;
        double slopeIn = Slope(left - At(samples, i - 1), rise), slopeOut = Slope(rise, At(samples, i + 2) - right);
        return left + t * (slopeIn + t * (3 * rise - 2 * slopeIn - slopeOut + t * (slopeIn + slopeOut - 2 * rise)));
    }

    private static double Slope(double before, double after) => before * after > 0 ? 2 * before * after / (before + after) : 0;

    private static double At(ReadOnlySpan<double> samples, int index) => samples[Math.Clamp(index, 0, samples.Length - 1)];
}
