using static System.Math;

namespace Edge.Seismology.Mechanisms;

/// <summary>The far-field amplitudes along one ray, each -1 to 1.</summary>
/// <param name="P">Positive away from the source: a compression.</param>
/// <param name="SV">Positive towards a greater take-off angle.</param>
/// <param name="SH">Positive towards a greater azimuth.</param>
internal readonly record struct Radiation(double P, double SV, double SH);

/// <summary>The orientation of a shear source, in the frame north, east, down of Aki and Richards (2002, chapter 4).</summary>
/// <param name="Normal">The fault's unit normal.</param>
/// <param name="Slip">The unit motion of the side that the normal points into.</param>
internal readonly record struct DoubleCouple(Direction Normal, Direction Slip)
{
    public NodalPlane Plane
    {
        get
        {
            var (normal, slip) = Normal.Down > 0 ? (-Normal, -Slip) : (Normal, Slip);
            double strikeDeg = (double.RadiansToDegrees(Atan2(-normal.North, normal.East)) + 360) % 360;
            var alongStrike = Direction.OfRay(strikeDeg, 90);
            return new NodalPlane(
                strikeDeg,
                90 - normal.Axis.PlungeDeg,
                double.RadiansToDegrees(Atan2(slip.Dot(normal.Cross(alongStrike)), slip.Dot(alongStrike))));
        }
    }

    /// <summary>The same source with the other plane as its fault.</summary>
    public DoubleCouple Auxiliary() => new(Slip, Normal);

    public NodalPlane AuxiliaryPlane => Auxiliary().Plane;

    /// <summary>The middle of the quadrants of dilatation.</summary>
    public Direction P => (Normal - Slip) * Sqrt(0.5);

    /// <summary>The middle of the quadrants of compression.</summary>
    public Direction T => (Normal + Slip) * Sqrt(0.5);

    /// <summary>Where the nodal planes meet.</summary>
    public Direction B => Normal.Cross(Slip);

    public static DoubleCouple From(NodalPlane plane)
    {
        var alongStrike = Direction.OfRay(plane.StrikeDeg, 90);
        var upDip = Direction.OfRay(plane.StrikeDeg - 90, 90 + plane.DipDeg);
        var (sinRake, cosRake) = double.SinCosPi(plane.RakeDeg / 180);
        return new DoubleCouple(alongStrike.Cross(upDip), alongStrike * cosRake + upDip * sinRake);
    }

    /// <summary>From perpendicular unit axes.</summary>
    public static DoubleCouple FromAxes(Direction p, Direction t) => new((t + p) * Sqrt(0.5), (t - p) * Sqrt(0.5));

    public Radiation Radiation(double azimuthDeg, double takeoffDeg)
    {
        var ray = Direction.OfRay(azimuthDeg, takeoffDeg);
        var motion = Slip * ray.Dot(Normal) + Normal * ray.Dot(Slip);
        return new Radiation(
            motion.Dot(ray),
            motion.Dot(Direction.OfRay(azimuthDeg, takeoffDeg + 90)),
            motion.Dot(Direction.OfRay(azimuthDeg + 90, 90)));
    }

    /// <summary>The same source, with its normal and slip swapped or reversed so that they lie nearest to another's.</summary>
    public DoubleCouple AlignedWith(DoubleCouple other)
    {
        double normals = Normal.Dot(other.Normal), slips = Slip.Dot(other.Slip);
        double normalSlip = Normal.Dot(other.Slip), slipNormal = Slip.Dot(other.Normal);
        double nulls = normals * slips - normalSlip * slipNormal;
        return Abs(normals + slips) + nulls >= Abs(normalSlip + slipNormal) - nulls
            ? normals + slips >= 0 ? this : new DoubleCouple(-Normal, -Slip)
            : normalSlip + slipNormal >= 0 ? new DoubleCouple(Slip, Normal) : new DoubleCouple(-Slip, -Normal);
    }

    /// <summary>The least rotation that turns one double couple into the other, 0 to 120 (Kagan 1991).</summary>
    public double KaganAngleDegTo(DoubleCouple other)
    {
        // A half turn about any axis changes nothing, so the rotation's trace is the best of four.
        double p = P.Dot(other.P), t = T.Dot(other.T), b = B.Dot(other.B);
        double trace = Max(Abs(p + t) + b, Abs(p - t) - b);
        return double.RadiansToDegrees(Acos(Min(1, (trace - 1) / 2)));
    }
}
