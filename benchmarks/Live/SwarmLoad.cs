using System.CommandLine;
using System.Threading.Channels;
using Edge.Gateway;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using Edge.Simulation.Stations;

namespace Edge.Benchmarks.Live;

/// <summary>The real firmware at each station, over its own TCP connection and in real time, to the published gateway.</summary>
internal sealed class SwarmLoad : IMeasurement
{
    private const double RadiusKm = 35;

    /// <summary>The simulation runs this far ahead of the stations, so that making an event does not hold them up.</summary>
    private const int LeadS = 30;

    /// <summary>The last event's waves have this long to cross the array.</summary>
    private const double QuietEndS = 25;

    private readonly Option<int> stations = new("--stations") { DefaultValueFactory = _ => 1000 };
    private readonly Option<int> minutes = new("--minutes") { DefaultValueFactory = _ => 10 };
    private readonly Option<int> swarms = new("--swarms")
    {
        Description = "How many of the demo's swarms go on at once. Each has two events a minute.",
        DefaultValueFactory = _ => 3,
    };

    public Command Command =>
        new("live", "A dense array streams a swarm to the gateway in real time.") { stations, minutes, swarms };

    public void Run(string seisedge, ParseResult parsed)
    {
        var field = new Field(parsed.GetValue(stations), RadiusKm);
        using var gateway = new RunningGateway(seisedge, field.Deployment.Folder);
        var window = TimeWindow.Around(WallClock.Now.AddSeconds(LeadS), 0, 60 * parsed.GetValue(minutes));
        SimulatedEvent[] truth =
        [
            .. Enumerable.Range(0, parsed.GetValue(swarms))
                .SelectMany(seed => Swarm.Events(window.Start.AddSeconds(7 * seed), seed)
                    .TakeWhile(quake => window.End - quake.Origin.Time > QuietEndS))
                .OrderBy(quake => quake.Origin.Time),
        ];

        var runs = Ahead(field.Array.Record(truth, window), most: field.Cards.Count * LeadS / SyntheticArray.RunS);
        var links = field.Cards.ToDictionary(card => card.Key, _ => new Lazy<StreamLink>(() => new(gateway.Connect())));
        var array = links.ToDictionary(
            link => link.Key, link => new Lazy<VirtualStation>(() => new(link.Value.Value, () => field.Cards[link.Key])));
        Thread.Sleep(TimeSpan.FromSeconds(Math.Max(0, window.Start - WallClock.Now)));
        double cpuBeforeS = gateway.Process.CpuS, lagS = 0;
        new VirtualArray(station => array[station].Value)
        {
            Speed = 1,
            Progress = time => lagS = Math.Max(lagS, WallClock.Now - time),
        }.RunAsync(runs).GetAwaiter().GetResult();
        var waiting = array.Values.Select(station => station.Value).ToList();
        for (; waiting.Count > 0 && !gateway.Process.HasExited; Thread.Sleep(TimeSpan.FromSeconds(0.1)))
            waiting.RemoveAll(station => station.Deliver());

        // What is analysed on stopping belongs to the run too.
        var usage = gateway.Stop();
        double[] delaysS = [.. truth.Select(quake => gateway.DelayS(quake.Origin.Time)).OfType<double>().Order()];
        double cores = (usage.CpuS - cpuBeforeS) / window.DurationS;
        Console.WriteLine(
            $"{cores:F2} cores, or {cores / Environment.ProcessorCount:P0} of this machine; {usage.PeakMB:F0} MB at most");
        Console.WriteLine($"{field.CheckArchive(window)}; the stations were held up by {lagS:F1} s at most");
        Console.WriteLine(Scorecard.Of(field.Deployment, truth));
        Console.WriteLine(
            $"first told {delaysS.ElementAtOrDefault(delaysS.Length / 2):F1} s after the origin in the median, "
            + $"and {delaysS.ElementAtOrDefault(delaysS.Length * 9 / 10):F1} s for nine in ten");
    }

    /// <summary>Makes runs on another thread, from now on.</summary>
    private static IEnumerable<SampleRun> Ahead(IEnumerable<SampleRun> runs, int most)
    {
        var made = Channel.CreateBounded<SampleRun>(most);
        _ = Task.Run(async () =>
        {
            foreach (var run in runs)
                await made.Writer.WriteAsync(run);
        }).ContinueWith(making => made.Writer.Complete(making.Exception), TaskScheduler.Default);
        return made.Reader.ReadAllAsync().ToBlockingEnumerable();
    }
}
