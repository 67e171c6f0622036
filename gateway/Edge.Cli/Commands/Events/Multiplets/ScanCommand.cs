using System.CommandLine;
using Edge.Cli.Commands.Shards;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Tables;
using Edge.Gateway.Pipeline;
using Edge.Seismology.Templates;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

internal static class ScanCommand
{
    private const string Description = """
        Search continuous data for smaller repeats of known events, with the families' stacks or single events as templates.
        Example: seisedge scan campaign --start 2008-11-18 --end 2008-11-25
        """;

    public static Command Create()
    {
        var command = new Command("scan", Description);
        var recordings = new RecordingOptions(command, "scan");
        var named = new Option<string[]>("--template") { Description = "Use only this event. May be repeated.", HelpName = "ID" };
        var singles = new Option<bool>("--singles")
        {
            Description = "Use the events with no partner too. They are used anyway where there is no family.",
        };
        var significance = new Option<double>("--significance")
        {
            Description = "How far a match must stand above the noise, in median absolute deviations.",
            HelpName = "MADS",
            DefaultValueFactory = _ => ScanLimits.UsualSignificance,
        };
        var correlation = RecordingOptions.LeastCorrelation(
            $"The least mean over the channels. By default {ScanLimits.ChanceCorrelation} over the root of the stations.");
        var start = new Option<string>("--start") { Description = "Search from this time on: ISO 8601, UTC.", HelpName = "TIME" };
        var end = new Option<string>("--end") { Description = "Search up to this time.", HelpName = "TIME" };
        Array.ForEach<Option>([named, singles, significance, correlation, start, end], command.Add);
        var shard = new ShardOption(command, "the time", canPrepare: true);
        command.SetAction(async (parsed, stop) =>
        {
            if (parsed.GetValue(significance) is not (>= 1 and <= 1000 and var deviations))
                throw new InputException("--significance must be from 1 to 1000.");
            var limits = new ScanLimits(deviations, RecordingOptions.Coefficient(parsed, correlation));
            var span = new TimeWindow(Time(parsed, start) ?? TimeWindow.Always.Start, Time(parsed, end) ?? TimeWindow.Always.End);
            string[] ids = parsed.GetValue(named) ?? [];
            var request = new ScanRequest(span, ids, parsed.GetValue(singles), limits);
            var sharding = shard.Read(parsed);
            using var job = recordings.Read(parsed, sharding.IsPart);
            if (sharding.IsPart)
            {
                await new ScanShards(job, sharding).RunAsync(request, stop);
                return;
            }

            var shards = sharding.IsMerge ? new ScanShards(job, sharding).Stored() : null;
            var scan = await ArchiveScan.PlanAsync(job, request, stop);
            var (events, templates) = (scan.Events, scan.Plan.Templates);
            var found = scan.Best(shards?.Invoke(templates) ?? scan.Plan.Matches(job.Waveforms, limits, job.Error, stop));
            if (job.IsCatalogued)
                StopSignals.BeginChange(stop);
            var detections = job.IsCatalogued ? Enter(job, span, found, ids) : ListedDetections.Name(found, events);

            DetectionTable.Write(job.PathTo("detections.csv"), detections);
            if (!job.IsCatalogued)
                job.WriteEvents(ListedDetections.NewEvents(detections, events), withPicks: true);
            job.Commit();
            int known = detections.Count(detection => detection.WasKnown);
            parsed.InvocationConfiguration.Error.WriteLine(
                $"Templates: {templates.Count}. New events: {detections.Count - known}. Known ones: {known}. "
                + $"Written to {job.Folder}.");
        });
        return command;
    }

    private static List<NamedDetection> Enter(RecordingJob job, TimeWindow span, List<Detection> found, string[] templateIds)
    {
        using var catalogue = job.OpenCatalogue();
        var named = new DetectionRegistrar(catalogue)
            .Enter(span, found, id => templateIds.Length == 0 || templateIds.Contains(id));
        job.Export(catalogue);
        return named;
    }

    private static SeismicTime? Time(ParseResult parsed, Option<string> option)
    {
        try
        {
            return parsed.GetValue(option) is { } text ? TimeCell.Parse(text) : null;
        }
        catch (FormatException fault)
        {
            throw new InputException($"{option.Name}: {Cell.Quote(parsed.GetRequiredValue(option))} {fault.Message}.");
        }
    }
}
