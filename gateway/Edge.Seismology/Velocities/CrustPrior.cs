using Edge.Seismology.Events;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Seismology.Velocities;

/// <summary>
/// What is believed before the readings are seen: that the crust is loosely like a given one. It takes the place of damping,
/// and holds only what the readings leave free.
/// </summary>
internal sealed class CrustPrior
{
    /// <summary>Standard deviations of natural logarithms, and so nearly shares.</summary>
    private const double VelocitySigma = 0.1, VpVsSigma = 0.07;

    /// <summary>The standard deviation of what is not solved for.</summary>
    private const double Held = 1e-7;

    private const double LeastVpVs = 1.2, FastestKmS = 10;

    private readonly Crust centre;
    private readonly double[] precisions;
    private readonly double vpVsPrecision;

    /// <param name="delaySigmaS">How large a P delay is expected to be.</param>
    /// <param name="redundancy">How many readings are worth one independent reading. It counts that many times over.</param>
    public CrustPrior(Crust centre, InversionSettings settings, double delaySigmaS, double redundancy)
    {
        this.centre = centre;
        int layers = centre.Layers;
        bool IsSolved(int i) => settings.SolvesVelocities
            && !settings.HeldLayers.Contains((i < layers ? Phase.P : Phase.S, centre.TopsKm[i % layers]));
        double VelocitySigmaOf(int i) =>
            IsSolved(i) ? (i < layers ? VelocitySigma : 3 * VelocitySigma) / Math.Sqrt(redundancy) : Held;
        double DelaySigmaOf(int i) => settings.SolvesDelays ? delaySigmaS * (1 + i % 2) : Held;
        precisions =
        [
            .. Enumerable.Range(0, 2 * layers).Select(i => Math.Pow(VelocitySigmaOf(i), -2)),
            .. Enumerable.Range(0, centre.DelaysS.Length).Select(i => Math.Pow(DelaySigmaOf(i), -2)),
        ];
        vpVsPrecision = settings.HoldsVpVs ? 1e10 : redundancy / (VpVsSigma * VpVsSigma);
        Rising = settings.AllowsLowVelocityLayers ? [] :
        [
            .. Enumerable.Range(0, 2 * layers)
                .Where(i => i % layers > 0 && centre.VelocitiesKmS[i] >= centre.VelocitiesKmS[i - 1]),
        ];
    }

    /// <summary>The velocities that may not be less than the one above.</summary>
    public int[] Rising { get; }

    public ReadOnlySpan<double> DelayPrecisions => precisions.AsSpan(2 * centre.Layers);

    public bool IsHeld(int unknown) => precisions[unknown] > 0.5 / (Held * Held);

    /// <summary>The negative log-probability, up to a constant.</summary>
    public double Misfit(Crust crust)
    {
        double[] departures = Departures(crust);
        double misfit = 0;
        for (int i = 0; i < departures.Length; i++)
            misfit += precisions[i] * departures[i] * departures[i] / 2;
        for (int p = 0; p < centre.Layers; p++)
            misfit += vpVsPrecision * Math.Pow(departures[p] - departures[centre.Layers + p], 2) / 2;
        return misfit;
    }

    /// <summary>Adds its slope, and the velocities' part of its curvature, to the readings' normal equations.</summary>
    public void AddTo(Matrix<double> normal, Vector<double> descent, Crust crust)
    {
        double[] departures = Departures(crust);
        for (int i = 0; i < departures.Length; i++)
            descent[i] -= precisions[i] * departures[i];
        for (int i = 0; i < normal.RowCount; i++)
            normal[i, i] += precisions[i];
        for (int p = 0, s = centre.Layers; p < centre.Layers; p++, s++)
            CrustStep.Tie(normal, descent, p, s, departures[p] - departures[s], vpVsPrecision);
    }

    /// <summary>The crust after a change of the unknowns, made exactly to keep the rules.</summary>
    public Crust Changed(Crust crust, double[] change)
    {
        int layers = crust.Layers;
        double[] velocities = [.. crust.VelocitiesKmS], delays = [.. crust.DelaysS];
        for (int i = 0; i < velocities.Length; i++)
        {
            if (IsHeld(i))
                continue;
            double mostKmS = i < layers ? FastestKmS : velocities[i - layers] / LeastVpVs;
            double leastKmS = Rising.Contains(i) ? velocities[i - 1] : 0;
            velocities[i] = Math.Max(leastKmS, Math.Min(velocities[i] * Math.Exp(change[i]), mostKmS));
        }

        for (int i = 0; i < delays.Length; i++)
            delays[i] += IsHeld(velocities.Length + i) ? 0 : change[velocities.Length + i];
        return new Crust(crust.TopsKm, velocities, delays);
    }

    private double[] Departures(Crust crust) =>
    [
        .. crust.VelocitiesKmS.Select((velocity, i) => Math.Log(velocity / centre.VelocitiesKmS[i])),
        .. crust.DelaysS.Select((delayS, i) => delayS - centre.DelaysS[i]),
    ];
}
