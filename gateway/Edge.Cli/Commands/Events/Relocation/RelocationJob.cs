using Edge.Cli.Output;
using Edge.Figures.Relocation;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.HypoDd;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Relocation;

/// <summary>A relocation ready to run, whatever files it came from.</summary>
/// <param name="Events">All that are to be listed, those of the roster among them.</param>
/// <param name="Blame">Names a filter as the user knows it.</param>
internal sealed record RelocationJob(
    IReadOnlyList<ListedEvent> Events, Roster Roster, IReadOnlyList<EventPair> Pairs, EarthModel Earth,
    RelocationSettings Settings,
    Func<Filter, InputException> Blame)
{
    /// <summary>The hypoDD.inp that it follows, if any.</summary>
    public HypoDdControl? Control { get; init; }

    /// <summary>Writes the differential times that were made for it into a folder.</summary>
    public Action<string>? WriteTimes { get; init; }

    /// <summary>Relocates, and writes the results.</summary>
    /// <returns>The new origins, by event id.</returns>
    public Dictionary<string, RelocatedOrigin> Run(string folder, TextWriter error, CancellationToken stop)
    {
        using var progress = error.Progress("Relocating");
        var clusters = Blaming(Blame, () => Relocator.Relocate(Roster, Pairs, Earth, Settings, progress, stop));
        var relocated = clusters.SelectMany(cluster => cluster.Events).ToList();
        var origins = relocated.ToDictionary(one => one.Initial.Id, one => one.Origin);

        EventTable.Write(
            Path.Combine(folder, "events.csv"), new([.. Events.Select(one => one.With(origins.GetValueOrDefault(one.Id)))]));
        IterationTable.Write(Path.Combine(folder, "iterations.csv"), clusters);
        FigureFile.Write(Path.Combine(folder, "relocation.svg"), RelocationFigure.Draw(relocated));
        stop.ThrowIfCancellationRequested();
        var results = new HypoDdResults(folder, Events, clusters);
        results.WriteEvents();
        if (Control?.WantsStationSummary != false)
            results.WriteStations();
        if (Control?.WantsResiduals == true)
            results.WriteResiduals();
        WriteTimes?.Invoke(folder);
        stop.ThrowIfCancellationRequested();

        Warn(clusters, origins, error);
        Summarise(clusters, relocated, error);
        return origins;
    }

    /// <summary>Does some work, and tells the user of a filter that left nothing.</summary>
    public static T Blaming<T>(Func<Filter, InputException> blame, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NothingToRelocateException nothing)
        {
            throw blame(nothing.Filter);
        }
    }

    private void Warn(List<RelocatedCluster> clusters, Dictionary<string, RelocatedOrigin> origins, TextWriter error)
    {
        if (Events.Select(one => one.Id).Where(id => !origins.ContainsKey(id)).ToList() is [_, ..] left)
        {
            string why =
                Settings.OnlyCluster is { } only ? $"they are not linked into cluster {only} (CID)" : "they have too few links";
            error.Warn($"{left.Count} events keep their origins, as {why}: {Printing.Some(left)}");
        }

        if (origins.Where(one => one.Value.DepthControl == DepthControl.AtLimit).Select(one => one.Key).ToList() is [_, ..] held)
        {
            string instead = Control?.DropsAirQuakes == true ? ", where IAQ would have hypoDD drop them" : "";
            error.Warn($"{held.Count} events are held at the surface and marked at_limit{instead}: {Printing.Some(held)}");
        }

        foreach (var large in clusters.Where(cluster => cluster.Solver != Settings.Solver))
        {
            error.Warn(
                $"cluster {large.Number} has over {RelocationSettings.LargestSvdCluster} events, so it is solved "
                + $"by LSQR in spite of {(Control is null ? "--solver" : "ISOLV")}");
        }
    }

    private void Summarise(List<RelocatedCluster> clusters, List<RelocatedEvent> relocated, TextWriter error)
    {
        error.WriteLine($"Relocated {relocated.Count} of {Events.Count} events. Clusters: {clusters.Count}.");
        Tell("Catalogue", LinkKind.Catalogue, step => step.Catalogue, one => one.Catalogue);
        Tell("Correlation", LinkKind.Correlation, step => step.Correlation, one => one.Correlation);
        if (relocated.Select(one => one.Origin.Uncertainty).OfType<ErrorEllipsoid>().ToList() is [_, ..] errors)
        {
            error.WriteLine($"Median relative error: {1000 * Robust.Median(errors.Select(one => one.HorizontalKm)):F0} m across, "
                + $"{1000 * Robust.Median(errors.Select(one => one.VerticalKm)):F0} m in depth.");
        }

        void Tell(string name, LinkKind kind, Func<Iteration, Tally> ofStep, Func<RelocatedEvent, Tally> ofEvent)
        {
            long given = Pairs.Where(pair => pair.Kind == kind).Sum(pair => (long)pair.Links.Length);
            var before = clusters.Select(cluster => ofStep(cluster.Iterations[0])).Aggregate((a, b) => a + b);

            // Each link is counted by both its events.
            var after = relocated.Select(ofEvent).Aggregate((a, b) => a + b);
            string start = before.RmsS is { } firstS ? $", from {1000 * firstS:F1}" : "";
            string fit = after.RmsS is { } lastS ? $", RMS {1000 * lastS:F1} ms{start}" : "";
            if (given > 0)
                error.WriteLine($"{name} times: {after.Count / 2} of {given} kept{fit}.");
        }
    }
}
