using System.Collections.Concurrent;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>
/// Finds the earthquakes in a deployment's archive, and changes nothing. Pieces are drafted apart, on any core or machine, and
/// then joined in order, which makes them just what one pass from the start would have.
/// </summary>
internal sealed class Reprocessor
{
    /// <summary>
    /// Ten times the memory of the detector's long-term average. At any whole rate it is also a whole number of the detector's
    /// blocks, as a piece is, so neighbouring pieces read an onset on their edge alike.
    /// </summary>
    private const double WarmUpS = 80;

    /// <summary>An onset is reported once the detector has seen a little of what follows it.</summary>
    private const double ReadingS = 5;

    /// <summary>A core drafts so many pieces in a row at most, of which only the first can need mending.</summary>
    private const int LongestRun = 6;

    /// <summary>So that a run full of earthquakes does not leave the other cores idle.</summary>
    private static readonly int RunsAhead = 4 * Environment.ProcessorCount;

    private readonly Deployment deployment;
    private readonly ArchiveReader archive;
    private readonly Action<string> warn;
    private readonly ConcurrentBag<PieceAnalyst> idle = [];

    /// <param name="warn">Any thread may call it, and may repeat what another has said.</param>
    public Reprocessor(Deployment deployment, Action<string> warn)
    {
        (this.deployment, this.warn) = (deployment, warn);
        int daysAhead = RunsAhead * LongestRun * Piece.LengthS / 86_400;
        archive = new ArchiveReader(deployment.ArchivePath, warn, daysIndexed: daysAhead + 3);
    }

    public ArchiveReader Archive => archive;

    /// <summary>In the order given. The cores work ahead of the piece that is asked for.</summary>
    public IEnumerable<Piece> Draft(TimeWindow[] windows, CancellationToken stop) =>
        DraftRuns(windows.Chunk(Math.Clamp(windows.Length / RunsAhead, 1, LongestRun)), stop).SelectMany(run => run);

    /// <summary>Mends each piece to follow from those before it. Pieces that are joined already pass unchanged.</summary>
    public IEnumerable<Piece> Join(IEnumerable<Piece> drafts, CancellationToken stop)
    {
        var analyst = NewAnalyst();
        IEnumerable<Origin> earlier = [];
        foreach (var draft in drafts)
        {
            var piece = analyst.Mend(draft, earlier, stop);
            earlier = piece.Origins;
            yield return piece;
        }
    }

    private IEnumerable<List<Piece>> DraftRuns(IEnumerable<TimeWindow[]> runs, CancellationToken stop)
    {
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var token = abandon.Token;
        var cores = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;
        Queue<Task<List<Piece>>> ahead = [];
        try
        {
            foreach (var run in runs)
            {
                archive.Prepare(run[0], stop);
                ahead.Enqueue(Task.Factory.StartNew(() => DraftRun(run, token), token, TaskCreationOptions.None, cores));
                if (ahead.Count > RunsAhead)
                    yield return ahead.Dequeue().GetAwaiter().GetResult();
            }

            while (ahead.TryDequeue(out var next))
                yield return next.GetAwaiter().GetResult();
        }
        finally
        {
            abandon.Cancel();
            Task.WhenAll(ahead).ContinueWith(_ => { }, TaskScheduler.Default).Wait(CancellationToken.None);
        }
    }

    private List<Piece> DraftRun(TimeWindow[] windows, CancellationToken stop)
    {
        var analyst = idle.TryTake(out var used) ? used : NewAnalyst();
        var room = new SampleRoom();
        List<Piece> run = [];
        foreach (var window in windows)
        {
            var bare = new Piece(window, Detect(window with { End = window.End.AddSeconds(analyst.SpanS) }, room, stop));
            run.Add(analyst.Draft(bare, earlier: run.LastOrDefault()?.Origins ?? [], stop));
        }

        idle.Add(analyst);
        return run;
    }

    /// <summary>In the catalogue's order, and like it with one trigger for a station, phase and time.</summary>
    private List<Pick> Detect(TimeWindow window, SampleRoom room, CancellationToken stop)
    {
        var read = TimeWindow.Around(window.Start, WarmUpS, window.DurationS + ReadingS);
        List<Pick> picks = [];
        foreach (var station in archive.StationsIn(read).Where(station => IsListed(station, read)))
        {
            stop.ThrowIfCancellationRequested();
            room.Clear();
            var traces = archive.Read(station, read, room).Where(trace => trace.Channel.Station == station);
            picks.AddRange(StationTriggers.In(traces, deployment.Inventory));
        }

        return
        [
            .. picks.Where(pick => window.Contains(pick.Time)).DistinctBy(pick => (pick.Time, pick.Station, pick.Phase))
                .OrderBy(pick => pick.Time)
                .ThenBy(pick => pick.Station.Network, StringComparer.Ordinal)
                .ThenBy(pick => pick.Station.Code, StringComparer.Ordinal)
                .ThenBy(pick => pick.Phase),
        ];
    }

    private bool IsListed(StationId station, TimeWindow window)
    {
        var inventory = deployment.Inventory;
        var times = inventory.EpochsOf(station).Select(site => site.Epoch.Start).Where(window.Contains);
        if (times.Append(window.Start).Append(window.End).Any(time => inventory.Find(station, time) is not null))
            return true;
        if (archive.Read(station, window).Count > 0)
            warn($"{deployment.StationsPath}: no coordinates for {inventory.Explain(station)}, whose recordings are left out");
        return false;
    }

    private PieceAnalyst NewAnalyst() => new(deployment, new ListedWaveforms(deployment.Inventory, archive), warn);
}
