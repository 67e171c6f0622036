namespace Edge.Seismology.Picking;

/// <summary>A trial onset among a filter bank's samples: noise from the start to it, and signal from it to the end.</summary>
internal readonly record struct Rise(int Start, int At, int End)
{
    /// <summary>The variance of a log energy ratio that longer windows do not average away, as real noise varies.</summary>
    private const double Restlessness = 0.05;

    /// <summary>
    /// In the band where it is clearest: the gain in energy, and that in standard deviations of what noise alone does.
    /// </summary>
    public (double Ratio, double Significance) Strength(FilterBank bank)
    {
        (double Ratio, double Significance) strongest = (1, double.NegativeInfinity);
        double perSecond = PerSecond(bank);
        foreach (var band in bank.Bands)
        {
            double ratio = band.Mean(Start, At) is > 0 and var noise ? band.Mean(At, End) / noise : 1;
            double significance = Math.Log(ratio) / Math.Sqrt(Variance(bank, band, perSecond));
            if (significance > strongest.Significance)
                strongest = (ratio, significance);
        }

        return strongest;
    }

    /// <summary>
    /// False only where the significance surely does not exceed some value, which takes no logarithm to tell: most trials fail.
    /// </summary>
    public bool MayExceed(FilterBank bank, double significance)
    {
        if (significance <= 0)
            return true;

        double perSecond = PerSecond(bank);
        foreach (var band in bank.Bands)
        {
            // The first terms of the exponential.
            double exponent = significance * Math.Sqrt(Variance(bank, band, perSecond));
            double leastRatio = (1 + exponent * (1 + exponent * (0.5 + 0.16 * exponent))) * (End - At);
            var running = band.Running;
            if ((running[End] - running[At]) * (At - Start) >= leastRatio * (running[At] - running[Start]))
                return true;
        }

        return false;
    }

    /// <summary>This rise's strength, for an onset timed at some sample.</summary>
    public FoundOnset Describe(FilterBank bank, int onset, double sigmaSamples)
    {
        var (ratio, significance) = Strength(bank);
        return new FoundOnset(bank.Axis.TimeOf(onset), sigmaSamples / bank.Axis.RateHz, significance, Math.Sqrt(ratio));
    }

    /// <summary>
    /// A mean of n independent squares has a log-variance of 2/n, and a band holds two values a second for each hertz.
    /// </summary>
    private static double Variance(FilterBank bank, BandEnergy band, double perSecond) =>
        perSecond / (band.WidthHz * bank.Components) + Restlessness;

    private double PerSecond(FilterBank bank) => bank.Axis.RateHz * (1.0 / (At - Start) + 1.0 / (End - At));
}
