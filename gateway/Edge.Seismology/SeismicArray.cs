using Edge.Seismology.Association;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology;

/// <summary>
/// Stations on a flat, layered earth: what turns picks into earthquakes, as the commands do with their default options.
/// It keeps its travel-time tables, so use one for many events, and on one thread at a time.
/// </summary>
public sealed class SeismicArray
{
    private readonly Inventory stations;
    private readonly EarthModel earth;
    private readonly Locator locator;
    private readonly RayTracer[] tracers;

    /// <summary>Picks at stations that are not among these, at their time, will be left out.</summary>
    /// <exception cref="ArgumentException">The model is impossible.</exception>
    public SeismicArray(Inventory stations, VelocityModel model)
    {
        (this.stations, earth) = (stations, new EarthModel(model.Checked()));
        locator = new Locator(new Medium(earth), Locator.DeepestKm);
        tracers = [RayFan.TracerOf(model)];
    }

    /// <summary>Sorts picks into located events, in order of time. Those that fit no event are left out.</summary>
    public IReadOnlyList<Origin> Associate(IEnumerable<Pick> picks, CancellationToken cancellation = default) =>
        EventFinder.Associate(Observe(picks), stations, earth, maxDepthKm: null, progress: null, cancellation);

    /// <summary>Locates one event by a global search; null with under four usable picks or three stations.</summary>
    public Origin? Locate(IEnumerable<Pick> picks) =>
        Observe(picks) is var observations && Locator.CanLocate(observations) ? locator.Locate(observations).Origin : null;

    /// <summary>
    /// The most probable double couple for the polarities of the P picks that an origin uses; null for fewer than six. The rays
    /// are traced from depths across the origin's error.
    /// </summary>
    public FocalMechanism? FitMechanism(Origin origin)
    {
        var rays = new RayFan(origin, tracers);
        return FocalMechanism.Fit(
            from seen in Observe(origin.UsedArrivals.Select(arrival => arrival.Pick))
            let pick = seen.Pick
            where pick.Phase == Phase.P
            let confidence = WeightClasses.StatedConfidence(pick) ?? WeightClasses.Confidence(WeightClasses.OfPolarity(pick))
            select rays.Place(new FirstMotion(0, 0, pick.Polarity) { Confidence = confidence }, seen.Site));
    }

    private List<Observation> Observe(IEnumerable<Pick> picks) =>
        [.. picks.Select(pick => Observation.Of(pick, stations)).OfType<Observation>()];
}
