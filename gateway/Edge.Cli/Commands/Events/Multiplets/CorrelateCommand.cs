using System.CommandLine;
using Edge.Cli.Commands.Shards;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.HypoDd;
using Edge.Formats.Tables;
using Edge.Seismology.Delays;
using Edge.Seismology.Events;
using Edge.Seismology.Relocation;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

internal static class CorrelateCommand
{
    private const string Description = """
        Measure differential P and S times between neighbouring events by correlation, as a table and as hypoDD's dt.cc.
        Example: seisedge correlate recordings/ --picks picks.csv --events events.csv --out times
        """;

    public static Command Create()
    {
        var command = new Command("correlate", Description);
        var recordings = new RecordingOptions(command, "correlate");
        var separation = new Option<double>("--max-separation")
        {
            Description = "The greatest distance between a pair's hypocentres.",
            HelpName = "KM",
            DefaultValueFactory = _ => 10,
        };
        var neighbours = new Option<int>("--neighbours")
        {
            Description = "How many of its nearest neighbours each event is paired with.",
            HelpName = "N",
            DefaultValueFactory = _ => 30,
        };
        var correlation = RecordingOptions.LeastCorrelation(
            $"The least coefficient that gives a time. By default {CorrelatedTimes.UsualCoefficient}.");
        Array.ForEach<Option>([separation, neighbours, correlation], command.Add);
        var shard = new ShardOption(command, "the pairs", canPrepare: true);
        command.SetAction((parsed, stop) =>
        {
            if (!(parsed.GetValue(separation) > 0) || parsed.GetValue(neighbours) <= 0)
                throw new InputException("--max-separation and --neighbours must be above 0.");
            double least = RecordingOptions.Coefficient(parsed, correlation) ?? CorrelatedTimes.UsualCoefficient;
            var sharding = shard.Read(parsed);
            using var job = recordings.Read(parsed, sharding.IsPart);
            var (events, listed) = Located(job);
            if (events.Count < 2)
            {
                throw new InputException(
                    job.Name, "it takes two events that have both a hypocentre and picks; give --picks and --events");
            }
            var pairs = NearestPairs.Of(events, parsed.GetValue(separation), parsed.GetValue(neighbours));
            if (pairs.Count == 0)
            {
                throw new InputException(
                    $"--max-separation leaves no pair: no two events are within {parsed.GetValue(separation)} km.");
            }

            if (sharding.IsPart)
            {
                new CorrelationShards(job, sharding, events).Run(
                    pairs, (waveforms, stations) => [.. Measure(waveforms, stations)], stop);
                return Task.CompletedTask;
            }

            var times = CorrelatedTimes.InOrderOf(pairs, sharding.IsMerge
                ? new CorrelationShards(job, sharding, events).Stored()
                : Measure(job.Waveforms, StationPairs.Of(events, pairs, stop)));
            if (times.Count == 0)
            {
                job.Error.Warn(
                    $"no pair has waveforms at a common station that reach a coefficient of {least} (--min-correlation)");
            }
            DifferentialTimeTable.Write(job.PathTo("differential_times.csv"), times);
            HypoDdCorrelations.Write(job.WorkFolder, listed, times, job.Error.Warn);
            stop.ThrowIfCancellationRequested();
            job.Commit();
            int p = times.Count(time => time.Phase == Phase.P);
            parsed.InvocationConfiguration.Error.WriteLine(
                $"Pairs: {pairs.Count}. P times: {p}. S times: {times.Count - p}. Written to {job.Folder}.");
            return Task.CompletedTask;

            IEnumerable<DifferentialTime> Measure(IWaveformSource waveforms, List<StationPairs> stations)
            {
                using var meter = job.Error.Progress($"Correlating at {stations.Count} stations");
                foreach (var time in new CorrelatedTimes(waveforms, least).Measure(stations, meter, stop))
                    yield return time;
            }
        });
        return command;
    }

    /// <summary>As they were before any relocation, which is where the next one starts from.</summary>
    private static (List<Earthquake> Events, List<ListedEvent> Listed) Located(RecordingJob job)
    {
        if (job.IsCatalogued)
        {
            using var catalogue = job.OpenCatalogue();
            List<Earthquake> events =
                [.. catalogue.Events(TimeWindow.Always).Where(each => !each.IsPreliminary)
                    .Select(each => each with { Relocated = null })];
            return (events, events.ConvertAll(ListedEvent.Of));
        }

        var located = (job.Listed?.Events ?? []).Where(listed => ListedEvents.AsEarthquake(listed) is not null)
            .Select(listed => listed with { Origin = listed.InitialOrigin ?? listed.Origin }).ToList();
        return (located.ConvertAll(listed => ListedEvents.AsEarthquake(listed)!), located);
    }
}
