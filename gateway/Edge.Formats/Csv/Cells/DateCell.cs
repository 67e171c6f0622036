using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Formats.Csv.Cells;

/// <summary>How a table writes dates such as 03/04/2008. Mixed is for one that has both 24/11/2008 and 11/25/2008.</summary>
internal enum DateOrder { Unknown, Mixed, DayFirst, MonthFirst, YearFirst }

/// <summary>The date with which a time begins.</summary>
internal static partial class DateCell
{
    public const string Pattern = """
        (?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})
        |(?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2})
        |(?<first>[0-9]{1,2})(?<mark>[-/.])(?<next>[0-9]{1,2})\k<mark>(?<last>[0-9]{4}|[0-9]{2})
        |(?<day>[0-9]{1,2})\.?[-/\s](?<name>[A-Z]{3,9})\.?[-/\s](?<year>[0-9]{4})
        |(?<day>[0-9]{1,2})[-/\s](?<name>[A-Z]{3,9})[-/\s](?<short>[0-9]{2})
        |(?<name>[A-Z]{3,9})\.?\s(?<day>[0-9]{1,2}),?\s(?<year>[0-9]{4})
        """;

    private const string Rewriting = "write the date as year-month-day";

    /// <summary>What the dates among a table's cells show, by a day over 12.</summary>
    public static DateOrder OrderOf(string text, IEnumerable<CellRange> cells)
    {
        bool dayFirst = false, monthFirst = false;
        foreach (var cell in cells)
        {
            if (YearLast().IsMatch(cell.In(text)) && YearLast().Match(cell.In(text).ToString()) is var date)
                (dayFirst, monthFirst) = (dayFirst || Part(date, "first") > 12, monthFirst || Part(date, "next") > 12);
        }

        return (dayFirst, monthFirst) switch
        {
            (true, true) => DateOrder.Mixed,
            (true, false) => DateOrder.DayFirst,
            (false, true) => DateOrder.MonthFirst,
            _ => DateOrder.Unknown,
        };
    }

    /// <summary>From a match of <see cref="Pattern"/>. The date may be one that no calendar has.</summary>
    public static (int Year, int Month, int Day) Read(Match date, Func<DateOrder> order)
    {
        if (date.Groups["first"].Success)
            return InOrder(date, order());
        int year = date.Groups["short"].Success ? InCentury(Part(date, "short")) : Part(date, "year");
        int month = date.Groups["name"] is { Success: true } name ? MonthNamed(name.Value) : Part(date, "month");
        return (year, month, Part(date, "day"));
    }

    public static int Part(Match match, string name) =>
        match.Groups[name] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static (int Year, int Month, int Day) InOrder(Match date, DateOrder order)
    {
        var (first, next, last) = (Part(date, "first"), Part(date, "next"), Part(date, "last"));
        bool isShort = date.Groups["last"].Length == 2;
        int year = isShort ? InCentury(last) : last;
        return order switch
        {
            DateOrder.DayFirst when next <= 12 => (year, next, first),
            DateOrder.MonthFirst when first <= 12 => (year, first, next),
            DateOrder.YearFirst when isShort => (InCentury(first), next, last),
            DateOrder.DayFirst => throw new FormatException("is no date with the day first"),
            DateOrder.MonthFirst => throw new FormatException("is no date with the month first"),
            DateOrder.Mixed => throw new FormatException($"is among dates of which only some have the day first; {Rewriting}"),
            _ when isShort => throw new AmbiguityException(
                "may have the day, the month or the year first", Rewriting, "day-first", "month-first", "year-first"),

            // Where dates are written with points, the day comes first.
            _ when first > 12 || first == next || (next <= 12 && date.Groups["mark"].Value == ".") => (year, next, first),
            _ when next > 12 => (year, first, next),
            _ => throw new AmbiguityException("may have the day or the month first", Rewriting, "day-first", "month-first"),
        };
    }

    /// <summary>From 1950 to 2049.</summary>
    private static int InCentury(int year) => year + (year < 50 ? 2000 : 1900);

    private static int MonthNamed(string name) => 1 + Array.FindIndex(
        CultureInfo.InvariantCulture.DateTimeFormat.MonthNames,
        month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"^(?<first>[0-3]?[0-9])[-/.](?<next>[0-3]?[0-9])[-/.][0-9]{4}($|[T,\s])")]
    private static partial Regex YearLast();
}
