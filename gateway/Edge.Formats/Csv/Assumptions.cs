using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Csv;

/// <summary>
/// What a table's owner says of it where the table leaves doubt: the words of <c>--assume</c>, which may also stand in a comment
/// of the table itself.
/// </summary>
internal sealed partial record Assumptions
{
    public const string Option = "--assume";

    public const string Words = "day-first, month-first, year-first, utc+HH:MM, decimal-point, decimal-comma, depth-m, depth-km, "
        + "depth-up, depth-down, elevation-m, elevation-km, velocity-m/s, unheaded-first, unheaded-last";

    // Like a culture, it holds for all that one command reads, however deep the call.
    private static readonly AsyncLocal<(string? FullPath, string Word)[]> Given = new();

    public DateOrder? Dates { get; private init; }

    /// <summary>Of the times that state none.</summary>
    public int UtcOffsetMinutes { get; private init; }

    public NumberStyle? Numbers { get; private init; }

    /// <summary>Whether the depths are really heights; null where nothing was said.</summary>
    public bool? DepthIsUp { get; private init; }

    public bool FirstIsUnheaded { get; private init; }

    public bool LastIsUnheaded { get; private init; }

    private string? DepthUnit { get; init; }

    private string? ElevationUnit { get; init; }

    private string? VelocityUnit { get; init; }

    /// <summary>Takes a command line's values, each <c>WORD</c> or <c>FILE=WORD</c>, for the rest of the calling task.</summary>
    public static void Give(IEnumerable<string> values) => Given.Value = [.. values.Select(Parse)];

    /// <summary>The more particular holds: a word for this file, then the file's own, then a word for all.</summary>
    /// <param name="head">The first lines of the table.</param>
    public static Assumptions Of(string path, IEnumerable<string> head)
    {
        var given = Given.Value ?? [];
        var assumed = given.Where(one => one.FullPath is null).Aggregate(new Assumptions(), (all, one) => all.With(one.Word)!);
        foreach (var (index, line) in head.Index().Where(line => line.Item.Contains(Option, StringComparison.OrdinalIgnoreCase)))
        {
            foreach (Capture word in Comment().Match(line).Groups["word"].Captures)
                assumed = assumed.With(word.Value) ?? throw new InputException(path, index + 1, Unknown(word.Value));
        }

        return given.Where(one => one.FullPath is not null && one.FullPath == Path.GetFullPath(path))
            .Aggregate(assumed, (all, one) => all.With(one.Word)!);
    }

    /// <summary>The end of a message: how to say one of the words.</summary>
    public static string Advice(string path, params string[] words)
    {
        var options = words.Select(word => path.All(IsPlain) ? $"{Option} {path}={word}" : $"{Option} \"{path}={word}\"");
        string comment = $"start the table with the line {string.Join(" or ", words.Select(word => $"'# {Option} {word}'"))}";
        return File.Exists(path) ? $"give {string.Join(" or ", options)}, or {comment}" : comment;

        static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || letter is '.' or '/' or '_' or '-';
    }

    /// <summary>As a simplified heading would spell it; null where nothing was said.</summary>
    public string? UnitOf(Quantity quantity) => quantity switch
    {
        Quantity.Depth => DepthUnit,
        Quantity.Elevation => ElevationUnit,
        Quantity.Velocity => VelocityUnit,
        _ => null,
    };

    private static (string? FullPath, string Word) Parse(string value)
    {
        int mark = value.LastIndexOf('=');
        string word = value[(mark + 1)..];
        var alone = new Assumptions().With(word) ?? throw new InputException(Unknown(word));
        if (mark >= 0)
        {
            return File.Exists(value[..mark])
                ? (Path.GetFullPath(value[..mark]), word)
                : throw new InputException($"{Option} {value}: there is no such file");
        }

        // A model in metres says nothing of the events that are read with it.
        return alone with { Dates = null, UtcOffsetMinutes = 0, Numbers = null } == new Assumptions()
            ? (null, word)
            : throw new InputException($"{Option} {word} must name its table, as in {Option} FILE={word}");
    }

    private static string Unknown(string word) => $"{Option} does not know {Cell.Quote(word)}; there are {Words}";

    [GeneratedRegex("""^["\s]*#\s*--assume([\s,;"|]+(--assume|(?<word>[^\s,;"|]+)))*""", RegexOptions.IgnoreCase)]
    private static partial Regex Comment();

    [GeneratedRegex("^utc((?<sign>[-+])(?<hours>0?[0-9]|1[0-4])(:(?<minutes>[0-5][0-9]))?)?$")]
    private static partial Regex Zone();

    private Assumptions? With(string word) => word.ToLowerInvariant() switch
    {
        "day-first" => this with { Dates = DateOrder.DayFirst },
        "month-first" => this with { Dates = DateOrder.MonthFirst },
        "year-first" => this with { Dates = DateOrder.YearFirst },
        "decimal-point" => this with { Numbers = new NumberStyle(UsesPoint: true, UsesComma: false) },
        "decimal-comma" => this with { Numbers = new NumberStyle(UsesPoint: false, UsesComma: true) },
        "depth-m" => this with { DepthUnit = "m" },
        "depth-km" => this with { DepthUnit = "km" },
        "depth-up" => this with { DepthIsUp = true },
        "depth-down" => this with { DepthIsUp = false },
        "elevation-m" => this with { ElevationUnit = "m" },
        "elevation-km" => this with { ElevationUnit = "km" },
        "velocity-m/s" => this with { VelocityUnit = "ms" },
        "unheaded-first" => this with { FirstIsUnheaded = true },
        "unheaded-last" => this with { LastIsUnheaded = true },
        var other when Zone().Match(other) is { Success: true, Groups: var zone } => this with
        {
            UtcOffsetMinutes = (zone["sign"].Value == "-" ? -1 : 1) * (60 * Whole(zone["hours"]) + Whole(zone["minutes"])),
        },
        _ => null,
    };

    private static int Whole(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;
}
