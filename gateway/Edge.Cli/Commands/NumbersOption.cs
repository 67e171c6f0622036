using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Csv.Cells;

namespace Edge.Cli.Commands;

/// <summary>An option of one number, or of several between slashes as in 120/45/-90, each within its range.</summary>
internal sealed class NumbersOption
{
    private readonly Option<string> option;
    private readonly (double Least, double Most)[] ranges;

    /// <param name="form">As the help shows it: KM, or STRIKE/DIP/RAKE.</param>
    public NumbersOption(
        Command command, string name, string form, string description, params (double Least, double Most)[] ranges)
    {
        (option, this.ranges) = (new Option<string>(name) { Description = description, HelpName = form }, ranges);
        command.Add(option);
    }

    public string? Text(ParseResult parsed) => parsed.GetValue(option);

    public double? One(ParseResult parsed) => All(parsed)?[0];

    /// <summary>Of two numbers, the lesser first.</summary>
    public (double From, double To)? Range(ParseResult parsed) => All(parsed) switch
    {
        [var from, var to] when from < to => (from, to),
        null => null,
        _ => throw new InputException($"{option.Name} {Text(parsed)} must rise from the first number to the second"),
    };

    public double[]? All(ParseResult parsed) =>
        Text(parsed) is { } text ? OptionText.Parse(option.Name, text, Parse) : null;

    private double[] Parse(string text)
    {
        string[] parts = text.Split('/');
        if (parts.Length != ranges.Length)
            throw new FormatException($"is not of the form {option.HelpName}");
        double[] numbers = Array.ConvertAll(parts, NumberStyle.ParseUngrouped);
        return numbers.Zip(ranges).All(pair => pair.First >= pair.Second.Least && pair.First <= pair.Second.Most)
            ? numbers
            : throw new FormatException($"must be {string.Join(", ", ranges.Select(range => $"{range.Least} to {range.Most}"))}");
    }
}
