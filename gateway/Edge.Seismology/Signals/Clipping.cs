using System.Numerics.Tensors;

namespace Edge.Seismology.Signals;

/// <summary>
/// Whether counts met a limit of the sensor or the converter. Metadata do not say where it is, so the shape must.
/// </summary>
internal static class Clipping
{
    private const double FullScale24Bits = 1 << 23;

    /// <summary>In a smaller range, rounding alone makes samples equal.</summary>
    private const double LeastRange = 1000;

    private const int FlatSamples = 3, LevelSwings = 4;

    /// <summary>As a share of the range: a limit ahead of the anti-alias filter is blurred by about this much.</summary>
    private const double Blur = 0.015;

    /// <summary>Any sign of a limit, since one clipped crest is enough.</summary>
    public static bool SpoilsAmplitude(ReadOnlySpan<double> counts)
    {
        double lowest = TensorPrimitives.Min(counts), highest = TensorPrimitives.Max(counts);
        return highest - lowest >= LeastRange && (IsLimit(counts, highest, lowest) || IsLimit(counts, lowest, highest));
    }

    /// <summary>A correlation bears a clipped crest or two, but not a waveform that dwells at its extremes.</summary>
    public static bool SpoilsShape(ReadOnlySpan<double> counts)
    {
        double lowest = TensorPrimitives.Min(counts), highest = TensorPrimitives.Max(counts);
        double margin = 1e-4 * (highest - lowest);
        int atLimit = 0;
        foreach (double count in counts)
            atLimit += count <= lowest + margin || count >= highest - margin ? 1 : 0;
        return atLimit > Math.Max(6, 0.02 * counts.Length);
    }

    /// <summary>A free wave reaches its extreme once. A clipped one dwells there, or comes back swing after swing.</summary>
    private static bool IsLimit(ReadOnlySpan<double> counts, double extreme, double opposite)
    {
        int flat = 0, swings = 0;
        bool isAway = true;
        foreach (double count in counts)
        {
            double shortfall = (count - extreme) / (opposite - extreme);
            flat += count == extreme ? 1 : 0;
            swings += isAway && shortfall < Blur ? 1 : 0;
            isAway = shortfall > 0.5 || (isAway && shortfall >= Blur);
        }

        return flat >= FlatSamples || swings >= LevelSwings || Math.Abs(extreme) / FullScale24Bits is > 0.98 and <= 1;
    }
}
