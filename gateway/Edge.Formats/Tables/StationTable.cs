using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Seismology.Instruments;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.Tables;

/// <summary>The stations table. FDSN station text is one too, with bars between its cells and perhaps a row a channel.</summary>
internal static class StationTable
{
    /// <summary>Room for a row to each epoch of each channel of a data centre.</summary>
    public const int MostRows = 1_000_000;

    /// <summary>No ground is this many km high.</summary>
    private const double HighestKm = 9;

    private static readonly Column Station =
        new("station", "", "sta", "station_code", "station_id", "code", "station_name", "name", "id");
    private static readonly Column Network = new("network", "", "net", "network_code");
    private static readonly Column Elevation =
        new("elevation", "m", "elev", "altitude", "alt", "height", "stel") { Quantity = Quantity.Elevation };
    private static readonly Column SensorDepth = new("sensor_depth", "m");
    private static readonly Column Reversed = new("reversed", "");
    private static readonly Column Start = new("start_time", Column.Utc, "start"), StartDate = new("start_date", Column.Utc);
    private static readonly Column End = new("end_time", Column.Utc, "end"), EndDate = new("end_date", Column.Utc);
    private static readonly Column Orientation = new("sensor_azimuth", "deg");
    private static readonly Column RecordedAs = new("recorded_as", "", "old_code", "former_code");

    private static readonly Column Location = new("location", "", "loc");
    private static readonly Column Channel = new("channel", "", "cha");
    private static readonly Column ChannelDepth = new("depth", "m");
    private static readonly Column Dip = new("dip", "deg");
    private static readonly Column Azimuth = new("azimuth", "deg");
    private static readonly Column Sensor = new("sensor_description", "", "instrument");
    private static readonly Column Scale = new("scale", "");
    private static readonly Column ScaleFrequency = new("scale_freq", "", "scale_frequency");
    private static readonly Column ScaleUnits = new("scale_units", "");
    private static readonly Column Rate = new("sample_rate", "");

    public static IReadOnlyList<SiteListing> Parse(string path, string text)
    {
        var table = Table.Open(path, text, Station, Row.Latitude, Row.Longitude).Load(MostRows, "rows");
        if (MayBeInKm(table))
        {
            throw table.Error($"the elevations have no unit and are all under {HighestKm}, so they may be in km; "
                + table.Advice("elevation-km", "elevation-m"));
        }

        if (!table.Has(Channel))
            return [.. table.Rows.Select(Listing)];

        return
        [
            .. from channels in table.Rows.GroupBy(Name)
               let groundM = GroundM(channels)
               from row in channels
               select ChannelListing(row, groundM),
        ];
    }

    public static void Write(string path, Inventory inventory) => new TableWriter<Site>()
        .Text(Station.Heading, site => site.Station.Code)
        .Number(Row.Latitude.Heading, site => site.Position.LatitudeDeg)
        .Number(Row.Longitude.Heading, site => site.Position.LongitudeDeg)
        .Number(Elevation.Heading, site => site.ElevationM)
        .Text(Network.Heading, site => site.Station.Network)
        .Flag(Reversed.Heading, site => site.Reversed)
        .Time(Start.Heading, site => Epochs.Limit(site.Epoch.Start))
        .Time(End.Heading, site => Epochs.Limit(site.Epoch.End))
        .Number(Orientation.Heading, site => site.AzimuthDeg)
        .Text(RecordedAs.Heading, site => site.RecordedAs)
        .Write(path, inventory.Sites);

    /// <summary>FDSN station text is in metres by its standard, and low stations are seldom surveyed to the centimetre.</summary>
    private static bool MayBeInKm(Table table) => table.Header.Delimiter != '|' && !table.Header.StatesUnit(Elevation)
        && table.Rows.All(row => Math.Abs(row.OptionalNumber(Elevation) ?? 0) < HighestKm)
        && table.Rows.Any(row => row.OptionalNumber(Elevation) is { } height && Math.Round(height, 1) != height);

    private static StationId Name(Row row) => row.StationIn(Station);

    private static SiteListing Listing(Row row)
    {
        var station = Name(row);
        var position = SiteListing.Naming(station, row.OptionalPosition)
            ?? throw row.Error($"station {station} has no coordinates: give its latitude and longitude");
        var site = new Site(station, position, (row.OptionalNumber(Elevation) ?? 0) - (row.OptionalNumber(SensorDepth) ?? 0))
        {
            Reversed = row.OptionalFlag(Reversed) ?? false,
            AzimuthDeg = SiteListing.Azimuth(row.OptionalNumber(Orientation)),
            RecordedAs = StationId.Parse(row.OptionalText(RecordedAs)).Code,
            Epoch = new TimeWindow(
                row.OptionalLimit(Start, StartDate) ?? TimeWindow.Always.Start,
                row.OptionalLimit(End, EndDate) ?? TimeWindow.Always.End),
        };
        return new SiteListing(site, row.Line);
    }

    private static SiteListing ChannelListing(Row row, double groundM)
    {
        var channel = new ChannelEpoch(row.OptionalText(Location).Trim('-'), row.OptionalText(Channel))
        {
            DepthM = row.OptionalNumber(ChannelDepth) ?? 0,
            AzimuthDeg = row.OptionalNumber(Azimuth),
            DipDeg = row.OptionalNumber(Dip),
            RateHz = row.OptionalNumber(Rate),
            Sensor = row.OptionalText(Sensor),
            Response = Gain.IfKnown(row.OptionalNumber(Scale), row.OptionalNumber(ScaleFrequency)) is { } sensitivity
                ? InstrumentResponse.Flat(sensitivity, row.OptionalText(ScaleUnits))
                : null,
        };
        return Listing(row).For(channel, groundM);
    }

    /// <summary>No row gives the ground's height, so it is taken from the station's shallowest sensor.</summary>
    private static double GroundM(IEnumerable<Row> channels)
    {
        var shallowest = channels.MinBy(row => row.OptionalNumber(ChannelDepth) ?? 0)!;
        return (shallowest.OptionalNumber(Elevation) ?? 0) + (shallowest.OptionalNumber(ChannelDepth) ?? 0);
    }
}
