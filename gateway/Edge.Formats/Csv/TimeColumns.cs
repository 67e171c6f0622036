using System.Text.RegularExpressions;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Time;

namespace Edge.Formats.Csv;

/// <summary>A time that is spread over several columns: a date and a time of day, or a column for each part.</summary>
internal static partial class TimeColumns
{
    private static readonly Column Date = new("date", Column.Utc, "origin_date", "event_date", "pick_date", "yyyymmdd", "day");
    private static readonly Column Year = new("year", "", "yr", "yyyy"), Month = new("month", "", "mo", "mon");
    private static readonly Column Day = new("day", "", "dy", "dd"), Hour = new("hour", Column.Utc, "hr", "hh");
    private static readonly Column Minute = new("minute", "", "min", "mi", "mn"), HourAndMinute = new("hhmm", "", "hrmn");
    private static readonly Column Second = new("second", "", "sec", "seconds", "sc", "ss");

    /// <summary>Whether a header has all the parts, and so needs no column of times.</summary>
    public static bool AreIn(Func<Column, bool> has) => has(Second) && (has(HourAndMinute) || (has(Hour) && has(Minute)))
        && (has(Date) || (has(Year) && has(Month) && has(Day)));

    public static bool HasDate(Header header) => header.IndexOf(Date) >= 0;

    /// <summary>The short cut of <see cref="IsoTime"/>, for a time in one column or two. Null leaves it to the rest.</summary>
    public static SeismicTime? ReadIso(Row row, Column time)
    {
        var clock = row.Letters(time);
        if (clock is not ([_, _, ':', ..] and { Length: <= 19 }) || row.Letters(Date) is not { Length: 10 } date)
            return IsoTime.Read(clock);

        Span<char> both = stackalloc char[date.Length + 1 + clock.Length];
        date.CopyTo(both);
        both[date.Length] = 'T';
        clock.CopyTo(both[^clock.Length..]);
        return IsoTime.Read(both);
    }

    /// <summary>The date and time as one text. Empty where the row has no time.</summary>
    /// <param name="date">Null for the usual columns.</param>
    public static string Join(Row row, Column time, Column? date = null)
    {
        string clock = row.OptionalText(time);
        if (!row.Has(time) && date is null && AreIn(row.Has))
            clock = Clock(row);
        if (TimeOfDay().Match(clock) is not { Success: true, Groups: var parts })
            return clock;

        string day = date is null ? DateOf(row) : row.OptionalText(date);
        string second = parts["second"].Success ? parts["second"].Value : date is null ? row.OptionalText(Second) : "";
        return day == "" ? clock : $"{day} {parts["hour"]}:{parts["minute"]}{(second == "" ? "" : ":")}{second}{parts["rest"]}";
    }

    private static string DateOf(Row row)
    {
        if (row.Has(Year) && row.Has(Month) && row.Has(Day))
            return $"{Whole(row, Year)}-{Whole(row, Month)}-{Whole(row, Day)}";

        // A spreadsheet gives a date the time 00:00.
        return Midnight().Replace(row.OptionalText(Date), "");
    }

    private static string Clock(Row row) => (row.Has(Hour) && row.Has(Minute), Whole(row, HourAndMinute).PadLeft(4, '0')) switch
    {
        _ when row.OptionalText(Second) is "" || Cell.IsNoValue(row.OptionalText(Second)) => "",
        (true, _) => $"{Whole(row, Hour)}:{Whole(row, Minute)}",
        _ when Whole(row, HourAndMinute) == "" => "",
        (_, var both) => both.Contains(':') ? both : $"{both[..^2]}:{both[^2..]}",
    };

    private static string Whole(Row row, Column part) => TextCell.PlainId(row.OptionalText(part));

    [GeneratedRegex("""
        ^((?<hour>[0-9]{1,2}):(?<minute>[0-9]{1,2})(:(?<second>[0-9]{1,2}([.,][0-9]+)?))?
         |(?<hour>[0-9]{1,2})\.(?<minute>[0-9]{2})\.(?<second>[0-9]{2}([.,][0-9]+)?)
         |(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?<second>[0-9]{2}([.,][0-9]+)?))
        (?<rest>[\sA-Za-z+-].*)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"[T ]0?0:00(:00(\.0+)?)?$")]
    private static partial Regex Midnight();
}
