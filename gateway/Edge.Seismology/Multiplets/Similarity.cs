namespace Edge.Seismology.Multiplets;

/// <summary>
/// How alike two events are: the median of their correlations at the nearest stations that they have in common. Of an
/// even number it is the lower middle one, so a link always rests on a majority.
/// </summary>
internal static class Similarity
{
    /// <summary>A cut at a dissimilarity of 0.3.</summary>
    public const double UsualThreshold = 0.7;

    private const int LeastStations = 2, MostStations = 7;

    /// <summary>Null for events that are far apart or share too few stations. The order of the two does not matter.</summary>
    public static double? Of(EventSignature a, EventSignature b)
    {
        var common = CommonStations(a, b);
        Span<double> coefficients = stackalloc double[common.Count];
        for (int i = 0; i < common.Count; i++)
            coefficients[i] = Coefficient(common[i]);
        coefficients.Sort();
        return common.Count == 0 ? null : coefficients[(common.Count - 1) / 2];
    }

    /// <summary>Whether <see cref="Of"/> reaches a threshold; it stops correlating once the majority is known.</summary>
    public static bool Reaches(EventSignature a, EventSignature b, double threshold)
    {
        var common = CommonStations(a, b);
        int majority = common.Count / 2 + 1, alike = 0;
        for (int i = 0; alike < majority && alike + common.Count - i >= majority; i++)
            alike += Coefficient(common[i]) >= threshold ? 1 : 0;
        return alike >= majority;
    }

    /// <summary>Whether their locations alone rule out that two events are alike.</summary>
    public static bool AreApart(EventSignature a, EventSignature b)
    {
        var (first, second) = a.Time <= b.Time ? (a, b) : (b, a);
        return a.IsLocated && b.IsLocated && first.Epicentre.DistanceKmTo(second.Epicentre) > first.ReachKm + second.ReachKm;
    }

    private static double Coefficient((StationSignature First, StationSignature Second) pair) =>
        pair.First.Match(pair.Second).Coefficient;

    private static List<(StationSignature, StationSignature)> CommonStations(EventSignature a, EventSignature b)
    {
        var (first, second) = a.Time <= b.Time ? (a, b) : (b, a);
        List<(StationSignature, StationSignature)> common = [];
        if (AreApart(a, b))
            return common;

        foreach (var station in first.Stations)
        {
            if (common.Count < MostStations && station.PartnerIn(second) is { } partner)
                common.Add((station, partner));
        }

        // One station is enough only where it is all that there is. Located events lack stations by their weakness, but
        // others also by what the user picked or recorded, so there it is enough that one of the two has no more.
        int available = a.IsLocated && b.IsLocated
            ? Math.Max(a.PickedStations, b.PickedStations)
            : Math.Min(a.PickedStations, b.PickedStations);
        return common.Count >= Math.Min(LeastStations, available) ? common : [];
    }
}
