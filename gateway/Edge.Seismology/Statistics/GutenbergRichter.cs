namespace Edge.Seismology.Statistics;

/// <summary>The law log10 N(≥ M) = A - B M, fitted to the events at or above the completeness magnitude.</summary>
/// <param name="Mc">The middle of the lowest bin that counts.</param>
/// <param name="BSigma">One standard deviation (Shi and Bolt 1982).</param>
/// <param name="Count">The events at or above Mc.</param>
public sealed record GutenbergRichter(double Mc, double B, double BSigma, int Count, double BinWidth)
{
    /// <summary>For the whole span of the catalogue, not a year.</summary>
    public double A => Math.Log10(Count) + B * Mc;

    /// <summary>By maximum likelihood, in the bins to which the magnitudes were rounded.</summary>
    /// <param name="mc">Null to find it from the magnitudes.</param>
    /// <exception cref="ArgumentException">A magnitude, or Mc, is not finite.</exception>
    /// <exception cref="Studies.TooFewDataException"/>
    public static GutenbergRichter Fit(IEnumerable<double> magnitudes, double? mc = null)
    {
        double[] all = [.. magnitudes];
        if (!all.Append(mc ?? 0).All(double.IsFinite))
            throw new ArgumentException("The magnitudes and Mc must be finite.");

        var distribution = new MagnitudeDistribution(all);
        return distribution.Fit(mc ?? Completeness.Of(distribution).Mc);
    }

    /// <summary>Whether a magnitude falls in the bin of Mc or a higher one.</summary>
    internal bool IsComplete(double magnitude) => magnitude >= Mc - BinWidth / 2;

    internal double CountAtOrAbove(double magnitude) => Math.Pow(10, A - B * magnitude);
}
