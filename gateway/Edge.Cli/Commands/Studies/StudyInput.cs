using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Studies;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies;

/// <summary>What every analysis of a catalogue takes: the events, a selection of them, and where the results go.</summary>
internal sealed class StudyInput
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> json = new("--json") { Description = "Print JSON in place of the summary." };
    private readonly Option<string> folder = CommonOptions.Out(required: false);
    private readonly ConversionOption conversion = ConversionOption.Create();
    private readonly SelectionOptions selection;

    /// <summary>Adds the argument and the options to a command, after those that it has.</summary>
    public StudyInput(Command command, string argument = "EVENTS")
    {
        paths = new(argument)
        {
            Description = "A deployment, a folder of results, or a catalogue as CSV, QuakeML or any format that 'convert' reads. "
                + "Several files are joined by event id: events.csv mechanisms.csv.",
            Arity = ArgumentArity.OneOrMore,
        };
        folder.Description = "Also write the tables and figures into this folder.";
        command.Add(paths);
        command.Add(json);
        command.Add(folder);
        command.Add(conversion);
        selection = new SelectionOptions(command);
    }

    /// <param name="needs">Events that lack any of these are left out, with a warning.</param>
    public Study Read(ParseResult parsed, Facts needs, CancellationToken stop)
    {
        var error = parsed.InvocationConfiguration.Error;
        var criteria = selection.Read(parsed);
        var scale = conversion.Read(parsed);
        string[] given = parsed.GetRequiredValue(paths);
        string source = string.Join(", ", given);
        if (parsed.GetValue(folder) is { } destination)
            Folders.RefuseUnusable(destination);

        using var reading = error.Progress("Reading the events");
        var events = given is [var only] && IsDeployment(only)
            ? ReadDeployment(only)
            : StudyFiles.Read(given.SelectMany(FilesOf), error.Warn, stop);
        if (events.Count == 0)
            throw new InputException(source, "there are no events in it");
        if (scale is not null)
            ConversionOption.Apply(scale, events, error.Warn);
        foreach (var fact in Enum.GetValues<Facts>().Where(fact => fact != Facts.None && needs.HasFlag(fact)))
            events = Having(events, fact, source, error);

        var selected = InOrder(Criterion.Select(events, criteria, error.Warn));
        return new Study(selected, parsed.InvocationConfiguration, parsed.GetValue(json), parsed.GetValue(folder));
    }

    /// <summary>Null where the events come from anything else.</summary>
    public Deployment? DeploymentOf(ParseResult parsed) => DeploymentArgument.Of(parsed.GetRequiredValue(paths));

    private static bool IsDeployment(string path) => Directory.Exists(path)
        && new[] { Deployment.CatalogueName, Deployment.SettingsName }.Any(name => File.Exists(Path.Combine(path, name)));

    private static List<StudiedEvent> ReadDeployment(string folder)
    {
        string path = Path.Combine(folder, Deployment.CatalogueName);
        if (!File.Exists(path))
            return [];
        using var catalogue = new CatalogueReader(path);
        return [.. catalogue.EachEvent().Where(earthquake => !earthquake.IsPreliminary).Select(StudiedEvent.Of)];
    }

    private static string[] FilesOf(string path)
    {
        if (!Directory.Exists(path))
            return [path];
        string[] Present(params string[] names) => [.. names.Select(name => Path.Combine(path, name)).Where(File.Exists)];
        return Present("events.csv", "mechanisms.csv") is [_, ..] tables ? tables
            : Present("catalog.xml") is [_] quakeMl ? quakeMl
            : throw new InputException(path, "this is no deployment, and has no events.csv, mechanisms.csv or catalog.xml");
    }

    private static List<StudiedEvent> Having(List<StudiedEvent> events, Facts fact, string source, TextWriter error)
    {
        string name = $"{fact}".ToLowerInvariant();
        var kept = events.Where(e => e.Has(fact)).ToList();
        if (kept.Count == 0)
            throw new InputException(source, $"this analysis needs each event's {name}, and none of the {events.Count} has one");

        // Few of a catalogue's events ever have a mechanism.
        if (kept.Count < events.Count && fact != Facts.Mechanism)
            error.Warn($"{events.Count - kept.Count} of {events.Count} events have no {name} and are left out");
        return kept;
    }

    private static IReadOnlyList<StudiedEvent> InOrder(IReadOnlyList<StudiedEvent> events) =>
        events.Zip(events.Skip(1)).All(pair => Nullable.Compare(pair.First.Time, pair.Second.Time) <= 0)
            ? events
            : [.. events.OrderBy(e => e.Time?.UnixNanoseconds ?? long.MinValue)];
}
