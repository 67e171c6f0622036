using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Formats.Csv.Cells;

/// <summary>
/// Which decimal marks a table is known to use. That settles whether its 1,090 or 1.090 is about one or a thousand.
/// </summary>
internal sealed partial record NumberStyle(bool UsesPoint, bool UsesComma)
{
    /// <param name="mayHaveCommas">If no cell can hold one, the first decimal point settles it.</param>
    public static NumberStyle Of(string text, IEnumerable<CellRange> cells, bool mayHaveCommas)
    {
        bool point = false, comma = false;
        foreach (var range in cells)
        {
            var cell = range.In(text);
            bool isNews = (!point && cell.Contains('.')) || (!comma && cell.Contains(','));
            if (isNews && Fraction().IsMatch(cell) && !IsAmbiguous(cell))
                (point, comma) = cell.Contains(',') ? (point, true) : (true, comma);
            if (point && !mayHaveCommas)
                break;
        }

        return new NumberStyle(point, comma);
    }

    /// <summary>A short cut for numbers such as -12.5, which programs write by the million. Null for any other text.</summary>
    public static double? ReadDecimal(ReadOnlySpan<char> text)
    {
        const int ExactDigits = 15;
        var digits = text is ['-', .. var rest] ? rest : text;
        long whole = 0, scale = 0;
        foreach (char letter in digits)
        {
            if (char.IsAsciiDigit(letter))
                (whole, scale) = (10 * whole + (letter - '0'), 10 * scale);
            else if (letter == '.' && scale == 0)
                scale = 1;
            else
                return null;
        }

        // Both are exact as doubles, so their quotient is correctly rounded.
        return digits is [] or ['.'] ? null
            : digits.Length > ExactDigits ? ReadLong(text)
            : (text[0] == '-' ? -1.0 : 1.0) * whole / Math.Max(1, scale);
    }

    /// <summary>Whether only the rest of the table can tell how to read it.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> text) => text is [.., '.' or ',', _, _, _] && Ambiguous().IsMatch(text);

    /// <summary>Reads a number that is not ambiguous, whether or not its thousands are grouped.</summary>
    public static double ParsePlain(string text) => ParseUngrouped(
        text.Length > 4 && Grouped().Match(text) is { Success: true } match
            ? text.Replace(match.Groups["mark"].Value, "")
            : text);

    /// <summary>Reads a number whose point or comma can only be a decimal mark.</summary>
    public static double ParseUngrouped(string text) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-').Replace('–', '-'),
            NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new FormatException("is not a number");

    /// <param name="commaIsLikely">Whether to take a comma for a decimal mark where no other number shows one.</param>
    public double ParseAmbiguous(string text, bool commaIsLikely)
    {
        bool comma = text.Contains(',');
        if (comma && UsesPoint == UsesComma && (UsesPoint || !commaIsLikely))
        {
            string why = UsesPoint ? "the table has both decimal points and decimal commas" : "its comma may group thousands";
            throw new AmbiguityException($"is ambiguous, as {why}", "use decimal points", "decimal-comma", "decimal-point");
        }

        bool groups = comma ? UsesPoint : UsesComma && !UsesPoint;
        return ParseUngrouped(groups ? text.Replace(comma ? "," : ".", "") : text);
    }

    private static double? ReadLong(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    [GeneratedRegex(@"^[-+−]?[0-9]*[.,][0-9]+$")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?<mark>[.,'’\s])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
