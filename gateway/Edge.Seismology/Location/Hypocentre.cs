using System.Runtime.CompilerServices;
using Edge.Seismology.Geometry;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Location;

/// <summary>The four unknowns of a location in a local frame, or a change or a gradient of them.</summary>
internal readonly record struct Hypocentre(double EastKm, double NorthKm, double DepthKm, double TimeS)
{
    public const int Unknowns = 4;
    public const int DepthIndex = 2;

    public Offset Epicentre => new(EastKm, NorthKm);

    public double this[int index] => index switch { 0 => EastKm, 1 => NorthKm, DepthIndex => DepthKm, _ => TimeS };

    /// <summary>At the zero of time.</summary>
    public static Hypocentre Of(LocalFrame frame, GeoPoint epicentre, double depthKm)
    {
        var (eastKm, northKm) = frame.ToLocal(epicentre);
        return new Hypocentre(eastKm, northKm, depthKm, 0);
    }

    public static double SeparationKm(Hypocentre a, Hypocentre b)
    {
        var (eastKm, northKm, downKm, _) = a.Plus(b, -1);
        return Math.Sqrt(eastKm * eastKm + northKm * northKm + downKm * downKm);
    }

    /// <summary>How a ray's arrival time changes with each unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hypocentre Gradient(Ray ray, Offset toSensor)
    {
        double perKm = -ray.HorizontalSlownessSKm / double.MaxNative(1e-9, toSensor.LengthKm);
        return new Hypocentre(perKm * toSensor.EastKm, perKm * toSensor.NorthKm, ray.VerticalSlownessSKm, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Hypocentre other) =>
        EastKm * other.EastKm + NorthKm * other.NorthKm + DepthKm * other.DepthKm + TimeS * other.TimeS;

    public Hypocentre Plus(Hypocentre step, double times) => new(
        EastKm + times * step.EastKm, NorthKm + times * step.NorthKm, DepthKm + times * step.DepthKm, TimeS + times * step.TimeS);
}
