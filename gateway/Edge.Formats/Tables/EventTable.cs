using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The events table: a row an origin.</summary>
internal static class EventTable
{
    public static readonly Column Id = new("event_id", "", "event", "evid", "event_index", "id");

    public static readonly Column Time = new("origin_time", Column.Utc, "time", "datetime", "date_time");
    public static readonly Column Depth = EventDepths.Depth;
    public static readonly Column Size = new("magnitude", "", "mag", "m");
    private static readonly Column SizeType = new("magnitude_type", "", "mag_type");
    private static readonly Column Local = new("magnitude_ml", "", "ml");
    private static readonly Column Duration = new("magnitude_md", "", "md");
    private static readonly Column Moment = new("magnitude_mw", "", "mw");
    private static readonly Column Other = new("other_magnitude", "");
    private static readonly Column OtherType = new("other_magnitude_type", "");
    private static readonly Column Rms = new("rms", "s");
    private static readonly Column Gap = new("gap", "deg");
    private static readonly Column Phases = new("phases", "", "n_picks", "n_phases");
    public static readonly Column Erh = new("erh", "km", "horizontal_error");
    public static readonly Column Erz = new("erz", "km", "depth_error");
    private static readonly Column Stations = new("stations", "");
    private static readonly Column Nearest = new("nearest", "km");
    private static readonly Column Control = new("depth_control", "");
    private static readonly Column Zone = new("zone", "");
    private static readonly Column Method = new("method", "");
    private static readonly Column Cluster = new("relocation_cluster", "");
    private static readonly Column InitialTime = new("initial_time", ""), InitialDepth = new("initial_depth", "km");
    private static readonly Column InitialLatitude = new("initial_latitude", "deg");
    private static readonly Column InitialLongitude = new("initial_longitude", "deg");

    public static Column[] Required => [Time, Row.Latitude, Row.Longitude];

    /// <summary>The columns of which any one gives magnitudes.</summary>
    public static Column[] Sizes => [Size, Moment, Local, Duration];

    /// <summary>Without an <c>event_id</c> column the events are numbered from 1.</summary>
    public static Bulletin Read(string path) => Parse(path, TextFile.Read(path));

    public static Bulletin Parse(string path, string text)
    {
        var table = Table.Open(path, text, Required);
        var depths = new EventDepths(table);
        Dictionary<string, int> lines = [];
        List<ListedEvent> events = [];
        foreach (var row in table.Stream())
        {
            string id = table.Has(Id) ? row.IdIn(Id) : $"{events.Count + 1}";
            if (!lines.TryAdd(id, row.Line))
                throw row.Error($"the event {Cell.Quote(id)} is on line {lines[id]} as well");
            var sizes = Magnitudes(row);
            events.Add(new ListedEvent(id)
            {
                Origin = Origin(row, depths),
                InitialOrigin = InitialOrigin(row),
                Zone = row.OptionalText(Zone) is not "" and var zone ? zone : null,
                Magnitude = sizes.FirstOrDefault(),
                OtherMagnitudes = [.. sizes.Skip(1)],
            });
        }

        depths.RefuseDoubtful();
        return new Bulletin(events);
    }

    /// <summary>An event with no origin has no row.</summary>
    public static void Write(string path, Bulletin bulletin) => Columns().Write(path, bulletin.Events.SelectMany(Lines));

    /// <inheritdoc cref="TableWriter{T}.Tee"/>
    public static IEnumerable<ListedEvent> Tee(string path, IEnumerable<ListedEvent> events) =>
        Columns().Tee(path, events, Lines);

    private static IEnumerable<Line> Lines(ListedEvent listed) => listed.Origin is { } origin ? [new(listed, origin)] : [];

