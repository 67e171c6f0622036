using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Picking;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Association;

/// <summary>From the stations' triggers and waveforms to located events. The result depends on the data alone.</summary>
internal sealed class EventFinder
{
    private readonly ArrayExtent array;
    private readonly Locator locator;
    private readonly Nucleator nucleator;

    public EventFinder(ArrayExtent array, EarthModel earth)
    {
        var medium = new Medium(earth);
        this.array = array;
        locator = new Locator(medium, array.MaxDepthKm);
        nucleator = new Nucleator(array, medium);
    }

    public Locator Locator => locator;

    /// <inheritdoc cref="Nucleator.SpanS"/>
    public double SpanS => nucleator.SpanS;

    /// <summary>The events that the triggers hold, in order of time.</summary>
    /// <param name="known">Events found earlier, whose waves may be among these triggers.</param>
    public IReadOnlyList<Origin> Find(IEnumerable<Observation> triggers, IWaveformSource waveforms, IEnumerable<Origin> known)
    {
        var pool = new PickPool(array, triggers, Standard.Triggers);
        foreach (var origin in known)
            pool.Claim(locator.Assume(origin));

        return new Associator(array, nucleator, locator, pool, new WaveformReview(array, locator, waveforms, pool)).Run();
    }

    /// <summary>The events in another picker's readings, of which the unused and the ill-timed are passed over.</summary>
    public static IReadOnlyList<Origin> Associate(
        IReadOnlyList<Observation> picks, Inventory inventory, EarthModel earth, double? maxDepthKm,
        IProgress<double>? progress, CancellationToken stop)
    {
        var usable =
            from seen in picks
            where seen.Pick is { WeightClass: not WeightClasses.Unused, HasPoorClock: false }
            select seen with { Pick = seen.Pick with { Probability = Triggers.ProbabilityOf(seen.Pick) } };

        // Stations that made no pick would only make the array seem larger than it is.
        var picking = picks.Select(seen => seen.Site).ToHashSet(ReferenceEqualityComparer.Instance);
        var array = new ArrayExtent(new Inventory([.. inventory.Sites.Where(picking.Contains)]), maxDepthKm);
        return new EventFinder(array, earth).Associate(usable, progress, stop);
    }

    /// <summary>The events in picks that come without waveforms, in order of time.</summary>
    public IReadOnlyList<Origin> Associate(
        IEnumerable<Observation> picks, IProgress<double>? progress = null, CancellationToken stop = default)
    {
        var pool = new PickPool(array, picks, Standard.Picks);
        return new Associator(array, nucleator, locator, pool, new PickReview(array, locator, pool)).Run(progress, stop);
    }
}
