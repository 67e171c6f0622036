using Edge.Cli.Output;
using Edge.Formats;
using Edge.Seismology.Signals;
using Edge.Seismology.Templates;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <param name="TemplateIds">None for the usual templates.</param>
internal sealed record ScanRequest(TimeWindow Span, string[] TemplateIds, bool WithSingles, ScanLimits Limits);

/// <summary>What to look for, and in which slices of time.</summary>
internal sealed record ScanPlan(IReadOnlyList<Template> Templates, SeismicTime[] Slices)
{
    public IEnumerable<Detection> Matches(IWaveformSource waveforms, ScanLimits limits, TextWriter error, CancellationToken stop)
    {
        using var meter = error.Progress($"Scanning with {Templates.Count} templates");
        foreach (var match in new TemplateScan(Templates, waveforms, limits).Matches(Slices, meter, stop))
            yield return match;
    }
}

/// <summary>A scan of the parts of a span in which there are recordings.</summary>
internal sealed class ArchiveScan(EventSet events, ScanPlan plan, TemplateScan scan, TimeWindow span)
{
    /// <summary>An origin can lie this far ahead of the first sample that records its waves.</summary>
    private const double LeadS = 120;

    public EventSet Events => events;

    public ScanPlan Plan => plan;

    public static async Task<ArchiveScan> PlanAsync(RecordingJob job, ScanRequest request, CancellationToken stop)
    {
        TimeWindow[] windows = [.. job.Recorded];
        if (windows.Length == 0)
            throw new InputException(job.Name, "the archive is empty");
        var recorded = new WindowSet();
        foreach (var window in windows.OrderBy(window => window.Start))
            recorded.Add(window);

        var (first, last) = (windows.Min(window => window.Start), windows.Max(window => window.End));
        var span = new TimeWindow(
            SeismicTime.Max(first.AddSeconds(-LeadS), request.Span.Start), SeismicTime.Min(last, request.Span.End));
        if (span.Start >= span.End || !recorded.Overlaps(span with { End = span.End.AddSeconds(LeadS) }))
            throw new InputException(job.Name, $"--start and --end leave none of the data, which run from {first} to {last}");

        var events = await EventSet.OfAsync(job, stop);
        var templates = request.TemplateIds.Length > 0
            ? TemplateChoice.Named(events, request.TemplateIds)
            : TemplateChoice.All(job, events, request.WithSingles, stop);
        var scan = new TemplateScan(templates, job.Waveforms, request.Limits, recorded.Overlaps);
        return new ArchiveScan(events, new ScanPlan(templates, scan.SlicesOf(span)), scan, span);
    }

    /// <param name="matches">Those of all the plan's slices.</param>
    public List<Detection> Best(IEnumerable<Detection> matches) => scan.Best(matches, span);
}
