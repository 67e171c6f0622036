using Edge.Seismology.Stations;

namespace Edge.Formats.Stations;

/// <summary>Whether a station that is listed twice has moved.</summary>
internal static class Places
{
    /// <summary>Two surveys of one site agree this well.</summary>
    private const double SamePlaceM = 20;

    public static bool AreApart(Site a, Site b) => ApartM(a, b) > SamePlaceM;

    public static double ApartM(Site a, Site b) =>
        double.Hypot(1000 * a.Position.DistanceKmTo(b.Position), a.ElevationM - b.ElevationM);
}
