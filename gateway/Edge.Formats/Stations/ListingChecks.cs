using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.Stations;

/// <summary>Refuses a station file whose entries cannot be true, or cannot all be.</summary>
internal static class ListingChecks
{
    private const double LowestM = -12_000, HighestM = 9_000;
    private const int MostEpochs = 5000;

    /// <summary>Epochs given to the day often share the day of the move.</summary>
    private const double HandoverS = 86_400;

    /// <summary>
    /// The entries at 0° N 0° E, which stands for "unknown" except in an array that really is around that point.
    /// </summary>
    public static IEnumerable<SiteListing> Unplaced(IReadOnlyList<SiteListing> listings) =>
        listings.Any(listing => double.Hypot(listing.Site.Position.LatitudeDeg, listing.Site.Position.LongitudeDeg) > 5)
            ? listings.Where(listing => listing.Site.Position == new GeoPoint(0, 0))
            : [];

    public static void Apply(string path, IReadOnlyList<SiteListing> listings)
    {
        if (Unplaced(listings).FirstOrDefault() is var (unplaced, line, _))
            throw new InputException(path, line, $"station {unplaced.Station} has no coordinates: both are 0");

        var sensors = listings.Where(listing => listing.Channel is not { IsVertical: false })
            .GroupBy(listing => (listing.Site.Station, listing.Channel?.Location, listing.Channel?.Code));
        foreach (var sensor in sensors)
        {
            List<SiteListing> earlier = [];
            foreach (var listing in sensor.DistinctBy(listing => listing.Site))
            {
                string? fault = Fault(listing.Site)
                    ?? (earlier.Count == MostEpochs ? $"has more than the limit of {MostEpochs:N0} epochs" : null)
                    ?? earlier.Select(other => Contradiction(listing.Site, other)).FirstOrDefault(cause => cause is not null);
                if (fault is not null)
                    throw new InputException(path, listing.Line, $"station {listing.Site.Station} {fault}");
                earlier.Add(listing);
            }
        }
    }

    private static string? Fault(Site site) => site switch
    {
        { Station.Code: "" } => "has no code",
        { ElevationM: < LowestM or > HighestM } => $"has an impossible elevation of {site.ElevationM} m",
        _ when site.Epoch.End < site.Epoch.Start => "has an epoch that ends before it starts",
        _ => null,
    };

    private static string? Contradiction(Site site, SiteListing earlier)
    {
        var other = earlier.Site;
        double sharedS = SeismicTime.Min(site.Epoch.End, other.Epoch.End) - SeismicTime.Max(site.Epoch.Start, other.Epoch.Start);
        if (sharedS <= HandoverS)
            return null;

        string? difference = Places.AreApart(site, other) ? $"at another place, {Places.ApartM(site, other):F0} m away"
            : site.Reversed != other.Reversed ? "with the opposite polarity"
            : site.AzimuthDeg != other.AzimuthDeg ? "with another azimuth"
            : null;
        return difference is null
            ? null
            : $"is already on line {earlier.Line} {difference}; remove one, or give them start and end times that do not overlap";
    }
}
