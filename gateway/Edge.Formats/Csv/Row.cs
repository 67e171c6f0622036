using Edge.Formats.Csv.Cells;
using Edge.Seismology.Geometry;
using Edge.Seismology.Time;

namespace Edge.Formats.Csv;

/// <summary>One row of a table. An optional value is null where its cell is empty or the table lacks its column.</summary>
internal sealed class Row(Table table, int line, int firstCell)
{
    public static readonly Column Latitude = new("latitude", "deg", "lat", "stla", "latitude_n", "lat_n");
    public static readonly Column Longitude = new("longitude", "deg", "lon", "long", "lng", "stlo", "longitude_e", "lon_e");

    private const int LongestCell = 1000;

    public int Line => line;

    public IReadOnlyList<string> Cells => [.. Enumerable.Range(firstCell, table.Header.Headings.Count).Select(table.TextOf)];

    public InputException Error(string cause) => new(table.Path, line, cause);

    public bool Has(Column column) => table.Has(column);

    /// <summary>The cell as it is written, without making a string of it.</summary>
    public ReadOnlySpan<char> Letters(Column column) =>
        table.Header.IndexOf(column) is >= 0 and var index ? table.LettersOf(firstCell + index) : [];

    /// <summary>Empty where there is none.</summary>
    public string OptionalText(Column column) => table.Header.IndexOf(column) switch
    {
        < 0 => "",
        var index when table.TextOf(firstCell + index) is { Length: <= LongestCell } text => TextCell.Read(text),
        _ => throw Error($"{column.Heading} is longer than the limit of {LongestCell:N0} characters"),
    };

    public string Text(Column column) => OptionalText(column) is { Length: > 0 } text ? text : throw Missing(column);

    public double? OptionalNumber(Column column) => Letters(column) switch
    {
        [] => null,
        var letters when NumberStyle.ReadDecimal(letters) is { } value && !MayGroupThousands(letters) =>
            table.Header.Convert(column, value),
        _ => NumberIn(column, OptionalText(column)) is { } value ? table.Header.Convert(column, value) : null,
    };

    public double Number(Column column) => OptionalNumber(column) ?? throw Missing(column);

    public double? OptionalNumber(Column column, double least, double most) => OptionalNumber(column) switch
    {
        { } value when value < least => throw Error($"{column.Heading} is {value}; it cannot be less than {least}"),
        { } value when value > most => throw Error($"{column.Heading} is {value}; it cannot be more than {most}"),
        var value => value,
    };

    public double Number(Column column, double least, double most) =>
        OptionalNumber(column, least, most) ?? throw Missing(column);

    public int? OptionalCount(Column column) => (int?)OptionalNumber(column, 0, int.MaxValue);

    public bool? OptionalFlag(Column column) => Parse(column, text => text.ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "x" or "vero" or "wahr" or "vrai" or "verdadero" => true,
        "false" or "f" or "no" or "n" or "0" or "0.0" or "falso" or "falsch" or "faux" => false,
        _ => throw new FormatException("is neither true nor false"),
    });

    /// <summary>A time of day takes its date from the <see cref="TimeColumns"/>.</summary>
    public SeismicTime? OptionalTime(Column column) =>
        (table.Header.Assumed.UtcOffsetMinutes == 0 ? TimeColumns.ReadIso(this, column) : null)
        ?? Parse(column.Name, TimeColumns.Join(this, column), text => TimeCell.Near(ParseTime(text)));

    public SeismicTime Time(Column column) => OptionalTime(column) ?? throw Missing(column);

    /// <summary>The start or end of an epoch, whose date may have a column of its own.</summary>
    public SeismicTime? OptionalLimit(Column time, Column date) =>
        Parse(time.Name, OptionalText(time) == "" ? OptionalText(date) : TimeColumns.Join(this, time, date), ParseTime);

    /// <summary>Null unless both latitude and longitude are given.</summary>
    public GeoPoint? OptionalPosition() =>
        (NumberStyle.ReadDecimal(Letters(Latitude)), NumberStyle.ReadDecimal(Letters(Longitude)))
            is ( >= -90 and <= 90 and var northDeg, >= -180 and <= 180 and var eastDeg)
            ? new GeoPoint(northDeg, eastDeg)
            : ParsePosition();

    /// <inheritdoc cref="Cell.Parse"/>
    public T? Parse<T>(Column column, Func<string, T> parse)
        where T : struct => Parse(column.Name, OptionalText(column), parse);

    public InputException Missing(Column column) => Error($"the row has no {column.Heading}");

    private GeoPoint? ParsePosition() =>
        (Parse(Latitude, AngleCell.ParseLatitude), Parse(Longitude, AngleCell.ParseLongitude)) is ({ } latitude, { } longitude)
            ? new GeoPoint(latitude, longitude)
            : null;

    private bool MayGroupThousands(ReadOnlySpan<char> letters) =>
        letters is [.., '.', _, _, _] && table.Numbers is { UsesComma: true, UsesPoint: false };

    private SeismicTime ParseTime(string text) =>
        TimeCell.ParseLimit(text, () => table.Dates, table.Header.Assumed.UtcOffsetMinutes);

    // A unit in the cell must not be converted by another in the heading.
    private double? NumberIn(Column column, string cell) => Parse(column.Name, cell, text =>
        (Math.Abs(table.Header.Convert(column, 1)) == 1 ? column.WithoutUnit(text) : text) is var number
        && NumberStyle.IsAmbiguous(number)
            ? table.Numbers.ParseAmbiguous(number, commaIsLikely: table.Header.Delimiter == ';')
            : NumberStyle.ParsePlain(number));

    private T? Parse<T>(string name, string cell, Func<string, T> parse)
        where T : struct => Cell.Parse(table.Path, line, name, cell, parse, isInTable: true);
}
