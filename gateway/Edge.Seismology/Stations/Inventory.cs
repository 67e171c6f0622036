using Edge.Seismology.Time;

namespace Edge.Seismology.Stations;

/// <summary>The sites of an array.</summary>
public sealed class Inventory(IReadOnlyList<Site> sites)
{
    private readonly ILookup<string, Site> byCode = sites.ToLookup(site => site.Station.Code, StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, Site> byOtherCode =
        sites.Where(site => site.RecordedAs != "").ToLookup(site => site.RecordedAs, StringComparer.OrdinalIgnoreCase);

    /// <summary>One for each epoch of each station.</summary>
    public IReadOnlyList<Site> Sites => sites;

    /// <summary>
    /// The site that a name stands for at some time; null if there is none, or if several networks use the code.
    /// </summary>
    public Site? Find(StationId station, SeismicTime time)
    {
        Site? found = null;
        int matches = 0;
        foreach (var site in byCode[station.Code])
        {
            if (!site.Epoch.Contains(time) || !site.Station.Matches(station))
                continue;
            if (site.Station == station)
                return site;
            found = site;
            matches++;
        }

        return matches switch { 0 => Renamed(station, time), 1 => found, _ => null };
    }

    /// <summary>Every epoch of the stations that a name may stand for.</summary>
    internal IEnumerable<Site> EpochsOf(StationId station) => byCode[station.Code].Where(site => site.Station.Matches(station));

    /// <summary>The name of a station that was not found, with the reason if it is listed after all.</summary>
    internal string Explain(StationId missing) => EpochsOf(missing).Select(site => site.Station).Distinct().ToList() switch
    {
        [] => $"{missing}",
        [_] => $"{missing} (listed only for other dates)",
        var namesakes => $"{missing} (which could be {string.Join(" or ", namesakes)})",
    };

    private Site? Renamed(StationId station, SeismicTime time) => byOtherCode[station.Code]
        .Where(site => site.Epoch.Contains(time) && station.Matches(site.Station with { Code = site.RecordedAs }))
        .ToList() is [var only] ? only : null;
}
