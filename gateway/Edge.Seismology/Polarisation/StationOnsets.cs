using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Polarisation;

/// <summary>When one event's waves came to one station, by the picks that located it.</summary>
/// <param name="Origin">Without its arrivals.</param>
internal sealed record StationOnsets(Origin Origin, StationId Station, SeismicTime P, SeismicTime? S)
{
    /// <summary>One for each station that has a P.</summary>
    public static StationOnsets[] Of(Origin origin)
    {
        var bare = origin with { Arrivals = [] };
        return
        [
            .. from picks in origin.UsedArrivals.GroupBy(arrival => arrival.Pick.Station, arrival => arrival.Pick)
               let p = picks.FirstOrDefault(pick => pick.Phase == Phase.P)
               where p is not null
               select new StationOnsets(bare, picks.Key, p.Time, picks.FirstOrDefault(pick => pick.Phase == Phase.S)?.Time),
        ];
    }
}
