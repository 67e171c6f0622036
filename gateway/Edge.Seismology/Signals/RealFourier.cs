using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Edge.Seismology.Signals;

/// <summary>
/// The transform of real samples, as one of half as many complex ones (Cooley, Lewis and Welch 1970). It keeps its sines and
/// works in place, where MathNet's works them out for every record: that was a tenth of the cost of an earthquake.
/// </summary>
internal static class RealFourier
{
    private static readonly ConcurrentDictionary<int, Complex[]> Turns = [];

    /// <summary>Multiplies the spectrum of some samples by a response, and puts the result in their place.</summary>
    /// <param name="samples">A power of two of them, at least 2.</param>
    /// <param name="response">From 0 to the Nyquist frequency, so one more than half as many. A delay's phase falls.</param>
    public static void Filter(Span<double> samples, ReadOnlySpan<Complex> response)
    {
        var pairs = MemoryMarshal.Cast<double, Complex>(samples);
        int half = pairs.Length;
        var turns = Turns.GetOrAdd(half, count =>
            [.. Enumerable.Range(0, count).Select(k => Complex.FromPolarCoordinates(1, -Math.PI * k / count))]);
        Transform(pairs, turns);

        // Each line and its mirror image are parted into those of the even and the odd samples, filtered and put together again.
        // They are left conjugated, which makes the second transform the inverse one.
        double level = (pairs[0].Real + pairs[0].Imaginary) * response[0].Real;
        double nyquist = (pairs[0].Real - pairs[0].Imaginary) * response[half].Real;
        pairs[0] = new Complex(level + nyquist, nyquist - level);
        for (int k = 1; k <= half / 2; k++)
        {
            var (line, mirror, turn) = (pairs[k], Complex.Conjugate(pairs[half - k]), -Complex.ImaginaryOne * turns[k]);
            var (even, odd) = (0.5 * (line + mirror), 0.5 * (line - mirror) * turn);
            (line, mirror) = ((even + odd) * response[k], (even - odd) * Complex.Conjugate(response[half - k]));
            (even, odd) = (line + mirror, (line - mirror) * Complex.Conjugate(turn));
            (pairs[k], pairs[half - k]) = (Complex.Conjugate(even + odd), even - odd);
        }

        Transform(pairs, turns);
        double scale = 1.0 / samples.Length;
        foreach (ref var pair in pairs)
            pair = Complex.Conjugate(pair) * scale;
    }

    /// <summary>Radix 2, decimating in time.</summary>
    /// <param name="turns">Half a circle clockwise, in as many steps as there are values.</param>
    private static void Transform(Span<Complex> values, Complex[] turns)
    {
        for (int i = 1, reversed = 0; i < values.Length; i++)
        {
            reversed ^= values.Length - (values.Length >> (BitOperations.TrailingZeroCount(i) + 1));
            if (i < reversed)
                (values[i], values[reversed]) = (values[reversed], values[i]);
        }

        for (int width = 1, stride = values.Length; width < values.Length; width *= 2, stride /= 2)
        {
            for (int start = 0; start < values.Length; start += 2 * width)
            {
                var lower = values.Slice(start, width);
                var upper = values.Slice(start + width, width);
                for (int k = 0; k < lower.Length; k++)
                {
                    var (kept, turned) = (lower[k], upper[k] * turns[k * stride]);
                    lower[k] = kept + turned;
                    upper[k] = kept - turned;
                }
            }
        }
    }
}
