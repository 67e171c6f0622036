using Edge.Seismology.Statistics;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;

namespace Edge.Seismology.Zones;

/// <summary>What a zone's events tell of it. A part for which they are too few is null.</summary>
/// <param name="Refusals">Why.</param>
internal sealed record ZoneProfile(
    Zone Zone, IReadOnlyList<StudiedEvent> Events, SeismogenicLayer? Layer, ZoneFaulting? Faulting, StressInversion? Stress,
    Activity? Activity, IReadOnlyList<string> Refusals)
{
    /// <summary>Those that are the zone's only by its soft border.</summary>
    public int BorderCount { get; } = Events.Count(e => !Zone.Contains(e.Epicentre!.Value));

    public double? LargestMagnitude => Events.Max(e => e.Magnitude?.Value);

    public FaultingStyle Prevailing => Faulting?.Prevailing ?? FaultingStyle.Undetermined;
}

/// <summary>A catalogue shared out among zones, and each zone described.</summary>
internal sealed class ZoneStudy
{
    private readonly double? mc;
    private readonly GutenbergRichter? regionalLaw;

    /// <param name="events">Each with an epicentre.</param>
    /// <param name="mc">Null to find each zone's own.</param>
    /// <param name="years">How long the catalogue was kept; null for the time from its first event to its last.</param>
    /// <exception cref="TooFewDataException">No event is in any zone.</exception>
    public ZoneStudy(Zonation zonation, IReadOnlyList<StudiedEvent> events, double? mc, double? years, CancellationToken stop)
    {
        (Zonation, this.mc) = (zonation, mc);
        Members = [.. events.TakeWhile(_ => !stop.IsCancellationRequested).Select(e => (e, zonation.ZoneOf(e.Epicentre!.Value)))];
        stop.ThrowIfCancellationRequested();
        var byZone = Members.Where(member => member.Zone is not null)
            .ToLookup(member => member.Zone!.Name, member => member.Event);
        StudiedEvent[] zoned = [.. byZone.SelectMany(zone => zone)];
        if (zoned is [])
            throw new TooFewDataException($"no event is in a zone, or within {zonation.BorderKm} km of one");

        Years = years ?? SpanYears(events);
        RegionalLayer = TooFewDataException.Attempt(() => SeismogenicLayer.Of(zoned)).Result;
        regionalLaw = TooFewDataException.Attempt(() => GutenbergRichter.Fit(Magnitudes(zoned), mc)).Result;
        Profiles = [.. zonation.Zones.Select(zone => Describe(zone, [.. byZone[zone.Name]], stop))];
    }

    public Zonation Zonation { get; }

    /// <summary>Every event, with null for its zone if it has none.</summary>
    public IReadOnlyList<(StudiedEvent Event, Zone? Zone)> Members { get; }

    /// <summary>Of every zone, in their order.</summary>
    public IReadOnlyList<ZoneProfile> Profiles { get; }

    public double? Years { get; }

    /// <summary>Of all the zones together.</summary>
    public SeismogenicLayer? RegionalLayer { get; }

    private static IEnumerable<double> Magnitudes(StudiedEvent[] events) =>
        events.Select(e => e.Magnitude?.Value).OfType<double>();

    private static double? SpanYears(IReadOnlyList<StudiedEvent> events) =>
        (events.Max(e => e.Time?.ToDateTime()) - events.Min(e => e.Time?.ToDateTime()))?.TotalSeconds is > 0 and var seconds
            ? seconds / SeismicTime.YearS
            : null;

    private ZoneProfile Describe(Zone zone, StudiedEvent[] events, CancellationToken stop)
    {
        if (events is [])
            return new ZoneProfile(zone, events, null, null, null, null, ["it has no events"]);

        List<string> refusals = [];
        StudiedEvent[] solved = [.. events.Where(e => e.Mechanism is { Weight: null or > 0 })];
        return new ZoneProfile(
            zone, events, Attempt(() => SeismogenicLayer.Of(events)), solved is [] ? null : ZoneFaulting.Of(solved),
            Attempt(() => GephartForsyth.Invert([.. solved.Select(e => WeightedMechanism.Of(e.Mechanism!))], stop)),
            Attempt(() => ActivityOf(events)), refusals);

        T? Attempt<T>(Func<T> analyse) where T : class
        {
            var (result, refusal) = TooFewDataException.Attempt(analyse);
            refusals.AddRange(refusal is null ? [] : [refusal]);
            return result;
        }
    }

    private Activity ActivityOf(StudiedEvent[] events)
    {
        double years = Years ?? throw new TooFewDataException("a rate needs events of different times");
        var (own, refusal) = TooFewDataException.Attempt(() => GutenbergRichter.Fit(Magnitudes(events), mc));
        if (own is not null)
            return new Activity(own, years, IsRegional: false);

        int count = Magnitudes(events).Count((regionalLaw ?? throw new TooFewDataException(refusal!)).IsComplete);
        return count > 0
            ? new Activity(regionalLaw with { Count = count }, years, IsRegional: true)
            : throw new TooFewDataException(
                $"a rate needs an event from the region's Mc {regionalLaw.Mc:0.0#} up, and there is none");
    }
}
