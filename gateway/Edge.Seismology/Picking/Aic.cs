using System.Numerics.Tensors;

namespace Edge.Seismology.Picking;

/// <summary>
/// Finds where a signal's variance steps up, by Maeda's (1985) form of Akaike's information criterion. Summed over several
/// bands, it also sees a change of frequency.
/// </summary>
internal static class Aic
{
    /// <summary>Neighbouring samples and overlapping bands say much the same; about so many make one independent value.</summary>
    private const double SamplesPerReading = 8;

    /// <summary>
    /// The first sample of the louder part, from <paramref name="first"/> to <paramref name="last"/>, and its spread.
    /// </summary>
    /// <param name="start">With <paramref name="end"/>, the samples that are split in two.</param>
    public static (int Index, double SigmaSamples) Split(FilterBank bank, int start, int end, int first, int last)
    {
        first = Math.Clamp(first, start + 3, end - 3);
        last = Math.Clamp(last, first, end - 3);
        double[] criterion = Criterion(bank, start, end, first, last);

        // The criterion is twice a negative log-likelihood, so it also says how far the step might lie from its best place.
        int best = TensorPrimitives.IndexOfMin<double>(criterion);
        double mass = 0, moment = 0, unit = 2 * SamplesPerReading;
        for (int i = 0; i < criterion.Length; i++)
        {
            double likelihood = Math.Exp((criterion[best] - criterion[i]) / unit);
            mass += likelihood;
            moment += likelihood * (i - best) * (i - best);
        }

        return (first + best, Math.Sqrt(1 + moment / mass));
    }

    /// <summary>The bands' variances are multiplied, so that one pair of logarithms serves them all.</summary>
    private static double[] Criterion(FilterBank bank, int start, int end, int first, int last)
    {
        double[] perWhole = Array.ConvertAll(bank.Bands, band => 1 / band.Mean(start, end));
        double[] criterion = new double[last - first + 1];
        for (int k = first; k <= last; k++)
        {
            double perBefore = 1.0 / (k - start), perAfter = 1.0 / (end - k), allQuiet = 1, allLoud = 1;
            for (int b = 0; b < perWhole.Length; b++)
            {
                var running = bank.Bands[b].Running;
                double quiet = (running[k] - running[start]) * perBefore * perWhole[b] + 1e-12;
                double loud = (running[end] - running[k]) * perAfter * perWhole[b];

                // A band with no energy gives no number, and so takes no part.
                if (loud > quiet)
                    (allQuiet, allLoud) = (allQuiet * quiet, allLoud * loud);
            }

            criterion[k - first] = (k - start) * Math.Log(allQuiet) + (end - k) * Math.Log(allLoud);
        }

        return criterion;
    }
}
