using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;

namespace Edge.Formats.Tables;

/// <summary>The columns that mean the same in several of a bulletin's tables.</summary>
internal static class SharedColumns
{
    public static readonly Column EventId = new("event_id", "", "event", "evid", "event_index", "event_idx", "cuspid");
    public static readonly Column StationName = new("station", "", "sta", "station_code", "station_id");
    public static readonly Column Network = new("network", "", "net", "network_code");
    public static readonly Column Channel = new("channel", "", "cha");
    public static readonly Column Weight = new("weight", "", "weight_class");
    public static readonly Column FirstMotion = new("polarity", "", "first_motion", "p_polarity");
    public static readonly Column Confidence = new("polarity_confidence", "");
    public static readonly Column Distance = new("distance", "km", "dist");
    public static readonly Column Azimuth = new("azimuth", "deg", "az", "azi");
    public static readonly Column Takeoff = new("takeoff", "deg", "takeoff_angle");
    public static readonly Column LocationWeight = new("location_weight", "");
    public static readonly Column Quality = new("quality", "");

    public static string IdIn(this Row row, Column column) =>
        row.OptionalId(column) is not "" and var id ? id : throw row.Missing(column);

    /// <summary>A spreadsheet saves 20081124130541 as 2.00811E+13, which would make one event of a month's.</summary>
    public static string OptionalId(this Row row, Column column) => row.OptionalText(column) switch
    {
        [>= '1' and <= '9', '.' or ',' or 'E', .., '+', '1' or '2', >= '0' and <= '9'] and [.., 'E', _, _, _] and var id =>
            throw row.Error($"the id {Cell.Quote(id)} was rounded by a spreadsheet; format its column as text"),
        var id => TextCell.PlainId(id),
    };

    /// <summary>The station that a column names, in the network of the network column if there is one.</summary>
    public static StationId StationIn(this Row row, Column column)
    {
        var station = StationId.Parse(row.Text(column));
        string network = row.OptionalText(Network);
        if (station.Code == "")
            throw row.Error($"{Cell.Quote(row.Text(column))} has no station code");
        if (network == "" || network == station.Network)
            return station;
        return station.Network == ""
            ? station with { Network = network }
            : throw row.Error($"station {station} is given the network {network} as well");
    }

    /// <summary>The older programs mark a reading that is not to be used by any class from 4 to 9.</summary>
    public static int? WeightClass(this Row row) => row.OptionalNumber(Weight) switch
    {
        null => null,
        >= 0 and <= 9 and var weight when double.IsInteger(weight) => Math.Min((int)weight, WeightClasses.Unused),
        var weight => throw row.Error($"the weight {weight} is not a class from 0 (best) to 4 (unused)"),
    };

    /// <summary>Here a lone minus sign is a dilatation, not an empty cell.</summary>
    public static Polarity Motion(this Row row) =>
        row.OptionalText(FirstMotion) == "-" ? Polarity.Down : row.Parse(FirstMotion, Codes.PolarityOf) ?? Polarity.Undecided;

    public static double? AzimuthDeg(this Row row) =>
        row.OptionalNumber(Azimuth, -360, 360) is { } degrees ? degrees < 0 ? degrees + 360 : degrees : null;
}
