using System.CommandLine;
using Edge.Cli.Output;
using Edge.Figures.Statistics;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Statistics;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies.Statistics;

internal static class StatsCommand
{
    public static Command Create()
    {
        var command = new Command("stats", """
            Find a catalogue's completeness, b-value, scaling law, dimension, planes, energy and cross-sections.
            Example: seisedge stats events.csv --start 1992 --mc 2.3 --out study
            """);
        var options = new StatisticsOptions(command);
        var input = new StudyInput(command);
        command.SetAction((parsed, stop) =>
        {
            var settings = options.Read(parsed);
            Run(input.Read(parsed, Facts.None, stop), settings, stop);
            return Task.CompletedTask;
        });
        return command;
    }

    private static void Run(Study study, StatisticsSettings settings, CancellationToken stop)
    {
        using var working = study.Progress("Analysing");
        var statistics = new CatalogueStatistics(study.Events, settings, stop);
        if (statistics.IsEmpty)
            throw new TooFewDataException($"the data are too few: {string.Join("; ", statistics.Refusals.Values.Distinct())}");
        WarnOfMagnitudes(study, statistics);
        study.Deliver(StatisticsJson.Of(statistics), output => StatisticsSummary.Write(output, statistics), folder =>
        {
            StatisticsTables.Write(folder, statistics);
            foreach (var (name, figure) in StatisticsFigures.Of(statistics))
            {
                stop.ThrowIfCancellationRequested();
                FigureFile.Write(Path.Combine(folder, $"{name}.svg"), figure);
            }
        });
    }

    private static void WarnOfMagnitudes(Study study, CatalogueStatistics statistics)
    {
        if (statistics.Magnitudes is not { Law: var law, Distribution: var distribution })
        {
            study.Warn(statistics.Refusals["b"]);
            return;
        }

        if (distribution.Commonest is var commonest && law.Mc < commonest - 1.5 * distribution.ClassWidth)
            study.Warn($"Mc {law.Mc:0.0##} is below the commonest magnitude, {commonest:0.0##}, so b is probably too low");

        // ML(Md) is on the scale of ML.
        string[] scales =
        [
            .. study.Events.Select(e => e.Magnitude).Where(size => size is not null && law.IsComplete(size.Value))
                .Select(size => size!.Type).Distinct().Select(type => type.Split('(')[0]).Where(type => type != "")
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        if (scales.Length > 1)
            study.Warn($"b mixes magnitudes of the types {Cell.Quote(string.Join(", ", scales))}; --convert brings them to one");
    }
}
