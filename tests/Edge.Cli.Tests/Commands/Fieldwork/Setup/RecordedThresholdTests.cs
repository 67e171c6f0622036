using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Instruments;
using Edge.Seismology.Magnitudes;
using Edge.Seismology.Planning;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace Edge.Cli.Tests.Commands.Fieldwork.Setup;

/// <summary>
/// The Alpine Fault array has one response, so a plan's two steps are checked apart: from magnitude to amplitude at that
/// station, and from amplitude over noise to detection at all of them.
/// </summary>
public sealed class RecordedThresholdTests(ITestOutputHelper log) : IDisposable
{
    private const string Set = "nz-alpine-fault-2013";
    private const double NoiseS = 30;

    private static readonly PlanSettings Usual = new();

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactNeeding(Needs.Data)]
    public void The_peak_velocity_at_GCSZ_follows_from_its_Wood_Anderson_magnitude()
    {
        var inventory = ResponseFiles.Join(
            StationFile.Read(PathTo("stations.csv")), [PathTo("original/RESP.NZ.GCSZ.10.EHZ")], _ => { });
        var readings = (
            from quake in Results.Read(PathTo("events.csv"))
            from trace in TracesOf(quake)
            where trace.Channel is { Station.Code: "GCSZ", Code: "EHZ" }
            let site = inventory.Find(trace.Channel.Station, trace.Start)!
            let response = site.Describe(trace.Channel, trace.Start).Response!
            let countsPerNmS = 1e-9 * response.At(10, GroundMotion.Velocity).Magnitude
            let counts = Measure(trace, quake, site)
            let travelS = PathKm(quake, site) / 5.8
            let timing = new StationTiming(site.Station, quake.Time().AddSeconds(travelS), travelS, 0.8 * travelS)
            let recordMm = AmplitudeWindows.For(timing, null, false)!.Peak(new WoodAnderson().Record(trace, response))
            where recordMm is not null
            select new
            {
                Planned = Audibility.Magnitude(Usual.DistanceLaw, counts.Peak / countsPerNmS, PathKm(quake, site)),
                Measured = Usual.DistanceLaw.Magnitude(recordMm.Value, PathKm(quake, site)),
                Catalogued = quake.Number("magnitude"),
                NoiseNmS = counts.Noise / countsPerNmS,
            }).ToList();

        double[] excess = [.. readings.Select(one => one.Planned - one.Measured)];
        log.WriteLine($"{excess.Length} events, noise {readings.Median(one => one.NoiseNmS):F1} nm/s");
        log.WriteLine($"Planned less measured ML {excess.Median():F2}, quartiles {excess.InterquartileRange():F2} apart");
        log.WriteLine($"Measured less catalogued ML {readings.Median(one => one.Measured - one.Catalogued):F2}");
        Assert.InRange(excess.Length, 15, 39);
        Assert.InRange(excess.Median(), -0.3, 0.3);
    }

    [FactNeeding(Needs.Data)]
    public async Task Replay_finds_the_events_at_the_threshold_and_loses_those_a_magnitude_under_it()
    {
        bool isFull = Environment.GetEnvironmentVariable("SEISEDGE_PLAN_FULL") == "1";
        var quakes = Results.Read(PathTo("events.csv"));
        List<(double Margin, bool IsFound)> trials = [];
        for (int round = 0; round < (isFull ? 4 : 1); round++)
            trials.AddRange(await ReplayAsync(isFull ? quakes : quakes[..12], round));

        foreach (var step in trials.GroupBy(trial => Math.Round(trial.Margin / 0.3) * 0.3 + 0.0).OrderBy(step => step.Key))
            log.WriteLine($"{step.Key:F1} over the threshold: {step.Count(trial => trial.IsFound)} of {step.Count()} found");
        Assert.InRange(trials.Where(trial => trial.Margin > -0.15).Average(trial => trial.IsFound ? 1 : 0), 0.9, 1);
        Assert.InRange(trials.Where(trial => trial.Margin < -1).Average(trial => trial.IsFound ? 1 : 0), 0, 0.25);
    }

    private static string PathTo(string name) => ReferenceData.PathTo(Set, name);

    private static double PathKm(ResultRow quake, Site site) =>
        DistanceLaw.PathKm(new Origin(quake.Time(), quake.Epicentre, quake.Number("depth_km")), site);

    private static IEnumerable<Trace> TracesOf(ResultRow quake)
    {
        var library = WaveformLibrary.Open([PathTo($"waveforms/{quake["waveform_file"]}")], _ => { });
        return library.Channels.SelectMany(channel => library.Read(channel, library.Window))
            .Where(trace => trace.Start.AddSeconds(NoiseS) < quake.Time() && trace.End > quake.Time().AddSeconds(NoiseS));
    }

    /// <summary>The S wave's peak and the RMS before the event, in counts in the detection band.</summary>
    private static (double Peak, double Noise) Measure(Trace trace, ResultRow quake, Site site)
    {
        var band = trace with { Samples = Butterworth.BandPass(trace.Samples.Span, trace.RateHz, 5, 30, poles: 4) };
        var seconds = Part(band, trace.Start.AddSeconds(3), NoiseS - 3).Chunk((int)trace.RateHz);
        double[] shear = Part(band, quake.Time().AddSeconds(PathKm(quake, site) / 3.4 - 1), lengthS: 4);
        return (shear.MaximumAbsolute(), seconds.Median(second => second.RootMeanSquare()));
    }

    private static double[] Part(Trace trace, SeismicTime start, double lengthS) =>
        trace.Slice(new TimeWindow(start, start.AddSeconds(lengthS))).Samples.ToArray();

    /// <summary>Raises the noise by adding the record's own first half minute, backwards and forwards.</summary>
    private static Trace Noisier(Trace trace, double factor)
    {
        double[] samples = trace.Samples.ToArray();
        int length = (int)(NoiseS * trace.RateHz);
        double mean = samples[..length].Average(), gain = Math.Sqrt(factor * factor - 1);
        double Noise(int i) => samples[Math.Abs(i % (2 * length) - length)] - mean;
        return trace with { Samples = samples.Select((sample, i) => sample + gain * Noise(i)).ToArray() };
    }

    /// <summary>Each event has its noise raised 1, 2, 4 or 8 times, in turn from round to round.</summary>
    private async Task<IEnumerable<(double Margin, bool IsFound)>> ReplayAsync(List<ResultRow> quakes, int round)
    {
        var inventory = StationFile.Read(PathTo("stations.csv"));
        List<double> margins = [];
        List<string> files = [];
        foreach (var (number, quake) in quakes.Index())
        {
            double factor = 1 << ((number + round) % 4);
            Trace[] traces = [.. TracesOf(quake)];
            files.Add(folder.Write(quake.Id, traces.Select(trace => Noisier(trace, factor))));

            // The second clearest component stands for the horizontals, whose names are not to be trusted here.
            var ratios =
                from station in traces.GroupBy(trace => inventory.Find(trace.Channel.Station, trace.Start)!)
                let measured = station.Select(trace => Measure(trace, quake, station.Key)).Where(counts => counts.Noise > 0)
                select measured.Select(counts => counts.Peak / counts.Noise).OrderDescending().Take(2).LastOrDefault();
            double deciding = ratios.OrderDescending().ElementAt(PlanSettings.UsualStationsNeeded - 1) / factor;
            margins.Add(Math.Log10(deciding / Usual.SignalToNoise));
        }

        string results = folder.PathTo("results"), model = PathTo("velocity_model.csv");
        var outcome = await Seisedge.RunAsync(
            ["replay", .. files, "--stations", PathTo("stations.csv"), "--model", model, "--out", results]);
        Assert.Equal(0, outcome.Status);
        var found = Results.Match(quakes, Results.Read(results, "events.csv")).ConvertAll(pair => pair.Reference);
        return margins.Zip(quakes, (margin, quake) => (margin, found.Contains(quake)));
    }
}
