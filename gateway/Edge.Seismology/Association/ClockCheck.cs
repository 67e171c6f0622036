using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Picking;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Association;

/// <summary>
/// Looks for stations well within an event's range that have a clear P, but at the wrong time. Their clocks are off: they still
/// give an S-P time, and their onsets must not be left to make another event.
/// </summary>
internal sealed class ClockCheck(ArrayExtent array, PickPool pool, RecordShelf records)
{
    private const double LargestErrorS = 2, Clear = 0.85;

    /// <summary>The event's observations, with those of such stations replaced.</summary>
    public List<Observation> Revise(Solution solution)
    {
        double[] distancesKm = [.. solution.Origin.UsedArrivals.Select(arrival => arrival.DistanceKm).Order()];
        var used = solution.UsedObservations.ToLookup(seen => seen.Site);
        var replaced = solution.Outwards(array)
            .TakeWhile(site => solution.Origin.Epicentre.DistanceKmTo(site.Position) < distancesKm[2 * distancesKm.Length / 3])
            .Take(ArrayExtent.Neighbourhood)
            .Where(site => used[site].Count() < 2)
            .SelectMany(site => Read(site, solution, used[site].FirstOrDefault(seen => seen.Pick.Phase == Phase.P)?.Pick))
            .Select(seen => seen with { Pick = seen.Pick with { HasPoorClock = true } })
            .ToList();
        return [.. solution.Observations.Where(seen => !replaced.Exists(other => other.Site == seen.Site)), .. replaced];
    }

    /// <param name="timely">What was taken for its P; a clearer onset ahead of that shows it to be a later wave.</param>
    private Observation[] Read(Site site, Solution solution, Pick? timely)
    {
        var (p, s) = solution.Predict(site);
        double lateS = Math.Min(LargestErrorS, 0.6 * (s.Time - p.Time));
        var latest = timely?.Time.AddSeconds(-3 * p.SigmaS) ?? p.Time.AddSeconds(lateS);
        var first = Array.Find(
            pool[site].Within(new TimeWindow(p.Time.AddSeconds(-LargestErrorS), latest)).ToArray(),
            seen => seen.Pick is { Phase: Phase.P, Probability: >= Clear } && !(seen.Pick.SignalToNoise < timely?.SignalToNoise));
        if (first is null)
            return [];

        var record = records.Find(site.Station, p.Time, GuidedPicker.Needs(p, s));
        var shear = record is null ? null : new GuidedPicker(site.Station, record, p, s).ReadS(first.Pick);
        return pool.IfFree(site, shear) is { } second ? [first, second] : [first];
    }
}
