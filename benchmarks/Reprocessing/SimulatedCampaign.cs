using Edge.Formats.MiniSeed;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using Edge.Simulation.Stations;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using Trace = Edge.Seismology.Signals.Trace;

namespace Edge.Benchmarks.Reprocessing;

/// <summary>
/// Twenty of the demo's stations at 3 × 100 sps, over some 300 earthquakes a day: scattered ones, and two of the demo's swarms.
/// </summary>
internal sealed class SimulatedCampaign(int hours)
{
    private const int Stations = 20, RateHz = 100, RunsPerWrite = 60;
    private const double ScatteredPerDay = 220, SpreadKm = 15, SmallestMl = 0.8, LargestMl = 3.5;
    private const double FirstSwarmS = 3600, BetweenSwarmsS = 43_200;

    public TimeWindow Window { get; } = TimeWindow.Around(SeismicTime.Parse("2008-11-19T00:00:00Z"), 0, hours * 3600);

    /// <summary>In order of time.</summary>
    public IReadOnlyList<SimulatedEvent> Truth => field ??=
    [
        .. Scattered().Concat(Swarms()).Where(quake => Window.Contains(quake.Origin.Time)).OrderBy(quake => quake.Origin.Time)
            .Select((quake, i) => quake with { Id = $"sim{i + 1:D5}" }),
    ];

    /// <summary>Makes a folder a deployment with the archive and truth.csv, unless an earlier call has.</summary>
    public void WriteTo(string folder)
    {
        string truthPath = Path.Combine(folder, "truth.csv");
        if (File.Exists(truthPath) && Bench.Rows(truthPath) == Truth.Count)
            return;

        var random = new Xoshiro256StarStar(1);
        SimulatedSite[] sites =
            [.. Lucania.Sescal.Concat(Lucania.Saptex).Take(Stations).Select(site => SimulatedSite.Rural(site, RateHz, random))];
        var inventory = new Inventory([.. sites.Select(site => site.Site with { Channels = SimulatedSensor.Channels(RateHz) })]);
        var layout = new SdsLayout(Deployment.Create(folder, inventory, Lucania.Model).ArchivePath);
        Parallel.For(0, sites.Length, Cores.Until(CancellationToken.None), number =>
        {
            var array = new SyntheticArray([sites[number]], Lucania.Model, seed: number);
            foreach (var runs in array.Record(Truth, Window).Chunk(RunsPerWrite))
                Append(runs, layout);
        });
        TruthTable.Write(truthPath, Truth);
    }

    private static void Append(SampleRun[] runs, SdsLayout layout)
    {
        foreach (var (component, channel) in runs[0].Channels.Index())
        {
            List<double> samples = [];
            foreach (var run in runs)
                samples.AddRange(Array.ConvertAll(run.Counts[component], counts => (double)counts));

            string path = layout.PathTo(channel, SdsLayout.DayOf(runs[0].Start));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var file = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 1 << 16);
            MiniSeedWriter.Write(file, new Trace(channel, runs[0].Start, RateHz, samples.ToArray()));
        }
    }

    /// <summary>At random times, with a b of 1.</summary>
    private IEnumerable<SimulatedEvent> Scattered()
    {
        var (random, frame) = (new Xoshiro256StarStar(2), new LocalFrame(Lucania.Abriola));
        for (var time = Window.Start; time < Window.End;)
        {
            time = time.AddSeconds(Math.Round(Exponential.Sample(random, ScatteredPerDay / 86_400), 3));
            var place = new Offset(Normal.Sample(random, 0, SpreadKm), Normal.Sample(random, 0, SpreadKm));
            double ml = Math.Min(LargestMl, SmallestMl + Exponential.Sample(random, Math.Log(10)));
            var plane = new NodalPlane(Between(0, 360), Between(20, 90), Between(-180, 180));
            yield return new SimulatedEvent("", new Origin(time, frame.ToGeographic(place), Between(4, 20)), ml, plane);
        }

        double Between(double least, double most) => ContinuousUniform.Sample(random, least, most);
    }

    private IEnumerable<SimulatedEvent> Swarms() =>
        from number in Enumerable.Range(0, (int)Math.Ceiling(Window.DurationS / BetweenSwarmsS))
        let start = Window.Start.AddSeconds(FirstSwarmS + number * BetweenSwarmsS)
        from quake in Swarm.Events(start, seed: number).TakeWhile(quake => quake.Origin.Time - start < Swarm.EpisodeS)
        select quake with { Family = 100 * number + quake.Family };
}
