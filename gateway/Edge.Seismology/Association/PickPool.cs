using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Association;

/// <summary>The picks of an array that no event has claimed yet.</summary>
internal sealed class PickPool
{
    private readonly ArrayExtent array;
    private readonly Dictionary<Site, StationPicks> stations = new(ReferenceEqualityComparer.Instance);

    public PickPool(ArrayExtent array, IEnumerable<Observation> observations, Standard standard)
    {
        (this.array, Standard) = (array, standard);
        foreach (var observation in observations.OrderBy(seen => seen.Pick.Time).ThenBy(seen => seen.Pick.Phase))
            this[observation.Site].Add(observation);
        IsDense = stations.Count > ArrayExtent.Neighbourhood;
    }

    /// <summary>By the stations that have picks, since an inventory may list many that are not recording.</summary>
    public bool IsDense { get; }

    public Standard Standard { get; }

    /// <summary>In an order that does not depend on how they came.</summary>
    public IEnumerable<Observation> Free => array.Sites.SelectMany(site => this[site].Free);

    public StationPicks this[Site site] =>
        stations.TryGetValue(site, out var picks) ? picks : stations[site] = new StationPicks();

    public bool IsFree(Observation observation) => !this[observation.Site].IsClaimed(observation.Pick.Time);

    /// <summary>A pick newly read in the waveforms, unless an accepted event accounts for it.</summary>
    public Observation? IfFree(Site site, Pick? pick) =>
        pick is null || this[site].IsClaimed(pick.Time) ? null : new Observation(pick, site);

    /// <summary>A distant earthquake shakes the whole array for long after its first wave.</summary>
    public void ShakeAll(SeismicTime from)
    {
        foreach (var site in array.Sites)
            this[site].Shake(TimeWindow.Around(from, 0, 120));
    }

    /// <summary>Takes out an accepted event's picks, and any other onset at the times of its waves.</summary>
    public void Claim(Solution solution)
    {
        var origin = solution.Origin;
        var read = origin.Arrivals.Where(arrival => arrival.IsUsed || arrival.Pick.HasPoorClock)
            .ToLookup(arrival => arrival.Pick.Station, arrival => arrival.Pick);
        double reachKm = 2 * origin.UsedArrivals.Select(arrival => arrival.DistanceKm).DefaultIfEmpty().Max();
        var around = new LocalFrame(origin.Epicentre);
        foreach (var site in solution.Outwards(array).TakeWhile(site => around.ToLocal(site.Position).LengthKm <= reachKm))
        {
            // Triggers come late more often than early: on a weak onset they wait for the wave to grow.
            var (p, s) = solution.Predict(site);
            this[site].Claim(TimeWindow.Around(p.Time, 2.5 * p.SigmaS, 4 * p.SigmaS));
            this[site].Claim(TimeWindow.Around(s.Time, 2.5 * s.SigmaS, 4 * s.SigmaS));
            foreach (var pick in read[site.Station])
                this[site].Claim(TimeWindow.Around(pick.Time, 2 * pick.UncertaintyS, 2 * pick.UncertaintyS + 1e-6));
            if (read.Contains(site.Station))
                this[site].Shake(new TimeWindow(p.Time, s.Time.AddSeconds(0.5 * s.TravelTimeS)));
        }
    }
}
