using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Association;

/// <summary>
/// Supposes that one pick, the anchor, is an event's first. Each node of the grid beneath its station then implies an
/// origin time, and the later picks nearby vote for the nodes that predict them.
/// </summary>
internal sealed class Nucleator(ArrayExtent array, Medium medium)
{
    private const int MostStations = 20;

    /// <summary>Enough for the grids of a hundred stations. Those of many hundreds would never stay, so few are kept.</summary>
    private readonly int mostCachedTimes = array.Sites.Count <= 300 ? 24_000_000 : 6_000_000;
    private readonly Dictionary<Site, SourceGrid> grids = new(ReferenceEqualityComparer.Instance);
    private Ballot? ballot;

    /// <summary>The longest that an event's picks can trail its first.</summary>
    public double SpanS { get; } =
        medium.From(array.Frame.ToGeographic(default)).Tracer.Trace(Phase.S, array.ReachKm, 0, 0).TimeS;

    public Nucleus? Around(Observation anchor, PickPool pool)
    {
        var window = TimeWindow.Around(anchor.Pick.Time, 0, SpanS);
        ballot = new Ballot(GridBeneath(anchor.Site), anchor, pool.Standard, former: ballot);
        int stations = 0;
        foreach (var site in array.Around(anchor.Site))
        {
            if (ballot.Poll(site, pool[site], window) && ++stations == MostStations)
                break;
        }

        return stations < 2 ? null : ballot.Count();
    }

    private SourceGrid GridBeneath(Site site)
    {
        if (grids.TryGetValue(site, out var grid))
            return grid;
        if (grids.Values.Sum(held => held.Size) > mostCachedTimes)
            grids.Clear();
        return grids[site] = new SourceGrid(site, array, medium.From(site.Position));
    }
}
