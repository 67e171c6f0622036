namespace Edge.Seismology.TravelTimes;

/// <summary>The first ray to arrive from a source at a sensor.</summary>
/// <param name="HorizontalSlownessSKm">The ray parameter: the change of time with epicentral distance.</param>
/// <param name="VerticalSlownessSKm">The change of time with source depth; positive for a ray that leaves upwards.</param>
public readonly record struct Ray(double TimeS, double HorizontalSlownessSKm, double VerticalSlownessSKm)
{
    /// <summary>From straight down, so over 90 for a ray that leaves upwards.</summary>
    public double TakeoffDeg => double.RadiansToDegrees(Math.Atan2(HorizontalSlownessSKm, -VerticalSlownessSKm));
}
