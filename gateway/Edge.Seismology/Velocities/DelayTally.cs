using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Velocities;

/// <summary>How many readings each delay rests on, and the delays as they are reported.</summary>
internal sealed class DelayTally
{
    private readonly Site[] sites;
    private readonly int[] counts;

    public DelayTally(Site[] sites, IEnumerable<Gather> gathers)
    {
        (this.sites, counts) = (sites, new int[2 * sites.Length]);
        foreach (var gather in gathers)
        {
            foreach (ref readonly var reading in gather.Readings.AsSpan())
                counts[reading.Delay] += reading.Weight > 0 ? 1 : 0;
        }
    }

    /// <summary>The station that is wished for if it has P readings, or else the one with most.</summary>
    /// <param name="order">Of equals, the first in it is taken.</param>
    public int Reference(StationId? wished, Site[] order) => order.Select(site => Array.IndexOf(sites, site)).MaxBy(station =>
        Count(station, Phase.P) > 0 && wished?.Matches(sites[station].Station) == true ? int.MaxValue : Count(station, Phase.P));

    /// <summary>
    /// A time that is added to every delay and taken from every origin changes nothing. So the delays are solved for about
    /// their mean, and only then moved so that the reference has no P delay. A phase that a station never read follows the other.
    /// </summary>
    public (Crust Crust, double ShiftS) Referred(Crust crust, int reference, Crust given)
    {
        double shiftS = crust.DelaysS[Crust.DelayIndex(reference, Phase.P)];
        double vpVs = crust.VelocitiesKmS[0] / crust.VelocitiesKmS[crust.Layers];
        double[] delaysS = [.. crust.DelaysS];
        for (int station = 0; station < sites.Length; station++)
        {
            int p = Crust.DelayIndex(station, Phase.P), s = Crust.DelayIndex(station, Phase.S);
            if (counts[s] == 0)
                delaysS[s] += (delaysS[p] - given.DelaysS[p]) * vpVs;
            else if (counts[p] == 0)
                delaysS[p] += (delaysS[s] - given.DelaysS[s]) / vpVs;
        }

        return (new Crust(crust.TopsKm, crust.VelocitiesKmS, Array.ConvertAll(delaysS, delayS => delayS - shiftS)), shiftS);
    }

    public SolvedStation[] Stations(Crust crust) =>
    [
        .. sites.Select((site, station) => new SolvedStation(
                site,
                new StationDelay(
                    site.Station, crust.DelaysS[Crust.DelayIndex(station, Phase.P)],
                    crust.DelaysS[Crust.DelayIndex(station, Phase.S)]),
                Count(station, Phase.P), Count(station, Phase.S)))
            .OrderBy(solved => $"{solved.Site.Station}", StringComparer.Ordinal),
    ];

    private int Count(int station, Phase phase) => counts[Crust.DelayIndex(station, phase)];
}
