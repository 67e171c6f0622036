using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Location;

internal enum LocationMethod
{
    /// <summary>An oct-tree search, refined by Geiger's method, with errors from the sampled probability.</summary>
    Global,

    /// <summary>Geiger's method alone, with linearised errors.</summary>
    Geiger,
}

/// <summary>Turns an event's picks into an origin with its arrivals and errors.</summary>
internal sealed class Locator(Medium medium, double maxDepthKm)
{
    /// <summary>Where the user sets no limit.</summary>
    public const double DeepestKm = 300;

    private const double Rough = 0.03, Fine = 1e-3;

    /// <summary>Whether there are readings enough to fix four unknowns.</summary>
    public static bool CanLocate(IReadOnlyList<Observation> observations)
    {
        var usable = observations.Where(seen => seen.Pick.WeightClass != WeightClasses.Unused).ToList();
        return usable.Count >= Hypocentre.Unknowns && usable.Exists(seen => !seen.Pick.HasPoorClock)
            && usable.DistinctBy(seen => seen.Site.Station).Skip(2).Any();
    }

    /// <summary>A source known only by its origin, ready to predict arrivals.</summary>
    public Solution Assume(Origin origin) => new(medium.From(origin.Epicentre), origin, [], default);

    /// <summary>The best fit near a trial origin: quick, for an event that is still gathering picks.</summary>
    public Solution Improve(IReadOnlyList<Observation> observations, Origin trial)
    {
        var problem = Pose(observations, trial);
        var fit = new Geiger(problem, TetherKm: 0.05 + 0.3 * problem.NearestKm).Descend(problem.Start, Rough);
        return new Appraisal(problem, fit, exact: false).AsAssumed();
    }

    /// <param name="trial">Null starts beneath the first station.</param>
    public Solution Locate(
        IReadOnlyList<Observation> observations, Origin? trial = null, LocationMethod method = LocationMethod.Global)
    {
        // The errors and the region both depend on the place, so the problem is posed again where the first fit ends.
        var first = Pose(observations, trial ?? Guess(observations));
        var rough = new Geiger(first).Descend(first.Start, Rough).Hypocentre;
        var nearer = new Origin(first.Zero.AddSeconds(rough.TimeS), first.Frame.ToGeographic(rough.Epicentre), rough.DepthKm);
        var problem = Pose(observations, nearer);

        var geiger = new Geiger(problem);
        var ends = Starts(problem, method).Select(start => geiger.Descend(start, Rough));
        Hypocentre[] minima = [.. ends.OrderBy(end => end.Misfit).Select(end => end.Hypocentre)];
        Reweighting.Apply(problem, minima[0]);

        // The tables do the long walk, which leaves the costly traced rays a step or two.
        var near = geiger.Descend(minima[0], Fine).Hypocentre;
        var fit = (geiger with { Exact = true }).Descend(near, method == LocationMethod.Global ? Fine : Rough);
        var appraisal = new Appraisal(problem, fit, exact: true);
        return method == LocationMethod.Global ? appraisal.AsSampled(minima.Select(geiger.Evaluate)) : appraisal.AsMeasured();
    }

    /// <summary>A layered model has a minimum in many a layer.</summary>
    private static List<Hypocentre> Starts(Problem problem, LocationMethod method) =>
    [
        problem.Start,
        problem.Start with { DepthKm = problem.GroundKm + 0.25 * problem.NearestKm },
        problem.Start with { DepthKm = problem.GroundKm + 1.4 * problem.NearestKm },
        .. method == LocationMethod.Global
            ? new OctTree(problem, halfWidthKm: 0.1 + 1.5 * problem.Data.Max(datum => datum.Sensor.LengthKm)).Peaks(most: 3)
            : [],
    ];

    /// <summary>Beneath the first station, at a depth that suits the stations' spacing, and at the median origin time.</summary>
    private Origin Guess(IReadOnlyList<Observation> observations)
    {
        Observation[] timed = [.. observations.Where(seen => !seen.Pick.HasPoorClock).OrderBy(seen => seen.Pick.Time)];
        var site = timed[0].Site;
        var (frame, paths) = (new LocalFrame(site.Position), medium.From(site.Position));
        double[] distancesKm = Array.ConvertAll(timed, seen => frame.ToLocal(seen.Site.Position).LengthKm);
        double depthKm = site.DepthKm + Math.Clamp(0.5 * distancesKm.Average(), 0.1, 8);
        var times = timed.Select((seen, i) =>
            seen.Pick.Time.AddSeconds(-paths.To(seen.Site, seen.Pick.Phase).TimeS(distancesKm[i], depthKm)));
        return new Origin(times.Order().ElementAt(timed.Length / 2), site.Position, depthKm);
    }

    private Problem Pose(IReadOnlyList<Observation> observations, Origin trial) =>
        new(observations, trial, medium.From(trial.Epicentre), maxDepthKm);
}
