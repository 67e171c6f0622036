using System.Globalization;
using Edge.Formats.Csv.Cells;
using Edge.Gateway.Web;
using Edge.Seismology.Time;
using Microsoft.AspNetCore.Http;

namespace Edge.Gateway.Services.Fdsn;

/// <summary>
/// The parameters of a GET, or the lines of a POST. Whatever is unknown, repeated or malformed is refused at once.
/// </summary>
internal sealed class Query
{
    public const int MostLines = 1000;

    private readonly Dictionary<string, object> values = [];
    private readonly IReadOnlyList<Parameter> known;

    /// <param name="lines">NET STA LOC CHA START END; none for a GET.</param>
    public Query(
        IReadOnlyList<Parameter> known, IEnumerable<(string Name, string Value)> pairs, IReadOnlyList<string[]>? lines = null)
    {
        this.known = known;
        foreach (var (name, text) in pairs)
        {
            var parameter = Find(name.Trim().ToLowerInvariant());
            if (lines is not null && Parameter.OfStreams.Any(own => own.Name == parameter.Name))
                throw Bad($"In a POST, {name} belongs in the lines of streams.");
            if (!values.TryAdd(parameter.Name, Parse(parameter, text.Trim())))
                throw Bad($"{parameter.Name} is given twice.");
        }

        var missing = known.FirstOrDefault(parameter => parameter.IsRequired && !values.ContainsKey(parameter.Name));
        if (lines is null && missing is not null)
            throw Bad($"{missing.Name} is required.");

        string[] codes = [.. Parameter.OfStreams[..4].Select(code => Text(code) ?? "*")];
        Selections = lines is null
            ? [Select(codes, Time(Parameter.StartTime), Time(Parameter.EndTime))]
            : [.. lines.Select(line => Select(line, LineTime(line[4]), LineTime(line[5])))];
    }

    /// <summary>At least one.</summary>
    public IReadOnlyList<Selection> Selections { get; }

    public static Query FromPost(IReadOnlyList<Parameter> known, string body)
    {
        var lines = body.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .ToLookup(line => line.Contains('='));
        var pairs = lines[true].Select(line => line.Split('=', 2)).Select(pair => (pair[0], pair[1]));
        string[][] streams = [.. lines[false].Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))];
        if (!known.Contains(Parameter.Network))
            return streams is [] ? new Query(known, pairs) : throw Bad("Each line must be name=value.");
        if (streams.Length > MostLines)
            throw TooLarge($"A request may have {MostLines} lines of streams.");
        return streams is [] || streams.Any(line => line.Length != 6)
            ? throw Bad("After any name=value lines there must be lines of NET STA LOC CHA START END.")
            : new Query(known, pairs, streams);
    }

    public static RequestRefused Bad(string cause) => new(StatusCodes.Status400BadRequest, cause);

    public static RequestRefused TooLarge(string cause) => new(StatusCodes.Status413PayloadTooLarge, cause);

    public string? Text(Parameter parameter) => (string?)Value(parameter);

    public bool Flag(Parameter parameter) => Value(parameter) is true;

    public SeismicTime? Time(Parameter parameter) => (SeismicTime?)Value(parameter);

    public double? Number(Parameter parameter, double least = double.MinValue, double most = double.MaxValue) =>
        (double?)Value(parameter) is not { } number ? null
        : number >= least && number <= most ? number
        : throw Bad($"{parameter.Name} must be from {least} to {most}.");

    /// <summary>The test of a value against two bounds. A value that is unknown passes only if neither is given.</summary>
    public Func<double?, bool> Between(
        Parameter least, Parameter most, double lowest = double.MinValue, double highest = double.MaxValue)
    {
        double? low = Number(least, lowest, highest), high = Number(most, lowest, highest);
        return low > high
            ? throw Bad($"{least.Name} is greater than {most.Name}.")
            : value => (low is null || value >= low) && (high is null || value <= high);
    }

    private static Selection Select(string[] codes, SeismicTime? start, SeismicTime? end) =>
        start > end
            ? throw Bad("The start is later than the end.")
            : new Selection(
                new(codes[0]), new(codes[1]), new(codes[2]), new(codes[3]),
                start ?? TimeWindow.Always.Start, end ?? TimeWindow.Always.End);

    private static SeismicTime? LineTime(string text) =>
        text == "*" ? null : (SeismicTime)Parse(new Parameter("START or END", "dateTime"), text);

    private static object Parse(Parameter parameter, string text)
    {
        if (parameter.Options.Count > 0)
        {
            return parameter.Options.FirstOrDefault(option => option.Equals(text, StringComparison.OrdinalIgnoreCase))
                ?? throw Bad($"{parameter.Name} must be one of {string.Join(", ", parameter.Options)}.");
        }

        try
        {
            return parameter.Type switch
            {
                "dateTime" => TimeCell.ParseLimit(text),
                "boolean" => bool.Parse(text),
                "int" => (double)int.Parse(text, CultureInfo.InvariantCulture),
                "double" => Finite(double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture)),
                _ => text,
            };
        }
        catch (Exception fault) when (fault is FormatException or OverflowException)
        {
            throw Bad($"{parameter.Name} must be " + parameter.Type switch
            {
                "dateTime" => "a time such as 2008-11-24T13:05:41.25.",
                "boolean" => "true or false.",
                "int" => "a whole number.",
                _ => "a number.",
            });
        }
    }

    private static double Finite(double number) => double.IsFinite(number) ? number : throw new FormatException();

    private Parameter Find(string name) => known.FirstOrDefault(parameter => name == parameter.Name || name == parameter.Alias)
        ?? throw Bad($"'{name}' is not a parameter; there are {string.Join(", ", known.Select(parameter => parameter.Name))}.");

    private object? Value(Parameter parameter) =>
        values.GetValueOrDefault(parameter.Name) ?? (parameter.Default is { } text ? Parse(parameter, text) : null);
}
