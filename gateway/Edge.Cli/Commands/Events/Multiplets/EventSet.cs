using Edge.Cli.Commands.Events.Location;
using Edge.Cli.Commands.Replays;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Multiplets.Families;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>A job's events, ready to be compared: a deployment's, those of its picks, or those that the triggers find.</summary>
/// <param name="Bulletin">All of them, with those that have nothing to compare.</param>
internal sealed record EventSet(Bulletin Bulletin, IReadOnlyList<ComparedEvent> Compared)
{
    /// <summary>Empty except for a deployment.</summary>
    public IReadOnlyList<Earthquake> Catalogued { get; private init; } = [];

    public static async Task<EventSet> OfAsync(RecordingJob job, CancellationToken stop)
    {
        var set = job.IsCatalogued ? OfCatalogue(job) : Cut(job.Listed ?? await TriggeredAsync(job, stop), job, stop);
        var usable = set.Compared.Where(each => each.Signature.Stations.Count > 0).Select(each => each.Id).ToHashSet();
        if (usable.Count == 0)
        {
            throw new InputException(job.Name, set.Bulletin.Events.Count == 0
                ? "no event was found here"
                : "no event has a usable waveform at a picked station: from 1 s before P, clear of gaps, clipping and noise");
        }

        var unusable = set.Bulletin.Events.Where(listed => listed.Match is null && !usable.Contains(listed.Id)).ToList();
        if (unusable is [var first, ..])
            job.Error.Warn($"events left single for want of a usable waveform: {unusable.Count}, the first being {first.Id}");
        return set;
    }

    public MultipletStudy Study(RecordingJob job, Linkage linkage, double threshold, CancellationToken stop)
    {
        using var meter = job.Error.Progress($"Comparing {Compared.Count} events");
        return MultipletStudy.Of(Compared, linkage, threshold, meter, stop);
    }

    /// <summary>The stored signatures, which are those that the live gateway compares.</summary>
    private static EventSet OfCatalogue(RecordingJob job)
    {
        using var catalogue = job.OpenCatalogue();
        var events = catalogue.Events(TimeWindow.Always);
        var signatures = catalogue.Signatures().ToDictionary();
        var compared = events.Where(earthquake => signatures.ContainsKey(earthquake.Id))
            .Select(earthquake => ComparedEvent.Of(earthquake, EventSignature.FromBytes(signatures[earthquake.Id])));
        try
        {
            return new EventSet(Bulletin.Of(events), [.. compared]) { Catalogued = events };
        }
        catch (InvalidDataException damage)
        {
            throw new InputException(job.Deployment!.CataloguePath, damage.Message);
        }
    }

    private static async Task<Bulletin> TriggeredAsync(RecordingJob job, CancellationToken stop)
    {
        var recorded = RecordingPasses.Survey(job.Library!, id => id, job.Error, stop);
        if (recorded.Stations.Count == 0)
            throw new InputException(job.Name, "there is no seismic channel to pick");

        // The more stations there are, the oftener two of them trigger together by chance.
        var picks = await AutomaticPicks.ReadAsync(recorded, job.WorkFolder, job.Error, stop);
        return ListedEvents.Gather(picks, leastStations: recorded.Stations.Count switch { <= 2 => 1, <= 7 => 2, _ => 3 });
    }

    private static EventSet Cut(Bulletin bulletin, RecordingJob job, CancellationToken stop)
    {
        Earthquake[] located = [.. bulletin.Events.Select(ListedEvents.AsEarthquake).OfType<Earthquake>()];
        var placed = new ComparedEvent[located.Length];
        var waveforms = job.Waveforms;
        using var meter = job.Error.Progress($"Cutting the waveforms of {bulletin.Events.Count} events", bulletin.Events.Count);
        Parallel.For(0, located.Length, Cores.Until(stop), i =>
        {
            placed[i] = ComparedEvent.Of(located[i], EventSignature.Cut(located[i].Origin, waveforms));
            meter.Advance();
        });

        // An analyst's weight of 4 says that a pick is wrong. The trigger's says only that it is rough, which is good enough.
        var unplaced = from listed in bulletin.Events
                       let picks = job.Listed is null
                           ? [.. listed.Picks.Select(each => each.Pick)]
                           : ListedEvents.Usable(listed.Picks)
                       where listed.Origin is null && picks.Count > 0
                       select (listed.Id, (IReadOnlyList<Pick>)picks);
        return new EventSet(bulletin, [.. placed, .. ComparedEvent.Unlocated(unplaced, waveforms, stop)]);
    }
}
