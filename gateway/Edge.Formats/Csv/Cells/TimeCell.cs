using System.Text.RegularExpressions;
using Edge.Seismology.Time;

namespace Edge.Formats.Csv.Cells;

/// <summary>Dates and times. They are UTC unless they carry an offset, whatever the machine's zone.</summary>
internal static partial class TimeCell
{
    public const string SpreadsheetFormat = "in a spreadsheet, format it as yyyy-mm-dd hh:mm:ss.000";

    public static SeismicTime Parse(string text) => Near(ParseLimit(text));

    public static bool HasSeconds(string text) => DateAndTime().Match(text).Groups["second"].Success;

    /// <summary>Refuses the limit of an open epoch.</summary>
    public static SeismicTime Near(SeismicTime time) => time > TimeWindow.Always.Start && time < TimeWindow.Always.End
        ? time
        : throw new FormatException("is too far from the present");

    /// <summary>Reads the start or end of an epoch, where years such as 2599 stand for "open".</summary>
    public static SeismicTime ParseLimit(string text) => ParseLimit(text, () => DateOrder.Unknown, 0);

    /// <param name="order">Is asked only of a date that does not start with its year or name its month.</param>
    /// <param name="offsetMinutes">Of a time that states none.</param>
    public static SeismicTime ParseLimit(string text, Func<DateOrder> order, int offsetMinutes)
    {
        var match = DateAndTime().Match(text);
        if (!match.Success)
        {
            throw !MinutesAlone().IsMatch(text) ? NotATime()
                : new FormatException($"has lost its date and hour; {SpreadsheetFormat}");
        }

        int Part(string name) => DateCell.Part(match, name);
        var (year, month, day) = DateCell.Read(match, order);
        int hour = Part("hour"), minute = Part("minute");
        double second = match.Groups["second"].Success ? NumberStyle.ParseUngrouped(match.Groups["second"].Value) : 0;
        if (match.Groups["half"].Success)
            hour = hour > 12 ? throw NotATime() : hour % 12 + (match.Groups["half"].Value is "P" or "p" ? 12 : 0);
        bool isDate = year > 0 && month is >= 1 and <= 12 && day > 0 && day <= DateTime.DaysInMonth(year, month);
        if (!isDate || hour > 23 || minute > 59 || second >= 61)
            throw NotATime();

        var date = new DateTime(year, month, day, hour, minute, 0, DateTimeKind.Utc);
        if (date <= TimeWindow.Always.Start.ToDateTime())
            return TimeWindow.Always.Start;
        if (date >= TimeWindow.Always.End.ToDateTime())
            return TimeWindow.Always.End;

        if (match.Groups["utc"].Success || match.Groups["sign"].Success)
            offsetMinutes = (match.Groups["sign"].Value == "-" ? -1 : 1) * (60 * Part("zoneHours") + Part("zoneMinutes"));
        return SeismicTime.FromDateTime(date.AddMinutes(-offsetMinutes)).AddSeconds(second);
    }

    private static FormatException NotATime() => new("is not a date and time such as 2008-11-24T13:05:41.25Z");

    [GeneratedRegex("^[0-5][0-9]:[0-5][0-9][.,][0-9]$")]
    private static partial Regex MinutesAlone();

    [GeneratedRegex($$"""
        ^({{DateCell.Pattern}})
        ((T|,?\s+)((?<hour>[0-9]{1,2}):(?<minute>[0-9]{1,2})(:(?<second>[0-9]{1,2}([.,][0-9]+)?))?
                  |(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?<second>[0-9]{2}([.,][0-9]+)?))
         (\s*(?<half>[AP])M)?
         \s*(?<utc>Z|UTC|GMT)?((?<sign>[-+])(?<zoneHours>[01][0-9])(:?(?<zoneMinutes>[0-5][0-9]))?)?)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex DateAndTime();
}
