using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Cards;

/// <summary>A line of an older program's file, read by columns or by words as Fortran would.</summary>
internal sealed class Card(string path, int line, string text)
{
    private const int LongestPattern = 400;

    // Beyond any time, angle or depth on a card, and small enough that no sum of them overflows.
    private const double Largest = 1e8;

    public int Line => line;

    public bool IsBlank => text == "";

    public IReadOnlyList<string> Words => field ??= text.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);

    public InputException Error(string cause) => new(path, line, cause);

    public bool StartsWith(string start) => text.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    public Match Match([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Regex.Match(text[..Math.Min(text.Length, LongestPattern)], pattern, RegexOptions.ECMAScript);

    public bool Matches([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) => Match(pattern).Success;

    /// <summary>The rest of the card, as a card of its own.</summary>
    public Card From(int column) => new(path, line, text[Math.Min(text.Length, column - 1)..]);

    /// <summary>Trimmed; empty beyond the end of the card.</summary>
    public string Text(Field field) =>
        text[Math.Min(text.Length, field.Column - 1)..Math.Min(text.Length, field.Column - 1 + field.Width)].Trim();

    /// <summary>Null where it is blank, or has the asterisks of a number that did not fit.</summary>
    public double? OptionalNumber(Field field)
    {
        string digits = Text(field);
        return digits.Trim('*') == "" ? null : Parse(field, digits) / (digits.Contains('.') ? 1 : Math.Pow(10, field.Decimals));
    }

    public double Number(Field field) => OptionalNumber(field) ?? throw Error($"there is no {field}");

    public string Word(int index, string name) =>
        index < Words.Count ? Words[index] : throw Error($"the line ends before its {name}");

    public double Number(int index, string name) => Parse(name, Word(index, name));

    public double Number(int index, string name, double least, double most) =>
        Number(index, name) is var value && value >= least && value <= most
            ? value
            : throw Error($"the {name} is {value}; it must be from {least} to {most}");

    public double? OptionalNumber(int index, string name) => index < Words.Count ? Number(index, name) : null;

    private double Parse(object name, string digits) =>
        double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && Math.Abs(value) < Largest
            ? value
            : throw Error($"the {name} is {Cell.Quote(digits)}, which is not a possible number");
}
