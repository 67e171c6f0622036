using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>
/// Earthquakes to the rows of their tables, and back. Once an analyst has reviewed an event, whatever is saved for it with no
/// review goes to a second row, so no later analysis can overwrite the analyst's work.
/// </summary>
internal sealed class EventStore(Database database)
{
    private const string EventNames =
        "id, superseded_by, time_ns, latitude, longitude, depth_km, depth_control, method, preliminary, multiplet, review";
    private const string InWindow = "time_ns >= ?1 AND time_ns < ?2", ByTime = "ORDER BY time_ns, id";
    private const string IsAutomatic = $"review = '{nameof(Review.None)}'";
    private const string ArrivalNames = $"{PickFields.Names}, residual_s, weight, distance_km, azimuth_deg, takeoff_deg";
    public const string EllipsoidNames =
        "east_east_km2, north_north_km2, down_down_km2, east_north_km2, east_down_km2, north_down_km2";
    private const string MagnitudeNames = "magnitude, type, stations, uncertainty";

    private readonly ChangeLog changes = new(database);

    /// <summary>A row of nulls gives none.</summary>
    public static ErrorEllipsoid? ReadEllipsoid(Fields row) =>
        row.SkipNull() ? null : new(row.Real(), row.Real(), row.Real(), row.Real(), row.Real(), row.Real());

    public void Save(Earthquake earthquake) => database.InTransaction(() =>
    {
        string id = earthquake.Id;
        bool wasReviewed = IsReviewed(id), isAutomatic = earthquake.Review == Review.None;
        if (!isAutomatic && !wasReviewed && WithId(id) is [var automatic])
            Write(automatic with { Id = KeptId(id) }, supersededBy: id);
        if (isAutomatic && wasReviewed)
            Write(earthquake with { Id = KeptId(id) }, supersededBy: id);
        else
            Write(earthquake);
        changes.Note(id);
    });

    public bool IsReviewed(string id) =>
        database.Integer($"SELECT count(*) FROM events WHERE id = ?1 AND NOT {IsAutomatic}", id) > 0;

    /// <summary>The automatic solution of a reviewed event.</summary>
    public Earthquake? Superseded(string id) => WithId(KeptId(id)).SingleOrDefault();

    public void DiscardReview(string id) => database.InTransaction(() =>
    {
        if (Superseded(id) is not { } automatic)
            return;
        Delete(KeptId(id));
        Write(automatic);
        changes.Note(id);
    });

    public void Remove(string id)
    {
        Delete(id);
        changes.Note(id);
    }

    public bool Contains(string id) => database.Integer("SELECT count(*) FROM events WHERE id = ?1", id) > 0;

    /// <summary>Whether an event that was read earlier is still catalogued, and at the same place.</summary>
    public bool IsCurrent(Earthquake earthquake)
    {
        var (id, origin) = earthquake;
        return database.Integer(
            "SELECT count(*) FROM events WHERE id = ?1 AND time_ns = ?2 AND latitude = ?3 AND longitude = ?4 AND depth_km = ?5",
            id, origin.Time.UnixNanoseconds, origin.Epicentre.LatitudeDeg, origin.Epicentre.LongitudeDeg, origin.DepthKm) > 0;
    }

    public void SetMultiplet(string id, int? multiplet)
    {
        foreach (string member in new MatchStore(database).DetectedBy(id).Append(id))
        {
            database.Execute("UPDATE events SET multiplet = ?3 WHERE id IN (?1, ?2)", member, KeptId(member), multiplet);
            changes.Note(member);
        }
    }

    /// <summary>The open outer query holds one snapshot for all the inner ones, whatever another connection writes.</summary>
    public List<Earthquake> In(TimeWindow window) => database.Query(
        $"SELECT {EventNames} FROM listed_events WHERE {InWindow} {ByTime}",
        ReadEarthquake, window.Start.UnixNanoseconds, window.End.UnixNanoseconds);

    /// <summary>All of them, one at a time and from one snapshot.</summary>
    public IEnumerable<Earthquake> Each() => database.Stream($"SELECT {EventNames} FROM listed_events {ByTime}", ReadEarthquake);

    public IEnumerable<Earthquake> EachAutomatic() =>
        database.Stream($"SELECT {EventNames} FROM events WHERE {IsAutomatic} {ByTime}", ReadEarthquake);

    /// <summary>As the analysis left them, whatever an analyst has made of them since.</summary>
    public List<Earthquake> AutomaticIn(TimeWindow window) => database.Query(
        $"SELECT {EventNames} FROM events WHERE {InWindow} AND {IsAutomatic} {ByTime}",
        ReadEarthquake, window.Start.UnixNanoseconds, window.End.UnixNanoseconds);

