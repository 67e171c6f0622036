using MathNet.Numerics.LinearAlgebra;

namespace Edge.Seismology.Velocities;

/// <summary>
/// Solves the reduced system with its prior. The delays are eliminated in their turn, which leaves the damping and the rule
/// against low-velocity layers to a system as small as the model.
/// </summary>
internal sealed class CrustStep
{
    private readonly Crust crust;
    private readonly CrustPrior prior;
    private readonly Matrix<double> normal, delayResponse;
    private readonly Vector<double> descent, delayChange;

    public CrustStep(ReducedSystem system, Crust crust, CrustPrior prior)
    {
        (this.crust, this.prior) = (crust, prior);
        int velocities = crust.VelocitiesKmS.Length, delays = system.Size - velocities;
        double[] lower = system.WithVelocities;
        var own = CreateMatrix.Dense(velocities, velocities, (i, j) => lower[Math.Max(i, j) * velocities + Math.Min(i, j)]);
        var coupling = CreateMatrix.Dense(delays, velocities, (i, j) => lower[(velocities + i) * velocities + j]);
        var slope = CreateVector.DenseOfArray(system.Descent);
        prior.AddTo(own, slope, crust);

        var factor = system.AmongDelays.Cholesky(prior.DelayPrecisions);
        delayResponse = CreateMatrix.DenseOfColumnArrays(coupling.ToColumnArrays().Select(column => factor.Solve(column)));
        delayChange = CreateVector.DenseOfArray(factor.Solve(slope.ToArray().AsSpan(velocities)));
        normal = own - coupling.TransposeThisAndMultiply(delayResponse);
        descent = slope.SubVector(0, velocities) - coupling.TransposeThisAndMultiply(delayChange);
    }

    /// <summary>Of each velocity's logarithm, with the hypocentres and the delays free.</summary>
    public double[] Sigmas => [.. normal.Inverse().Diagonal().Select(variance => Math.Sqrt(Math.Max(0, variance)))];

    /// <summary>Adds a spring that pulls the difference of two unknowns towards zero from its present value.</summary>
    public static void Tie(Matrix<double> normal, Vector<double> descent, int a, int b, double difference, double stiffness)
    {
        (normal[a, a], normal[b, b]) = (normal[a, a] + stiffness, normal[b, b] + stiffness);
        (normal[a, b], normal[b, a]) = (normal[a, b] - stiffness, normal[b, a] - stiffness);
        (descent[a], descent[b]) = (descent[a] - stiffness * difference, descent[b] + stiffness * difference);
    }

    /// <summary>The best change of all the unknowns in which no velocity changes by more than a given share.</summary>
    public double[] Within(double share)
    {
        var change = Constrained(0);
        for (double damping = 1 / (share * share); change.AbsoluteMaximum() > share; damping *= 3)
            change = Constrained(damping);
        return [.. change, .. delayChange - delayResponse * change];
    }

    /// <summary>Ties together the layers that would otherwise slow with depth, until that set of ties stands.</summary>
    private Vector<double> Constrained(double damping)
    {
        const double Stiff = 1e11;
        double Rise(int i) => Math.Log(crust.VelocitiesKmS[i] / crust.VelocitiesKmS[i - 1]);
        int[] tied = [];
        for (int round = 0; ; round++)
        {
            var (matrix, slope) = (normal + CreateMatrix.DenseDiagonal(normal.RowCount, damping), descent.Clone());
            foreach (int i in tied)
                Tie(matrix, slope, i, i - 1, Rise(i), Stiff);
            var change = matrix.Cholesky().Solve(slope);
            int[] falling = Array.FindAll(prior.Rising, i => Rise(i) + change[i] - change[i - 1] < 0);
            if (falling.SequenceEqual(tied) || round > normal.RowCount)
                return change;
            tied = falling;
        }
    }
}
