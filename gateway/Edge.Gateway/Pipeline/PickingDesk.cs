using Edge.Gateway.Commands;
using Edge.Gateway.Ingest;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Timing;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Picking;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Pipeline;

/// <summary>Takes what stations with true clocks send and reads it station by station, locating nothing.</summary>
/// <param name="folder">Holds the waveforms meanwhile, so that memory does not grow with them.</param>
internal sealed class PickingDesk(string folder) : IStationSink
{
    private readonly List<Pick> triggers = [];

    // One for each station, so that stations can be read side by side.
    private readonly Dictionary<StationId, SdsArchive> archives = [];

    /// <summary>In order of time. First motions are those of the counts.</summary>
    public Pick[] Read(IProgress<double> progress, CancellationToken stop)
    {
        var stations = triggers.OrderBy(trigger => trigger.Time).GroupBy(trigger => trigger.Station).ToList();
        var picks = new List<Pick>[stations.Count];
        int done = 0;
        Parallel.For(0, stations.Count, Cores.Until(stop), i =>
        {
            picks[i] = new StationPicker(archives[stations[i].Key]).Read([.. stations[i]]);
            progress.Report((double)Interlocked.Increment(ref done) / stations.Count);
        });
        return
        [
            .. picks.SelectMany(each => each).Select(pick => pick with { Probability = Triggers.ProbabilityOf(pick) })
                .OrderBy(pick => pick.Time),
        ];
    }

    public void Add(Trace block, Stretch stretch)
    {
        if (!archives.TryGetValue(block.Channel.Station, out var archive))
            archives[block.Channel.Station] = archive = new SdsArchive(Path.Combine(folder, $"{archives.Count}"));
        archive.Append(block);
    }

    public void Add(Pick pick, Stretch stretch) => triggers.Add(pick);

    public void Add(Correction correction)
    {
    }

    public void Add(StationHealth health)
    {
    }

    public void Add(Receipt receipt)
    {
    }
}
