using System.Runtime.InteropServices;
using Edge.Seismology.Events;
using Edge.Seismology.Location;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>Errors from solving the last step again for resampled residuals. The same data always give the same answer.</summary>
internal static class Bootstrap
{
    /// <summary>Each event's covariance about the cluster's mean.</summary>
    /// <param name="solve">From Aᵀ times weighted residuals to the change of the unknowns.</param>
    /// <param name="isRelocated">Which events count towards that mean.</param>
    public static ErrorEllipsoid[] Covariances(
        Equations equations, Weigher weigher, Func<double[], double[]> solve, bool[] isRelocated, int samples,
        Action<double> report, CancellationToken stop)
    {
        double[] leverages = Leverages(equations);
        ResidualSample[] kinds =
            [.. equations.Blocks.Select(block => block.Pair.Kind).Distinct()
                .Select(kind => new ResidualSample(equations, kind, weigher, leverages))];

        var sums = new NormalMatrix[isRelocated.Length];
        double[][] batch = new double[Environment.ProcessorCount][];
        var rooms = new (double[] DrawnS, double[] Gathered)?[batch.Length];
        for (int done = 0; done < samples; done += batch.Length)
        {
            report((double)done / samples);
            int size = Math.Min(batch.Length, samples - done);
            Parallel.For(0, size, Cores.Until(stop), i => batch[i] = solve(Draw(new Random(done + i), worker: i)));
            foreach (double[] shifts in batch[..size])
                AddScatter(MemoryMarshal.Cast<double, Hypocentre>(shifts), isRelocated, 1.0 / samples, sums);
        }

        return Array.ConvertAll(sums, sum => sum.ToEllipsoid());

        double[] Draw(Random random, int worker)
        {
            var (drawnS, gathered) = rooms[worker] ??= (new double[leverages.Length], new double[leverages.Length]);
            double[] right = new double[equations.Unknowns];
            Array.Clear(gathered);
            foreach (var kind in kinds)
                kind.Draw(random, drawnS, gathered);
            equations.Rays.Gather(gathered, right);
            return right;
        }
    }

    private static void AddScatter(ReadOnlySpan<Hypocentre> moves, bool[] isRelocated, double weight, NormalMatrix[] sums)
    {
        Hypocentre mean = default;
        double share = 1.0 / isRelocated.AsSpan().Count(true);
        for (int member = 0; member < moves.Length; member++)
            mean = mean.Plus(moves[member], isRelocated[member] ? share : 0);
        for (int member = 0; member < moves.Length; member++)
            sums[member].AddOuterProduct(moves[member].Plus(mean, -1), weight);
    }

    /// <summary>The diagonal of each event's hat matrix, for a unit of weight, with its neighbours held still.</summary>
    private static double[] Leverages(Equations equations)
    {
        double[] weights = equations.RayWeights(), leverages = new double[weights.Length];
        for (int member = 0; member < equations.Rays.EventCount; member++)
        {
            var (from, to) = equations.Rays.Of(member);
            NormalMatrix normal = default;
            for (int ray = from; ray < to; ray++)
                normal.AddOuterProduct(Gradient(ray), weights[ray]);

            // An event with too few rays would leave it singular.
            normal.AddToDiagonal(1e-9 * normal.At(3, 3) + 1e-100);
            var inverse = normal.Inverse();
            for (int ray = from; ray < to; ray++)
                leverages[ray] = inverse.QuadraticForm(Gradient(ray));
        }

        return leverages;

        Hypocentre Gradient(int ray) => equations.Rays.Gradient(ray) is var g ? new(g[0], g[1], g[2], g[3]) : default;
    }
}
