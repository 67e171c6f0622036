using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using MathNet.Numerics.Distributions;

namespace Edge.Benchmarks.Growth.Inputs;

/// <summary>Stations 8 km apart over a disc, so that a thousand span 290 km, and what they read of local events.</summary>
internal sealed class Network(int stations)
{
    public const int RateHz = 100;
    private const double SpacingKm = 8, PErrorS = 0.03, SErrorS = 0.06;

    private readonly RayTracer tracer = new(Model);

    public static VelocityModel Model => Lucania.Model;

    /// <summary>How many of the nearest stations read each event's P and S.</summary>
    public int Readers { get; init; } = 10;

    /// <summary>By default one for every two stations.</summary>
    public int Faults { get; init; } = (stations + 1) / 2;

    public double RadiusKm => SpacingKm * Math.Sqrt(stations / Math.PI);

    public Inventory Inventory => field ??= new([.. Enumerable.Range(0, stations).Select(NewSite)]);

    /// <summary>As they truly were.</summary>
    public List<SimulatedEvent> Events(int count, double durationS) =>
        new Seismicity(0.7 * RadiusKm, Faults).Events(count, durationS);

    /// <summary>As a gateway would have them: with errors, and a mechanism for one in ten.</summary>
    public IEnumerable<Earthquake> Catalogue(IEnumerable<SimulatedEvent> events)
    {
        var random = new Random(2);
        Offset[] places = [.. Inventory.Sites.Select(site => Seismicity.Frame.ToLocal(site.Position))];
        foreach (var (number, quake) in events.Index())
        {
            var place = Seismicity.Frame.ToLocal(quake.Origin.Epicentre);
            var arrivals =
                from pair in places.Zip(Inventory.Sites).OrderBy(pair => (pair.First - place).LengthKm).Take(Readers)
                from phase in Enum.GetValues<Phase>()
                select Read(quake, pair.Second, pair.First - place, phase, random);
            var origin = quake.Origin with
            {
                Epicentre = Seismicity.Frame.ToGeographic(place + new Offset(Error(0.2), Error(0.2))),
                DepthKm = quake.Origin.DepthKm + Error(0.4),
                Arrivals = [.. arrivals],
                Uncertainty = new ErrorEllipsoid(0.04, 0.04, 0.16, 0, 0, 0),
            };
            yield return new Earthquake(quake.Id, origin)
            {
                Magnitude = new Magnitude(quake.Magnitude, Magnitude.Local),
                Mechanism = number % 10 == 0 ? new FocalMechanism(quake.Plane, 'B', 25, Readers, 0.05) : null,
            };
        }

        double Error(double sigma) => Normal.Sample(random, 0, sigma);
    }

    private Site NewSite(int number) => new(
        new StationId("XX", $"S{number:D4}"), Seismicity.Frame.ToGeographic(Seismicity.Spread(number, stations, RadiusKm)),
        100 * (number % 7));

    private Arrival Read(SimulatedEvent quake, Site site, Offset toSite, Phase phase, Random random)
    {
        var ray = tracer.Trace(phase, toSite.LengthKm, quake.Origin.DepthKm, site.DepthKm);
        double sigmaS = phase == Phase.P ? PErrorS : SErrorS, errorS = Normal.Sample(random, 0, sigmaS);
        double motion = phase == Phase.P ? DoubleCouple.From(quake.Plane).Radiation(toSite.AzimuthDeg, ray.TakeoffDeg).P : 0;
        var pick = new Pick(site.Station, phase, quake.Origin.Time.AddSeconds(ray.TimeS + errorS))
        {
            UncertaintyS = sigmaS,
            Polarity = (Polarity)Math.Sign(motion),
        };
        return new Arrival(pick, errorS, 1, toSite.LengthKm, toSite.AzimuthDeg, ray.TakeoffDeg);
    }
}
