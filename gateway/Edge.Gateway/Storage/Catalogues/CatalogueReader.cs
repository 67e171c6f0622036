using Edge.Gateway.Commands;
using Edge.Gateway.Health;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>What an event is searched and listed by.</summary>
internal sealed record EventSummary(
    string Id, SeismicTime Time, GeoPoint Epicentre, double DepthKm, double? Magnitude, string MagnitudeType);

internal sealed record Totals(long Events, long PendingMinutes, long AlertsWaiting);

/// <summary>
/// A connection of its own to a catalogue that a gateway keeps. It cannot write, and never makes the writer wait.
/// </summary>
internal sealed class CatalogueReader : IDisposable
{
    private readonly Database database;

    public CatalogueReader(string path)
    {
        database = Schema.Open(path);
        database.Execute("PRAGMA query_only = ON");
    }

    /// <summary>Writes a catalogue, as it is at one instant, to a new file.</summary>
    public static void Snapshot(string path, string copy)
    {
        using var original = Schema.Open(path);
        original.Execute("VACUUM INTO ?1", Path.GetFullPath(copy));
    }

    public List<HealthRecord> Records() => new RecordStore(database).Records();

    public HealthRecord? RecordOf(StationId station) => new RecordStore(database).RecordOf(station);

    public Dictionary<StationId, List<NoiseReading>> Noise() => new RecordStore(database).Noise();

    public List<NoiseReading> NoiseOf(StationId station) => new RecordStore(database).NoiseOf(station);

    public Totals Totals() => new(
        database.Integer("SELECT count(*) FROM listed_events"),
        database.Integer("SELECT count(*) FROM pending_slices"),
        database.Integer("SELECT count(*) FROM alerts WHERE delivered_ns IS NULL"));

    /// <summary>By preferred origin, in order of time. An event has one for each magnitude, the preferred one first.</summary>
    public List<EventSummary> Summaries(TimeWindow window) => database.Query(
        """
        SELECT id, ifnull(r.time_ns, e.time_ns) AS preferred_ns, ifnull(r.latitude, e.latitude),
            ifnull(r.longitude, e.longitude), ifnull(r.depth_km, e.depth_km), magnitude, ifnull(type, '')
        FROM listed_events e LEFT JOIN relocations r ON r.event_id = id LEFT JOIN magnitudes m ON m.event_id = id
        -- No relocation moves an event by an hour, so the index of automatic times can narrow the search.
        WHERE e.time_ns BETWEEN ?1 - 3600e9 AND ?2 + 3600e9 AND preferred_ns >= ?1 AND preferred_ns < ?2
        ORDER BY preferred_ns, id, number
        """,
        row => new EventSummary(
            row.Text(), row.Time(), new GeoPoint(row.Real(), row.Real()), row.Real(), row.OptionalReal(), row.Text()),
        window.Start.UnixNanoseconds, window.End.UnixNanoseconds);

    /// <summary>All of them, as they are at one instant.</summary>
    public List<Earthquake> Events() => [.. EachEvent()];

    /// <inheritdoc cref="EventStore.Each"/>
    public IEnumerable<Earthquake> EachEvent() => new EventStore(database).Each();

    /// <summary>The whole event, or none if it has been withdrawn.</summary>
    public List<Earthquake> Find(string id) => new EventStore(database).WithId(id);

    /// <inheritdoc cref="EventStore.Superseded"/>
    public Earthquake? Superseded(string id) => new EventStore(database).Superseded(id);

    public List<EventChange> ChangesAfter(long number) => new ChangeLog(database).After(number);

    public byte[]? SignatureOf(string id) => new SignatureStore(database).Of(id);

    public List<Pick> Triggers(StationId station, TimeWindow window) => new TriggerStore(database).Of(station, window);

    public List<QueuedCommand> Commands() => new CommandStore(database).All();

    public List<(SeismicTime Time, double Volts)> Battery(StationId station, TimeWindow window) =>
        new HealthStore(database).Battery(station, window);

    public void Dispose() => database.Dispose();
}
