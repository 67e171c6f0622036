using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Association;

/// <summary>
/// Thins out the anchors in an event's coda, of which a dense array has hundreds. A new wave front reaches a station's next
/// neighbours too, and one anchor among them finds all that the others would.
/// </summary>
internal sealed class Sieve(ArrayExtent array, PickPool pool)
{
    private const int Neighbours = 8, LeastAgreeing = 2;

    /// <summary>No first wave crosses the ground more slowly.</summary>
    private const double SlowestKmS = 3;

    private const double ReadingS = 0.1;

    private readonly Dictionary<Site, SeismicTime> lastPassed = new(ReferenceEqualityComparer.Instance);

    /// <summary>Anchors must come in order of time.</summary>
    public bool Passes(Observation anchor)
    {
        if (!pool.IsDense || !IsShaken(anchor.Site))
            return true;

        int agreeing = 0;
        foreach (var site in array.Around(anchor.Site).Skip(1).Where(IsShaken).Take(Neighbours))
        {
            double crossingS = ReadingS + array.SeparationKm(anchor.Site, site) / SlowestKmS;
            if (lastPassed.TryGetValue(site, out var passed) && anchor.Pick.Time - passed < crossingS / 2)
                return false;
            agreeing += pool[site].Within(TimeWindow.Around(anchor.Pick.Time, 0, crossingS)).IsEmpty ? 0 : 1;
        }

        if (agreeing >= LeastAgreeing)
            lastPassed[anchor.Site] = anchor.Pick.Time;
        return agreeing >= LeastAgreeing;

        bool IsShaken(Site site) => pool[site].IsShaken(anchor.Pick.Time);
    }
}
