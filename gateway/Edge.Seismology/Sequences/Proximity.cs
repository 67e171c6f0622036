namespace Edge.Seismology.Sequences;

/// <summary>
/// η = t r^d 10^(-b m) from an event to a later one, with t in years, r in km and m the earlier one's magnitude (Baiesi and
/// Paczuski 2004; Zaliapin and Ben-Zion 2013).
/// </summary>
/// <param name="IsHypocentral">Whether r runs between hypocentres, and not along the surface.</param>
internal sealed record Proximity(double B = Proximity.UsualB, double D = Proximity.UsualD, bool IsHypocentral = false)
{
    public const double UsualB = 1, UsualD = 1.6;

    /// <summary>
    /// Or an event would be the child of any earlier one that was rounded to the same coordinates, however old.
    /// </summary>
    public const double LeastKm = 0.01;

    public const double EarthRadiusKm = 6371;

    /// <summary>r, from the straight line between two points of a spherical earth.</summary>
    public double DistanceKm(double chordKm) =>
        Math.Max(LeastKm, IsHypocentral ? chordKm : 2 * EarthRadiusKm * Math.Asin(Math.Min(1, chordKm / (2 * EarthRadiusKm))));

    public Link Link(int parent, double magnitude, double years, double distanceKm) =>
        new(parent, Math.Log10(years) - B * magnitude / 2, D * Math.Log10(distanceKm) - B * magnitude / 2);
}

/// <summary>
/// From an event to its nearest earlier neighbour. Time and distance are each rescaled by half of the magnitude's term.
/// </summary>
internal readonly record struct Link(int Parent, double Log10Time, double Log10Distance)
{
    public double Log10Eta => Log10Time + Log10Distance;
}