    public List<Earthquake> DetectedIn(TimeWindow window) => database.Query(
        $"SELECT {EventNames} FROM events WHERE {InWindow} AND {IsAutomatic} AND method = ?3 {ByTime}",
        ReadEarthquake, window.Start.UnixNanoseconds, window.End.UnixNanoseconds, OriginMethod.Template);

    public List<Earthquake> DetectedBy(string templateId) => database.Query(
        $"SELECT {EventNames} FROM events WHERE id IN (SELECT event_id FROM template_matches WHERE template_id = ?1)",
        ReadEarthquake, templateId);

    public List<Earthquake> WithId(string id) =>
        database.Query($"SELECT {EventNames} FROM events WHERE id = ?1", ReadEarthquake, id);

    private static string KeptId(string id) => $"{id}/automatic";

    private static Arrival ReadArrival(Fields row) =>
        new(PickFields.Read(row), row.Real(), row.Real(), row.Real(), row.Real(), row.Real());

    private static Magnitude ReadMagnitude(Fields row) =>
        new(row.Real(), row.Text()) { StationCount = row.Int(), Uncertainty = row.OptionalReal() };

    private void Delete(string id) => database.Execute("DELETE FROM events WHERE id = ?1", id);

    private void Write(Earthquake earthquake, string? supersededBy = null)
    {
        var (id, origin) = earthquake;
        Delete(id);
        database.Insert(
            $"INSERT INTO events ({EventNames}, quality)", id, supersededBy,
            origin.Time.UnixNanoseconds, origin.Epicentre.LatitudeDeg, origin.Epicentre.LongitudeDeg, origin.DepthKm,
            origin.DepthControl, origin.Method,
            earthquake.IsPreliminary, earthquake.Multiplet, earthquake.Review, origin.Quality);
        foreach (var (number, (pick, residualS, weight, distanceKm, azimuthDeg, takeoffDeg)) in origin.Arrivals.Index())
        {
            database.Insert(
                $"INSERT INTO arrivals (event_id, number, {ArrivalNames})",
                [id, number, .. PickFields.Of(pick), residualS, weight, distanceKm, azimuthDeg, takeoffDeg]);
        }

        if (earthquake.Relocated is { } relocated)
            new RelocationStore(database).Add(id, relocated);
        if (earthquake.Match is { } match)
            new MatchStore(database).Add(id, match);
        if (origin.Uncertainty is var (ee, nn, dd, en, ed, nd))
            database.Insert($"INSERT INTO ellipsoids (event_id, {EllipsoidNames})", id, ee, nn, dd, en, ed, nd);
        foreach (var (number, size) in earthquake.Magnitudes.Index())
        {
            database.Insert(
                $"INSERT INTO magnitudes (event_id, number, {MagnitudeNames})",
                id, number, size.Value, size.Type, size.StationCount, size.Uncertainty);
        }

        new MechanismStore(database).Add(earthquake);
    }

    private Earthquake ReadEarthquake(Fields row)
    {
        string id = row.Text(), eventId = row.SkipNull() ? id : row.Text();
        var origin = new Origin(row.Time(), new GeoPoint(row.Real(), row.Real()), row.Real())
        {
            DepthControl = row.Name<DepthControl>(),
            Method = row.Name<OriginMethod>(),
            Arrivals = database.Query(
                $"SELECT {ArrivalNames} FROM arrivals WHERE event_id = ?1 ORDER BY number", ReadArrival, id),
            Uncertainty = Part($"SELECT {EllipsoidNames} FROM ellipsoids WHERE event_id = ?1", ReadEllipsoid),
        };
        var sizes = database.Query(
            $"SELECT {MagnitudeNames} FROM magnitudes WHERE event_id = ?1 ORDER BY number", ReadMagnitude, id);
        return new Earthquake(eventId, origin)
        {
            IsPreliminary = row.Flag(),
            Multiplet = row.OptionalInt(),
            Review = row.Name<Review>(),
            Match = new MatchStore(database).Of(id),
            Relocated = new RelocationStore(database).Of(id),
            Magnitude = sizes.FirstOrDefault(),
            OtherMagnitudes = [.. sizes.Skip(1)],
        }.WithMechanisms(new MechanismStore(database).Of(id));

        T? Part<T>(string sql, Func<Fields, T> read) => database.Query(sql, read, id).SingleOrDefault();
    }
}
