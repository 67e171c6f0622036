using System.CommandLine;
using Edge.Cli.Commands.Replays;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Planning;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using Xunit.Abstractions;

namespace Edge.Cli.Tests.Commands.Fieldwork.Setup;

/// <summary>Simulated earthquakes about the planned threshold, through the stations and the gateway.</summary>
public sealed class SimulatedThresholdTests(ITestOutputHelper log) : IDisposable
{
    private const double IntervalS = 25;

    private static readonly double[] Margins = [-0.6, -0.3, 0, 0.3, 0.6];

    private readonly ScratchFolder folder = new(inMemory: true);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Events_over_the_threshold_are_found_and_those_under_it_are_not()
    {
        int each = Environment.GetEnvironmentVariable("SEISEDGE_PLAN_FULL") == "1" ? 30 : 2;
        var demo = new DemoScenario();
        ProposedSite[] sites = [.. demo.Sites.Select(site => new ProposedSite(site.Site, site.NoiseNmS))];
        var plan = Planner.Make(sites, new EarthModel(demo.VelocityModel), new());
        var (within, random) = (Planner.Within(plan.Nodes), new Random(5));
        SimulatedEvent[] quakes = [.. Enumerable.Range(0, each * Margins.Length).Select(Quake)];

        var runs = new SyntheticArray(demo.Sites, demo.VelocityModel, seed: 1)
            .Record(quakes, new TimeWindow(demo.Start, quakes[^1].Origin.Time.AddSeconds(2 * IntervalS)));
        var console = new InvocationConfiguration { Output = TextWriter.Null, Error = TextWriter.Null };
        var deployment = Deployment.Create(folder.Root, demo.Inventory, demo.VelocityModel);
        await new Playback(deployment, console).RunAsync(runs, speed: null, CancellationToken.None);
        using var catalogue = new CatalogueReader(deployment.CataloguePath);
        var events = catalogue.Events();

        var found = quakes.Index()
            .Select(quake => (Margin: Margins[quake.Index % Margins.Length], True: quake.Item))
            .SelectMany(_ => events, (quake, ours) => (quake.Margin, quake.True, Ours: ours))
            .Where(pair => Math.Abs(pair.Ours.Origin.Time - pair.True.Origin.Time) <= 2)
            .DistinctBy(pair => pair.True.Id).ToList();
        int[] counts = Array.ConvertAll(Margins, margin => found.Count(pair => pair.Margin == margin));
        log.WriteLine(string.Join('\n', PlanSummary.Sentences(plan)));
        log.WriteLine($"Of {each} each at {string.Join(", ", Margins)}: {string.Join(", ", counts)} found");
        log.WriteLine($"{events.Count} declared");
        var sized = found.Where(pair => pair.Ours.Magnitude?.Type == Magnitude.Local);
        log.WriteLine($"Measured less true ML: {sized.Median(pair => pair.Ours.Magnitude!.Value - pair.True.Magnitude):F2}");
        Assert.InRange(counts[0], 0, 0.25 * each);
        Assert.InRange(counts[^1], 0.9 * each, each);

        SimulatedEvent Quake(int number)
        {
            var node = within[random.Next(within.Count)];
            var origin = new Origin(demo.Start.AddSeconds((number + 1) * IntervalS), node.Place, plan.DepthKm);
            var plane = new NodalPlane(random.Next(360), random.Next(30, 90), random.Next(-180, 180));
            return new SimulatedEvent($"{number}", origin, node.LeastMagnitude + Margins[number % Margins.Length], plane);
        }
    }
}
