namespace Edge.Seismology.Geometry;

/// <summary>A place on the WGS 84 ellipsoid, north and east positive.</summary>
public readonly record struct GeoPoint(double LatitudeDeg, double LongitudeDeg)
{
    /// <summary>The distance along the surface, within a metre in 100 km at regional range.</summary>
    public double DistanceKmTo(GeoPoint other) => new LocalFrame(this).ToLocal(other).LengthKm;

    /// <summary>The direction in which to set out, clockwise from north, 0 to 360.</summary>
    public double AzimuthDegTo(GeoPoint other) => new LocalFrame(this).ToLocal(other).AzimuthDeg;
}
