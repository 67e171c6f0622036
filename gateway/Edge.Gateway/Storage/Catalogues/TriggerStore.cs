using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>The stations' own readings. They are read in order of time.</summary>
internal sealed class TriggerStore(Database database)
{
    private const string InWindow = $"SELECT {PickFields.Names} FROM triggers WHERE time_ns >= ?1 AND time_ns < ?2";
    private const string ByTime = "ORDER BY time_ns, network, station, phase";

    /// <summary>One that is sent again is ignored.</summary>
    public void Add(Pick pick) => database.Insert($"INSERT OR IGNORE INTO triggers ({PickFields.Names})", PickFields.Of(pick));

    public void Remove(Pick pick) => database.Execute(
        "DELETE FROM triggers WHERE time_ns = ?1 AND network = ?2 AND station = ?3 AND phase = ?4",
        pick.Time.UnixNanoseconds, pick.Station.Network, pick.Station.Code, pick.Phase);

    public List<Pick> In(TimeWindow window) =>
        database.Query($"{InWindow} {ByTime}", PickFields.Read, window.Start.UnixNanoseconds, window.End.UnixNanoseconds);

    public List<Pick> Of(StationId station, TimeWindow window) => database
        .Query(
            $"{InWindow} AND station = ?3 COLLATE NOCASE {ByTime}",
            PickFields.Read, window.Start.UnixNanoseconds, window.End.UnixNanoseconds, station.Code)
        .FindAll(pick => pick.Station.Matches(station));
}
