namespace Edge.Seismology.Events;

/// <summary>How well an <see cref="Origin"/> is located, without the arrivals that tell it.</summary>
/// <param name="Class">A (best) to D.</param>
internal sealed record LocationQuality(
    char Class, int PhaseCount, double GapDeg, double RmsS, double NearestStationKm, ErrorEllipsoid? Uncertainty)
{
    public static LocationQuality Of(Origin origin) =>
        new(origin.Quality, origin.PhaseCount, origin.GapDeg, origin.RmsS, origin.NearestStationKm, origin.Uncertainty);
}
