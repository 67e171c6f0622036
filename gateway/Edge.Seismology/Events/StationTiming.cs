using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Events;

/// <summary>When an event's waves reach a station, closely enough to place windows on them.</summary>
/// <param name="TravelS">Of P, from the origin.</param>
internal readonly record struct StationTiming(StationId Station, SeismicTime P, double TravelS, double SMinusPS)
{
    private const double VpVs = 1.75;

    /// <summary>To the nearest station, where nothing tells: that of a local earthquake, 12 km away.</summary>
    private const double UsualTravelS = 2;

    /// <summary>For every station with an arrival, the earliest first. An unread phase follows from the other.</summary>
    public static IEnumerable<StationTiming> Of(Origin origin) => origin.Arrivals
        .GroupBy(arrival => arrival.Pick.Station)
        .Select(arrivals => At(arrivals.Key, origin.Time, [.. arrivals]))
        .OrderBy(timing => timing.P)
        .ThenBy(timing => timing.Station.Code, StringComparer.Ordinal);

    /// <summary>The same with no location. The origin time is the middle one of those that the S-P times give (Wadati).</summary>
    public static IEnumerable<StationTiming> Of(IReadOnlyList<Pick> picks)
    {
        SeismicTime[] implied =
        [
            .. from p in picks
               where p.Phase == Phase.P
               join s in picks.Where(pick => pick.Phase == Phase.S) on p.Station equals s.Station
               where s.Time > p.Time
               let time = p.Time.AddSeconds((p.Time - s.Time) / (VpVs - 1))
               orderby time
               select time,
        ];
        var originTime = implied.Length > 0
            ? implied[implied.Length / 2]
            : picks.Min(pick => pick.Time).AddSeconds(-UsualTravelS);
        var arrivals = picks.Select(pick => new Arrival(pick, 0, Weight: 1 / (1 + pick.UncertaintyS), 0, 0, 0));
        return Of(new Origin(originTime, default, 0) { Arrivals = [.. arrivals] });
    }

    private static StationTiming At(StationId station, SeismicTime originTime, Arrival[] arrivals)
    {
        double? pS = TravelOf(Phase.P), sS = TravelOf(Phase.S);
        double travelS = pS ?? sS.GetValueOrDefault() / VpVs;
        double sMinusPS = (sS ?? travelS * VpVs) - travelS;
        return new StationTiming(station, originTime.AddSeconds(travelS), Math.Max(0, travelS), Math.Max(0, sMinusPS));

        // Where the location rejected a pick, its own prediction is the better guess.
        double? TravelOf(Phase phase) => arrivals.Where(a => a.Pick.Phase == phase).MaxBy(a => a.Weight) is { } arrival
            ? arrival.Pick.Time - originTime - (arrival.IsUsed ? 0 : arrival.ResidualS)
            : null;
    }
}
