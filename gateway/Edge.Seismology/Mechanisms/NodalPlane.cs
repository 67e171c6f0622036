namespace Edge.Seismology.Mechanisms;

/// <summary>A fault plane and its slip, after Aki and Richards: the plane dips to the right of its strike.</summary>
public readonly record struct NodalPlane(double StrikeDeg, double DipDeg, double RakeDeg)
{
    /// <summary>In whole degrees: 120/45/-90.</summary>
    internal string Label => $"{StrikeDeg:F0}/{DipDeg:F0}/{Rounding.Round(RakeDeg)}";

    /// <summary>The other plane of the same double couple.</summary>
    public NodalPlane Auxiliary() => DoubleCouple.From(this).AuxiliaryPlane;

    /// <summary>The least rotation that turns this double couple into another, 0 to 120 (Kagan 1991).</summary>
    public double KaganAngleDegTo(NodalPlane other) => DoubleCouple.From(this).KaganAngleDegTo(DoubleCouple.From(other));
}
