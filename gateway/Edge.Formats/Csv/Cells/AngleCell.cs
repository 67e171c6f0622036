using System.Text.RegularExpressions;

namespace Edge.Formats.Csv.Cells;

/// <summary>Latitudes and longitudes as field books have them: 40.6273, 15.72E, 40° 37.64, 40N37.64, S 43°25'35".</summary>
internal static partial class AngleCell
{
    public static double ParseLatitude(string text) => Parse(text, 'N', 'S') is >= -90 and <= 90 and var degrees
        ? degrees
        : throw new FormatException("is not between -90 and 90 degrees");

    public static double ParseLongitude(string text) => Parse(text, 'E', 'W') switch
    {
        >= -180 and <= 180 and var degrees => degrees,
        > 180 and <= 360 and var degrees => degrees - 360,
        _ => throw new FormatException("is not between -180 and 360 degrees"),
    };

    private static double Parse(string text, char positive, char negative)
    {
        var match = Sexagesimal().Match(text.ToUpperInvariant());
        if (!match.Success)
            return NumberStyle.ParseUngrouped(text);

        double[] parts = [.. match.Groups["part"].Captures.Select(part => NumberStyle.ParseUngrouped(part.Value))];
        if (parts[1..].Any(part => part >= 60) || !parts[..^1].All(double.IsInteger))
            throw new FormatException("is not an angle in degrees, minutes and seconds");

        string side = string.Concat(match.Groups["side"].Captures);
        bool minus = match.Groups["minus"].Success;
        if (side != "" && side != $"{positive}" && side != $"{negative}")
            throw new FormatException($"must be {positive} or {negative}");
        if (side != "" && minus)
            throw new FormatException("has both a minus sign and a hemisphere; give one");

        double degrees = parts.Select((part, place) => part / Math.Pow(60, place)).Sum();
        return minus || side == $"{negative}" ? -degrees : degrees;
    }

    // A letter inside stands only after whole degrees and before two-figure minutes; 1.5E+01 and 1E1 are plain numbers.
    [GeneratedRegex("""
        ^(?<side>[NSEW])?\s*(\+|(?<minus>[-−–]))?
        ((?<part>[0-9]+)\s*(?<side>[NSEW])\s*(?<part>[0-9]+[.,][0-9]+|[0-9]{2})
        |(?<part>[0-9]+([.,][0-9]+)?)([°º˚:'′’\s]+(?<part>[0-9]+([.,][0-9]+)?)){0,2})
        [°º˚'′’"″”\s]*(?<side>[NSEW])?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Sexagesimal();
}
