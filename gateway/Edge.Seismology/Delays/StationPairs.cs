using Edge.Seismology.Events;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Delays;

/// <summary>An event at a station whose clock was sound.</summary>
internal sealed record EventReading(Earthquake Event, StationTiming Timing, Phase[] Picked)
{
    public static IEnumerable<EventReading> AllOf(Earthquake earthquake)
    {
        var picks = earthquake.Origin.Arrivals.ToLookup(arrival => arrival.Pick.Station, arrival => arrival.Pick);
        return from timing in StationTiming.Of(earthquake.Origin)
               where !picks[timing.Station].Any(pick => pick.HasPoorClock)
               select new EventReading(earthquake, timing, [.. picks[timing.Station].Select(pick => pick.Phase)]);
    }
}

/// <summary>The pairs of events that can be correlated at one station.</summary>
/// <param name="Pairs">Of places in <paramref name="Readings"/>.</param>
internal sealed record StationPairs(StationId Station, EventReading[] Readings, (int First, int Second)[] Pairs)
{
    /// <summary>In order of the stations' names, each with its pairs in the order of their first events.</summary>
    public static List<StationPairs> Of(
        IEnumerable<Earthquake> events, IEnumerable<(string FirstId, string SecondId)> pairs, CancellationToken stop = default)
    {
        var seconds = pairs.ToLookup(pair => pair.FirstId, pair => pair.SecondId);
        return [.. events.SelectMany(EventReading.AllOf).GroupBy(reading => reading.Timing.Station)
            .OrderBy(station => station.Key.ToString(), StringComparer.Ordinal)
            .Select(station => At(station.Key, [.. station]))];

        StationPairs At(StationId station, EventReading[] readings)
        {
            stop.ThrowIfCancellationRequested();
            var places = readings.Index().ToDictionary(each => each.Item.Event.Id, each => each.Index);
            var shared = from first in readings.Index()
                         from id in seconds[first.Item.Event.Id]
                         where places.ContainsKey(id)
                         select (first.Index, places[id]);
            return new StationPairs(station, readings, [.. shared]);
        }
    }

    /// <summary>
    /// A run of the pairs, counted through one station after another. Such a run needs few stations' recordings, whereas any run
    /// of pairs at all their stations would need nearly every day of them all.
    /// </summary>
    /// <param name="share">Gives the run, from the number of all.</param>
    public static List<StationPairs> Share(IReadOnlyList<StationPairs> stations, Func<int, Range> share)
    {
        int total = stations.Sum(station => station.Pairs.Length);
        var (skipped, count) = share(total).GetOffsetAndLength(total);
        List<StationPairs> own = [];
        foreach (var station in stations)
        {
            int first = Math.Clamp(skipped, 0, station.Pairs.Length), end = Math.Clamp(skipped + count, 0, station.Pairs.Length);
            if (end > first)
                own.Add(station with { Pairs = station.Pairs[first..end] });
            skipped -= station.Pairs.Length;
        }

        return own;
    }
}
