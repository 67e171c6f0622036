using System.CommandLine;
using Edge.Formats.Csv.Cells;
using Edge.Formats.GeoJson;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Studies;

/// <summary>The options that choose which of a catalogue's events are studied.</summary>
internal sealed class SelectionOptions
{
    private readonly Command command;
    private readonly List<Func<ParseResult, Criterion?>> criteria = [];

    public SelectionOptions(Command command)
    {
        this.command = command;
        Add("--start", "TIME", "Only events from this time on: 1992, 1992-03-01 or 1992-03-01T12:00:00.", "time",
            TimeOf, (e, start) => e.Time is { } time ? time >= start : null);
        Add("--end", "TIME", "Only events before this time.", "time", TimeOf, (e, end) => e.Time is { } time ? time < end : null);
        AddRange("depth", "KM", e => e.DepthKm);
        AddRange("magnitude", "M", e => e.Magnitude?.Value);
        AddRange("latitude", "DEG", e => e.Epicentre?.LatitudeDeg);
        AddLongitudes();
        Add("--polygon", "FILE", "Only events within the polygons of this GeoJSON file.", "epicentre",
            path => ZoneFile.Read(path, path), (e, zone) => e.Epicentre is { } place ? zone.Contains(place) : null);
        Add("--quality", "A-D", "Only origins of this class or a better one.", "origin's quality",
            ClassOf, (e, worst) => Criterion.IsAtLeast(e.Quality, worst));
        Add("--mechanism-quality", "A-D", "Only events with a mechanism of this class or a better one.", "mechanism's quality",
            ClassOf, (e, worst) => Criterion.IsAtLeast(e.Mechanism?.Quality, worst));
        Add("--max-error", "KM", "Only events whose horizontal and vertical errors are no larger.", "location error", NumberOf,
            (e, mostKm) => new[] { e.HorizontalErrorKm, e.VerticalErrorKm }.Max() is { } errorKm ? errorKm <= mostKm : null);
    }

    public List<Criterion> Read(ParseResult parsed) => [.. criteria.Select(read => read(parsed)).OfType<Criterion>()];

    private static double NumberOf(string text) => NumberStyle.ParseUngrouped(text);

    private static SeismicTime TimeOf(string text) => TimeCell.ParseLimit(text switch
    {
        [_, _, _, _] => $"{text}-01-01",
        [_, _, _, _, '-', _, _] => $"{text}-01",
        _ => text,
    });

    private static char ClassOf(string text) => text.ToUpperInvariant() is [>= 'A' and <= 'F' and var letter]
        ? letter
        : throw new FormatException("is not a class such as A, B, C or D");

    private void AddRange(string subject, string unit, Func<StudiedEvent, double?> value)
    {
        Add($"--min-{subject}", unit, $"Only events of this {subject} or more.", subject,
            NumberOf, (e, least) => value(e) is { } known ? known >= least - 1e-6 : null);
        Add($"--max-{subject}", unit, $"Only events of this {subject} or less.", subject,
            NumberOf, (e, most) => value(e) is { } known ? known <= most + 1e-6 : null);
    }

    /// <summary>The two are one criterion, since together they may span 180°.</summary>
    private void AddLongitudes()
    {
        var west = Option("--min-longitude", "DEG", "Only events at or east of this longitude.");
        var east = Option("--max-longitude", "DEG", "Only events at or west of this one, which is the lesser across 180°.");
        criteria.Add(parsed =>
        {
            double Limit(Option<string> option, double otherwiseDeg) =>
                parsed.GetValue(option) is { } text
                    ? OptionText.Parse(option.Name, text, AngleCell.ParseLongitude)
                    : otherwiseDeg;
            var (westDeg, eastDeg) = (Limit(west, -180), Limit(east, 180));
            string name = string.Join(' ', new[] { west, east }.Where(option => parsed.GetValue(option) is not null)
                .Select(option => $"{option.Name} {parsed.GetValue(option)}"));
            return name == ""
                ? null
                : new(name, "epicentre", e => e.Epicentre is { } place ? Criterion.IsBetween(place, westDeg, eastDeg) : null);
        });
    }

    private void Add<T>(
        string name, string unit, string description, string subject, Func<string, T> parse, Func<StudiedEvent, T, bool?> admits)
    {
        var option = Option(name, unit, description);
        criteria.Add(parsed => parsed.GetValue(option) is { } text && OptionText.Parse(name, text, parse) is var limit
            ? new Criterion($"{name} {text}", subject, e => admits(e, limit))
            : null);
    }

    private Option<string> Option(string name, string unit, string description)
    {
        var option = new Option<string>(name) { Description = description, HelpName = unit };
        command.Add(option);
        return option;
    }
}