    private static TableWriter<Line> Columns() => new TableWriter<Line>()
        .Text(Id.Heading, row => row.Event.Id)
        .Time(Time.Heading, row => row.Origin.Time)
        .Number(Row.Latitude.Heading, row => row.Origin.Epicentre.LatitudeDeg, 6)
        .Number(Row.Longitude.Heading, row => row.Origin.Epicentre.LongitudeDeg, 6)
        .Number(Depth.Heading, row => row.Origin.DepthKm, 3)
        .Number(Size.Heading, row => row.Event.Magnitude?.Value, 2)
        .Text(SizeType.Heading, row => row.Event.Magnitude?.Type)
        .Number(Rms.Heading, row => row.Origin.RmsS, 4)
        .Number("gap_deg", row => row.Origin.GapDeg, 0)
        .Number(Phases.Heading, row => row.Origin.PhaseCount)
        .Number(Erh.Heading, row => row.Origin.HorizontalErrorKm, 3)
        .Number(Erz.Heading, row => row.Origin.VerticalErrorKm, 3)
        .Text(Quality.Heading, row => row.Origin.Quality)
        .Number(Stations.Heading, row => row.Origin.StationCount)
        .Number(Nearest.Heading, row => row.Origin.NearestStationKm, 3)
        .Text(Control.Heading, row => row.Origin.DepthControl is { } control ? DepthControls.Name(control) : null)
        .Number(Local.Heading, row => row.Event.Magnitudes.FirstOrDefault(size => size.Type == Magnitude.Local)?.Value, 2)
        .Number(Duration.Heading, row => row.Event.Magnitudes.FirstOrDefault(size => size.Type == Magnitude.Duration)?.Value, 2)
        .Number(Other.Heading, row => OtherOf(row.Event)?.Value, 2)
        .Text(OtherType.Heading, row => OtherOf(row.Event)?.Type)
        .Text(Method.Heading, row => row.Origin.Method is { } method ? OriginMethods.Name(method) : null)
        .Number(Cluster.Heading, row => row.Origin.Cluster)
        .Time(InitialTime.Heading, row => row.Event.InitialOrigin?.Time)
        .Number(InitialLatitude.Heading, row => row.Event.InitialOrigin?.Epicentre.LatitudeDeg, 6)
        .Number(InitialLongitude.Heading, row => row.Event.InitialOrigin?.Epicentre.LongitudeDeg, 6)
        .Number(InitialDepth.Heading, row => row.Event.InitialOrigin?.DepthKm, 3)
        .Text(Zone.Heading, row => row.Event.Zone)
        .Text("review", row => row.Event.Review == Review.None ? null : $"{row.Event.Review}".ToLowerInvariant());

    /// <summary>The first that no other column holds.</summary>
    private static Magnitude? OtherOf(ListedEvent listed) =>
        listed.OtherMagnitudes.FirstOrDefault(size => size.Type is not (Magnitude.Local or Magnitude.Duration));

    public static List<Magnitude> Magnitudes(Row row)
    {
        List<Magnitude> sizes = [];
        Add(Size, TypeIn(row, SizeType));
        Add(Moment, "Mw");
        Add(Local, Magnitude.Local);
        Add(Duration, Magnitude.Duration);
        Add(Other, TypeIn(row, OtherType));
        return sizes;

        void Add(Column column, string type)
        {
            if (row.OptionalNumber(column, -10, 10) is { } value && sizes.All(size => size.Type != type))
                sizes.Add(new Magnitude(value, type));
        }
    }

    /// <summary>Only these three may be in any case: mb and mB are different scales.</summary>
    private static string TypeIn(Row row, Column column) => row.OptionalText(column) switch
    {
        ['M' or 'm', 'L' or 'l'] => Magnitude.Local,
        ['M' or 'm', 'D' or 'd'] => Magnitude.Duration,
        ['M' or 'm', 'W' or 'w'] => "Mw",
        var other => other,
    };

    private static ListedOrigin Origin(Row row, EventDepths depths) => new(
        row.Time(Time),
        row.OptionalPosition() ?? throw row.Error("the event has no coordinates: give its latitude and longitude"),
        depths.KmIn(row))
    {
        RmsS = row.OptionalNumber(Rms),
        GapDeg = row.OptionalNumber(Gap),
        PhaseCount = row.OptionalCount(Phases),
        StationCount = row.OptionalCount(Stations),
        NearestStationKm = row.OptionalNumber(Nearest),
        HorizontalErrorKm = row.OptionalNumber(Erh),
        VerticalErrorKm = row.OptionalNumber(Erz),
        Quality = row.OptionalText(Quality),
        DepthControl = DepthControls.Named(row.OptionalText(Control)),
        Method = OriginMethods.Named(row.OptionalText(Method)),
        Cluster = row.OptionalCount(Cluster),
    };

    private static ListedOrigin? InitialOrigin(Row row) => row.OptionalText(InitialTime) == "" ? null : new(
        row.Time(InitialTime),
        new GeoPoint(row.Number(InitialLatitude, -90, 90), row.Number(InitialLongitude, -180, 180)),
        row.OptionalNumber(InitialDepth, EventDepths.HighestGroundKm, EventDepths.DeepestEarthquakeKm));

    private readonly record struct Line(ListedEvent Event, ListedOrigin Origin);
}
