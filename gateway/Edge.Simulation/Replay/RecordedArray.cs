using Edge.Formats;
using Edge.Formats.Waveforms;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;

namespace Edge.Simulation.Replay;

/// <summary>
/// Recordings as the converters of virtual stations would deliver them, one virtual station for each recorded one.
/// </summary>
internal sealed class RecordedArray
{
    private readonly List<RecordedStation> stations;

    private RecordedArray(List<RecordedStation> stations) => this.stations = stations;

    /// <summary>The stations that have something to replay; there may be none.</summary>
    public IReadOnlyList<StationId> Stations => [.. stations.Select(station => station.Id)];

    /// <summary>Reads the library through once, to choose channels and scales. Every warning comes now.</summary>
    /// <param name="resolve">The station that a recorded name belongs to, or null to leave it out; asked once a name.</param>
    public static RecordedArray Survey(WaveformLibrary library, Func<StationId, StationId?> resolve, Action<string> warn) =>
        Survey(library, resolve, warn, progress: null, CancellationToken.None);

    /// <inheritdoc cref="Survey(WaveformLibrary, Func{StationId, StationId?}, Action{string})"/>
    public static RecordedArray Survey(
        WaveformLibrary library, Func<StationId, StationId?> resolve, Action<string> warn,
        IProgress<double>? progress, CancellationToken stop)
    {
        var named = library.Channels.GroupBy(channel => channel.Station)
            .GroupBy(recorded => resolve(recorded.Key)).Where(station => station.Key is not null).ToList();
        using var rooms = new ThreadLocal<SampleRoom>(() => new());
        int done = 0;
        var stations = SideBySide.Map(named, (station, tell) =>
        {
            var surveyed = new RecordedStation(station.Key!.Value, station.SelectMany(each => each), library, rooms.Value!, tell);
            progress?.Report((double)Interlocked.Increment(ref done) / named.Count);
            return surveyed;
        }, warn, stop);
        return new([.. stations.Where(station => station.Takes.Count > 0)]);
    }

    /// <summary>How many seconds of all its stations together there are to play.</summary>
    public double StationSeconds => stations.Sum(station => station.Takes.Sum(take => take.Window.DurationS));

    /// <summary>The inventory with responses that lead to the replayed counts, where samples are scaled to make them.</summary>
    public Inventory AsReplayed(Inventory inventory) => new(
    [
        .. inventory.Sites.Select(site => stations.Find(station => station.Id.Matches(site.Station)) is { } station
            ? site with { Channels = [.. site.Channels.Select(station.AsReplayed)] }
            : site),
    ]);

    /// <summary>Every station's runs, of at most a minute each, in order of start. Only the current one is in memory.</summary>
    public IEnumerable<SampleRun> Runs()
    {
        var cursors = stations.ConvertAll(station => station.Runs().GetEnumerator());
        var room = new SampleRoom();
        PriorityQueue<int, (SeismicTime Start, int Station)> waiting = new();
        for (int station = 0; station < cursors.Count; station++)
            Advance(station);
        while (waiting.TryDequeue(out int station, out _))
        {
            yield return cursors[station].Current.Read(room);
            Advance(station);
        }

        void Advance(int station)
        {
            if (cursors[station].MoveNext())
                waiting.Enqueue(station, (cursors[station].Current.Start, station));
        }
    }
}
