using Edge.Benchmarks.Growth.Inputs;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using Edge.Station.Security;
using MathNet.Numerics.Random;

namespace Edge.Benchmarks.Live;

/// <summary>A deployment of simulated three-component stations, spread evenly over a disc around the demo's swarm.</summary>
internal sealed class Field
{
    public const int RateHz = 100;

    /// <summary>Every port is any free one on loopback.</summary>
    private const string Settings = """
        version = 1
        tcp.listen = "127.0.0.1:0"
        web.listen = "127.0.0.1:0"
        seedlink.listen = "127.0.0.1:0"
        """;

    public Field(int stations, double radiusKm)
    {
        var random = new Xoshiro256StarStar(1);
        var frame = new LocalFrame(Lucania.Abriola);
        SimulatedSite[] sites =
            [.. Enumerable.Range(0, stations).Select(number => SimulatedSite.Rural(Place(number), RateHz, random))];
        Array = new SyntheticArray(sites, Lucania.Model, seed: 2);
        Deployment = Deployment.Create("campaign", new Inventory([.. sites.Select(site => site.Site)]), Lucania.Model);
        File.WriteAllText(Deployment.SettingsPath, Settings);
        Cards = Deployment.Keys.AddCards(sites.Select(site => site.Site.Station));

        Site Place(int number)
        {
            var position = frame.ToGeographic(Seismicity.Spread(number, stations, radiusKm));
            return new Site(new StationId("XX", $"N{number:D4}"), position, ElevationM: random.Next(400, 1200))
            {
                Channels = SimulatedSensor.Channels(RateHz),
            };
        }
    }

    public SyntheticArray Array { get; }

    public Deployment Deployment { get; }

    public IReadOnlyDictionary<StationId, Credentials> Cards { get; }

    /// <summary>Says whether the archive has every sample of a window, and fails if it has not.</summary>
    public string CheckArchive(TimeWindow recorded)
    {
        var archive = WaveformLibrary.Open([Deployment.ArchivePath], warning => throw new IOException(warning));
        long stored = archive.Channels.SelectMany(archive.CoverageOf)
            .Sum(span => (long)Math.Round(span.Window.DurationS * RateHz));
        long sent = 3L * Cards.Count * (long)Math.Round(recorded.DurationS * RateHz);
        return stored == sent
            ? $"all {sent:N0} samples archived"
            : throw new IOException($"{stored:N0} of {sent:N0} samples archived");
    }
}
