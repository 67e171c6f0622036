namespace Edge.Seismology.Sequences;

/// <summary>
/// The rate K / (t + c)^p of Omori and Utsu over a steady background, in events a day at t days after a main shock.
/// </summary>
internal readonly record struct OmoriLaw(double K, double CDays, double P, double BackgroundPerDay = 0)
{
    public double RateAt(double days) => K * Math.Pow(days + CDays, -P) + BackgroundPerDay;

    /// <summary>The events expected from the main shock on.</summary>
    public double CountBy(double days)
    {
        double folds = Math.Log(1 + days / CDays), exponent = (1 - P) * folds;
        double growth = Math.Abs(exponent) < 1e-7 ? 1 : (Math.Exp(exponent) - 1) / exponent;
        return K * Math.Pow(CDays, 1 - P) * folds * growth + BackgroundPerDay * days;
    }
}
