using Edge.Seismology.Mechanisms;

namespace Edge.Seismology.Stress;

/// <summary>The one stress that best explains the slip of many earthquakes.</summary>
public sealed class RegionalStress
{
    private readonly StressInversion inversion;

    private RegionalStress(StressInversion inversion) => this.inversion = inversion;

    /// <summary>The axis of the greatest compression.</summary>
    public Axis Sigma1 => inversion.Stress.Sigma1.Axis;

    /// <summary>The intermediate axis.</summary>
    public Axis Sigma2 => inversion.Stress.Sigma2.Axis;

    /// <summary>The axis of the least compression.</summary>
    public Axis Sigma3 => inversion.Stress.Sigma3.Axis;

    /// <summary>(σ2 - σ1)/(σ3 - σ1): 0 where σ2 equals σ1, and 1 where it equals σ3.</summary>
    public double R => inversion.Stress.R;

    /// <summary>The mean of the least rotations that make the mechanisms fit. Under 6°, one stress explains them.</summary>
    public double MisfitDeg => inversion.MisfitDeg;

    /// <summary>By the method of Gephart and Forsyth (1984).</summary>
    /// <param name="mechanisms">Either nodal plane of each. All have the same weight.</param>
    /// <exception cref="ArgumentException">An angle is not finite.</exception>
    /// <exception cref="Studies.TooFewDataException">There are fewer than eight.</exception>
    public static RegionalStress Fit(IEnumerable<NodalPlane> mechanisms, CancellationToken cancellation = default)
    {
        WeightedMechanism[] alike =
        [
            .. mechanisms.Select(plane => double.IsFinite(plane.StrikeDeg + plane.DipDeg + plane.RakeDeg)
                ? new WeightedMechanism(DoubleCouple.From(plane))
                : throw new ArgumentException("A strike, a dip and a rake must be finite.", nameof(mechanisms))),
        ];
        return new RegionalStress(GephartForsyth.Invert(alike, cancellation));
    }
}
