using System.Runtime.CompilerServices;
using Edge.Seismology.Relocation.Pairs;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>
/// One kind of link's residuals, split for resampling into an error of each onset and a rest of each link. A wrong onset is
/// wrong in all its links, and drawing those one by one would shrink the errors by the root of the number of neighbours.
/// </summary>
internal sealed class ResidualSample
{
    private readonly Equations equations;
    private readonly (int From, int To)[] blocks;

    /// <summary>By ray: the sum of its links' squared weights, and its onset's error.</summary>
    private readonly double[] weights, errorsS;

    /// <summary>By ray: the part of its error that the fit has hidden, by moving its event.</summary>
    private readonly double[] hiddenShares;

    /// <summary>By ray: what scales its error to an onset's own, without the links' share.</summary>
    private readonly double[] factors;

    /// <summary>By phase: the errors of the onsets that are not outliers.</summary>
    private readonly List<double>[] pools = [[], []];

    /// <param name="leverages">For a unit of weight, how far each ray's event would follow an error of that ray alone.</param>
    public ResidualSample(Equations equations, LinkKind kind, Weigher weigher, double[] leverages)
    {
        const double MostHiddenInPool = 0.8;
        this.equations = equations;
        blocks = [.. equations.Blocks.Where(block => block.Pair.Kind == kind)
            .Select(block => (block.Start, block.Start + block.Pair.Links.Length))];
        weights = SumByRay((_, weight) => weight * weight);
        (errorsS, hiddenShares, factors) = (new double[weights.Length], new double[weights.Length], new double[weights.Length]);
        FitErrors();

        double[] links = SumByRay((row, _) => weigher.IsKept(row) ? 1 : 0);
        double ownShare = OwnShare();
        for (int ray = 0; ray < weights.Length; ray++)
        {
            // What an onset has in common with its neighbours' is not seen in their differences.
            factors[ray] = Math.Sqrt(ownShare * (1 + 1 / Math.Max(1, links[ray])));
            double hidden = Math.Clamp(weights[ray] * leverages[ray], 0, 1);
            hiddenShares[ray] = Math.Sqrt(hidden);
            if (links[ray] > 0 && hidden < MostHiddenInPool)
                pools[(int)equations.Rays.Target(ray).Phase].Add(factors[ray] * errorsS[ray] / Math.Sqrt(1 - hidden));
        }
    }

    /// <summary>
    /// Adds a new sample's weighted residuals to their rays. Errors and rests keep their sizes and take random signs
    /// (Wu 1986); what the fit has hidden is drawn from the pool.
    /// </summary>
    /// <param name="drawnS">Room for each ray's error.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Random random, double[] drawnS, double[] gathered)
    {
        for (int ray = 0; ray < drawnS.Length; ray++)
        {
            var pool = pools[(int)equations.Rays.Target(ray).Phase];
            int draw = random.Next();
            double pooledS = pool.Count == 0 ? 0 : hiddenShares[ray] * pool[(draw >> 1) % pool.Count];
            drawnS[ray] = (2 * (draw & 1) - 1) * (factors[ray] * errorsS[ray] + pooledS);
        }

        byte[] signs = new byte[equations.Rows.Length / 8 + 1];
        random.NextBytes(signs);
        foreach (var (from, to) in blocks)
        {
            for (int row = from; row < to; row++)
            {
                var (first, second, weight) = equations.Rows[row];
                int sign = 2 * (signs[row >> 3] >> (row & 7) & 1) - 1;
                double pull = weight * weight * (drawnS[first] - drawnS[second] + sign * RestS(row));
                gathered[first] += pull;
                gathered[second] -= pull;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RestS(int row) =>
        equations.ResidualsS[row] - errorsS[equations.Rows[row].FirstRay] + errorsS[equations.Rows[row].SecondRay];

    /// <summary>Fits the residuals as differences of onset errors, by a few half steps of Jacobi's method.</summary>
    private void FitErrors()
    {
        const int Steps = 8;
        for (int step = 0; step < Steps; step++)
        {
            double[] sums = SumByRay((row, weight) => weight * weight * RestS(row), secondSign: -1);
            for (int ray = 0; ray < sums.Length; ray++)
                errorsS[ray] += weights[ray] > 0 ? sums[ray] / weights[ray] / 2 : 0;
        }
    }

    /// <summary>
    /// Even perfect onsets would seem to have errors, from the mean of their links' rests. This is the share beyond that.
    /// </summary>
    private double OwnShare()
    {
        double[] noise = SumByRay((row, weight) => weight * weight * RestS(row) is var pull ? pull * pull : 0);
        double fromLinks = 0, whole = 0;
        for (int ray = 0; ray < weights.Length; ray++)
        {
            fromLinks += weights[ray] > 0 ? noise[ray] / weights[ray] : 0;
            whole += weights[ray] * errorsS[ray] * errorsS[ray];
        }

        return whole > fromLinks ? 1 - fromLinks / whole : 0;
    }

    /// <param name="term">From a row's number and weight.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] SumByRay(Func<int, double, double> term, double secondSign = 1)
    {
        double[] sums = new double[equations.Rays.Count];
        foreach (var (from, to) in blocks)
        {
            for (int row = from; row < to; row++)
            {
                var (first, second, weight) = equations.Rows[row];
                double value = term(row, weight);
                sums[first] += value;
                sums[second] += secondSign * value;
            }
        }

        return sums;
    }
}
