using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Mechanisms;

/// <summary>Places listed readings on the focal sphere. An event with no hypocentre is first located from its picks.</summary>
/// <param name="models">The best first.</param>
internal sealed class RayTracing(MechanismRequest request, Inventory inventory, IReadOnlyList<VelocityModel> models, int trials)
{
    private readonly RayTracer[] tracers = [.. models.Select(RayFan.TracerOf)];
    private readonly Locator locator = new(new Medium(new EarthModel(models[0])), Locator.DeepestKm);
    private readonly SortedSet<string> unlisted = new(StringComparer.Ordinal);

    public double FarthestKm { get; init; } = double.PositiveInfinity;

    /// <summary>Null without waveforms.</summary>
    public WaveReader? Waves { get; init; }

    public List<ReadEvent> Read(IReadOnlyList<ListedEvent> events)
    {
        List<ReadEvent> read = [.. events.Select(listed => Read(listed.Origin?.DepthKm is null ? Locate(listed) : listed))];
        string[] unlocated = [.. read.Where(e => e.Listed.Origin?.DepthKm is null).Select(e => e.Listed.Id)];
        if (read.TrueForAll(e => e.Readings.All.Length == 0))
        {
            throw new InputException(request.Paths[0], unlisted.Count > 0
                ? $"no reading can be placed, for want of the coordinates of {Printing.Some(unlisted)}"
                : "no event has a hypocentre, or the picks to find one; name a table of events as well");
        }

        request.Warn("stations with no coordinates, whose readings are left out", unlisted);
        request.Warn("events with no hypocentre, and too few picks to find one", unlocated);
        return read;
    }

    /// <summary>Older files write an error of 0 where they have none.</summary>
    private static ErrorEllipsoid Errors(ListedOrigin origin)
    {
        static double Variance(double? errorKm) => Math.Pow(errorKm > 0 ? errorKm.Value : RayFan.UsualErrorKm, 2);

        double level = Variance(origin.HorizontalErrorKm);
        return origin.Ellipsoid ?? new ErrorEllipsoid(level, level, Variance(origin.VerticalErrorKm), 0, 0, 0);
    }

    private ReadEvent Read(ListedEvent listed)
    {
        request.Stop.ThrowIfCancellationRequested();
        if (listed.Origin is not { DepthKm: { } depthKm } at)
            return new ReadEvent(listed, new SourceReadings([]));

        // A pick that its location rejected was probably not made on the first arrival.
        var used = listed with { Picks = [.. listed.Picks.Where(pick => pick.LocationWeight != 0)] };
        var rays = new RayFan(
            new Origin(at.Time, at.Epicentre, depthKm) { Uncertainty = Errors(listed.InitialOrigin ?? at) }, tracers, trials);
        var given =
            from own in used.FirstMotions
            let site = Find(own.Station, at.Time)
            where site?.Position.DistanceKmTo(at.Epicentre) <= FarthestKm
            from reading in own.ToReadings()
            select rays.Place(reading, site);
        Pick[] picks = [.. used.Picks.Select(own => own.Pick).Where(pick => pick.WeightClass < WeightClasses.Unused)];
        return new ReadEvent(listed, new SourceReadings(given.Concat(Waves?.Measure(rays, picks) ?? [])));
    }

    private ListedEvent Locate(ListedEvent listed)
    {
        request.Stop.ThrowIfCancellationRequested();
        List<Observation> observations =
        [
            .. from own in listed.Picks
               let site = Find(own.Pick.Station, own.Pick.Time)
               where site is not null
               select new Observation(own.Pick with { Station = site.Station }, site),
        ];
        if (!Locator.CanLocate(observations))
            return listed;
        var origin = locator.Locate(observations, trial: null, default).Origin;
        return listed with { Origin = ListedOrigin.Of(origin), Picks = [.. origin.Arrivals.Select(ListedPick.Of)] };
    }

    private Site? Find(StationId station, SeismicTime time)
    {
        var site = inventory.Find(station, time);
        if (site is null)
            unlisted.Add(inventory.Explain(station));
        return site;
    }
}
