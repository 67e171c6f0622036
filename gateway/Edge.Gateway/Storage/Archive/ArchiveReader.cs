using Edge.Formats;
using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using Edge.Seismology;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>
/// Reads an archive of any length, from any number of threads, while a gateway may be adding to it. A day file is indexed when it
/// is first read and only the latest indexes are kept, so neither memory nor the wait at the start grows with the archive.
/// </summary>
internal sealed class ArchiveReader : IWaveformSource
{
    private const int UsualIndexes = 2000, LeastDaysIndexed = 2, HeadersOfSkim = 16;

    private readonly SdsLayout layout;
    private readonly Action<string> warn;
    private readonly Dictionary<DateOnly, ILookup<string, ChannelId>> channels;
    private readonly Dictionary<string, Lazy<WaveformLibrary?>> indexes = [];
    private readonly Queue<string> oldestFirst = [];
    private readonly int mostIndexes;

    /// <param name="daysIndexed">For a reader that goes through in order of time, how many days it has in hand at once.</param>
    public ArchiveReader(string root, Action<string> warn, int? daysIndexed = null)
    {
        (Root, layout, this.warn) = (root, new SdsLayout(root), warn);
        channels = layout.Find()
            .GroupBy(file => file.Day, file => file.Channel)
            .ToDictionary(day => day.Key, day => day.Distinct().ToLookup(channel => channel.Station.Code));
        int filesOfDay = channels.Values.Select(day => day.Sum(station => station.Count())).DefaultIfEmpty().Max();
        mostIndexes = daysIndexed * filesOfDay ?? Math.Max(UsualIndexes, LeastDaysIndexed * filesOfDay);
    }

    public string Root { get; }

    /// <summary>The days that had files when it was opened, in order.</summary>
    public IEnumerable<TimeWindow> Days => channels.Keys.Order().Select(SdsLayout.WindowOf);

    /// <param name="day">One of the <see cref="Days"/>.</param>
    public IEnumerable<string> FilesOf(TimeWindow day) => FilesOf(SdsLayout.DayOf(day.Start));

    /// <summary>From a day's first sample to its last, by a few records of each file; the whole day if none is sound.</summary>
    public TimeWindow RoughExtent(TimeWindow day) => FilesOf(day).SelectMany(Skim).ToList() is [_, ..] windows
        ? new TimeWindow(windows.Min(window => window.Start), windows.Max(window => window.End))
        : day;

    /// <summary>Those that may have samples in a window, under the names that they were recorded by.</summary>
    public IEnumerable<StationId> StationsIn(TimeWindow window) =>
        DaysIn(window).SelectMany(day => channels[day]).SelectMany(same => same, (_, channel) => channel.Station).Distinct();

    /// <summary>Indexes the files of a window on all cores, which readers of the same files would do one by one.</summary>
    public void Prepare(TimeWindow window, CancellationToken stop)
    {
        var waiting = DaysIn(window).SelectMany(FilesOf).Select(IndexOf).Where(index => !index.IsValueCreated).ToList();
        Parallel.ForEach(waiting, Cores.Until(stop), index => _ = index.Value);
    }

    public IReadOnlyList<Trace> Read(StationId station, TimeWindow window) => Read(station, window, room: null);

    /// <param name="room">Where the samples go, if not into fresh memory.</param>
    public IReadOnlyList<Trace> Read(StationId station, TimeWindow window, SampleRoom? room) => TraceMerger.Merge(
        from day in DaysIn(window)
        from channel in channels[day][station.Code]
        where channel.Station.Matches(station)
        from trace in Read(layout.PathTo(channel, day), station, window, room)
        select trace);

    private static IEnumerable<TimeWindow> Skim(string path)
    {
        try
        {
            return new RecordSkim(path, HeadersOfSkim, warn: _ => { }).Windows;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private IEnumerable<DateOnly> DaysIn(TimeWindow window)
    {
        var (first, last) = SdsLayout.DaysBearingOn(window);
        return Enumerable.Range(0, last.DayNumber - first.DayNumber + 1).Select(first.AddDays).Where(channels.ContainsKey);
    }

    private IEnumerable<string> FilesOf(DateOnly day) =>
        channels[day].SelectMany(station => station, (_, channel) => layout.PathTo(channel, day));

    private Trace[] Read(string path, StationId station, TimeWindow window, SampleRoom? room)
    {
        try
        {
            return From(IndexOf(path).Value);
        }
        catch (InputException)
        {
            // A gateway rewrites a file when it corrects a station's clock, and people move files away.
            var fresh = Open(path);
            lock (indexes)
            {
                if (indexes.ContainsKey(path))
                    indexes[path] = new(fresh);
            }

            return From(fresh);
        }

        Trace[] From(WaveformLibrary? file) => file is null
            ? []
            : [.. file.Channels.Where(id => id.Station.Matches(station)).SelectMany(id => file.Read(id, window, room))];
    }

    private Lazy<WaveformLibrary?> IndexOf(string path)
    {
        lock (indexes)
        {
            if (indexes.TryGetValue(path, out var index))
                return index;
            if (indexes.Count >= mostIndexes)
                indexes.Remove(oldestFirst.Dequeue());
            oldestFirst.Enqueue(path);
            return indexes[path] = new(() => Open(path));
        }
    }

    private WaveformLibrary? Open(string path)
    {
        try
        {
            return WaveformLibrary.Open([path], warn);
        }
        catch (InputException error)
        {
            warn($"{error.Message}; skipped");
            return null;
        }
    }
}
