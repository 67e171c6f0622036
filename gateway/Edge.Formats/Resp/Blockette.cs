using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Time;

namespace Edge.Formats.Resp;

/// <summary>
/// One SEED blockette as RESP prints it: a line for each field, or for each row of a repeated group of fields.
/// </summary>
internal sealed partial class Blockette(string path, int type, int line)
{
    private readonly Dictionary<int, List<(int Line, string Text)>> fields = [];

    public int Type => type;

    /// <summary>A blockette ends where the type changes or its first field comes again.</summary>
    public static List<Blockette> Split(string path, string text)
    {
        List<Blockette> blockettes = [];
        int firstField = 0;
        foreach (var (index, content) in text.Split('\n').Select(content => content.Trim()).Index())
        {
            if (content is "" or ['#', ..])
                continue;
            if (FieldLine().Match(content) is not { Success: true, Groups: var groups })
                throw new InputException(path, index + 1, $"{Cell.Quote(content)} is not a line of a RESP file");

            int type = int.Parse(groups["type"].ValueSpan, CultureInfo.InvariantCulture);
            int field = int.Parse(groups["field"].ValueSpan, CultureInfo.InvariantCulture);
            if (blockettes is not [.., var last] || last.Type != type || field == firstField)
            {
                blockettes.Add(last = new Blockette(path, type, index + 1));
                firstField = field;
            }

            last.fields.TryAdd(field, []);
            last.fields[field].Add((index + 1, groups["text"].Value));
        }

        return blockettes;
    }

    public bool Has(int field) => fields.ContainsKey(field);

    /// <summary>What follows the field's label; empty if it is absent.</summary>
    public string Text(int field) =>
        fields.GetValueOrDefault(field) is [var (_, text), ..] ? text[(text.IndexOf(':') + 1)..].Trim() : "";

    /// <summary>The M/S of "M/S - Velocity in meters per second".</summary>
    public string Units(int field) => Text(field).Split(" -")[0].Trim();

    public double? OptionalNumber(int field) =>
        Has(field) ? Parse(fields[field][0].Line, Text(field).Split(' ', '\t')[0]) : null;

    public double Number(int field) => OptionalNumber(field) ?? throw Error($"blockette {type} has no number in field {field}");

    /// <summary>The last numbers of each row of a group, of which another field says how many there are.</summary>
    /// <param name="width">How many numbers a row has, without its index.</param>
    public List<double[]> Rows(int countField, int width)
    {
        var rows = fields.GetValueOrDefault(countField + 1, []);
        if (rows.Count != (OptionalNumber(countField) ?? 0))
            throw Error($"blockette {type} declares {OptionalNumber(countField) ?? 0} rows and has {rows.Count}");
        return rows.ConvertAll(row =>
        {
            string[] cells = row.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            double[] numbers = [.. cells.TakeLast(width).Select(cell => Parse(row.Line, cell)).OfType<double>()];
            return numbers.Length == width && cells.Length <= width + 1
                ? numbers
                : throw new InputException(path, row.Line, $"the row should have an index and {width} numbers");
        });
    }

    /// <summary>A time such as 2003,071,13:00:00.0000, which may stop after any part; null for "No Ending Time".</summary>
    public SeismicTime? Time(int field) => Text(field) is [>= '0' and <= '9', ..] and var text
        ? Cell.Parse(path, fields[field][0].Line, "the time", text, ParseTime)
        : null;

    public InputException Error(string cause) => new(path, line, cause);

    private static SeismicTime ParseTime(string text)
    {
        if (DayOfYear().Match(text) is not { Success: true, Groups: var groups })
            return TimeCell.ParseLimit(text);
        string[] clock = [.. groups["clock"].Captures.Select(part => part.Value), "0", "0", "0"];
        var newYear = TimeCell.ParseLimit($"{groups["year"]}-01-01T{clock[0]}:{clock[1]}:{clock[2]}");
        return TimeWindow.Always.Start < newYear && newYear < TimeWindow.Always.End
            ? newYear.AddSeconds((int.Parse(groups["day"].ValueSpan, CultureInfo.InvariantCulture) - 1) * 86_400.0)
            : newYear;
    }

    private double? Parse(int at, string text) => Cell.Parse(path, at, "the value", text, NumberStyle.ParseUngrouped);

    [GeneratedRegex(@"^B(?<type>[0-9]{3})F(?<field>[0-9]{2})(-[0-9]{2})?(?<text>.*)$")]
    private static partial Regex FieldLine();

    [GeneratedRegex(@"^(?<year>[0-9]{4}),(?<day>[0-3]?[0-9]{1,2})([,:](?<clock>[0-9.]+)){0,3},?$")]
    private static partial Regex DayOfYear();
}
