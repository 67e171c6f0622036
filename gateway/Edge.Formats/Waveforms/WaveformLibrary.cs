using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>
/// Any collection of waveform files, seen as one recording. It keeps an index, and reads only what is asked for.
/// </summary>
internal sealed class WaveformLibrary : IWaveformSource
{
    private readonly Dictionary<ChannelId, ChannelIndex> indexes;
    private readonly ILookup<string, ChannelId> byStationCode;

    private WaveformLibrary(List<Extent> extents, Action<string> warn)
    {
        indexes = extents.GroupBy(extent => extent.Channel)
            .ToDictionary(group => group.Key, group => new ChannelIndex(group, warn));
        Channels = [.. indexes.Keys.OrderBy(channel => channel.ToString(), StringComparer.Ordinal)];
        byStationCode = Channels.ToLookup(channel => channel.Station.Code, StringComparer.OrdinalIgnoreCase);
        Files = [.. extents.GroupBy(extent => extent.Path).Select(IndexedFile.Of)];
        Window = new TimeWindow(extents.Min(extent => extent.Window.Start), extents.Max(extent => extent.Window.End));
    }

    public IReadOnlyList<ChannelId> Channels { get; }

    /// <summary>Those that have samples.</summary>
    public IReadOnlyList<IndexedFile> Files { get; }

    /// <summary>From the first sample of any channel to the last.</summary>
    public TimeWindow Window { get; }

    /// <param name="paths">Files, which must be waveforms, and folders or SDS trees, in which other files are skipped.</param>
    public static WaveformLibrary Open(IReadOnlyList<string> paths, Action<string> warn)
    {
        // In order of name, so that the order on the command line cannot decide an overlap.
        SortedDictionary<string, IReadOnlyList<Extent>> files = new(StringComparer.Ordinal);
        foreach (string path in paths.Where(path => !Directory.Exists(path)))
        {
            // Indexed first, because it is the index that explains a bad path.
            var extents = WaveformFile.Index(path, warn);
            files[Path.GetFullPath(path)] = extents;
        }

        string[] found =
        [
            .. paths.Where(Directory.Exists).SelectMany(folder => FileTree.FilesUnder(folder, warn))
                .DistinctBy(Path.GetFullPath).Where(path => !files.ContainsKey(Path.GetFullPath(path))),
        ];
        foreach (var (path, extents) in found.Zip(SideBySide.Map(found, IndexOrSkip, warn, CancellationToken.None)))
            files[Path.GetFullPath(path)] = extents;

        List<Extent> all = [.. files.Values.SelectMany(extents => extents)];
        return all.Count > 0
            ? new WaveformLibrary(all, warn)
            : throw new InputException(string.Join(", ", paths), "no miniSEED or SAC samples were found");
    }

    /// <summary>The spans in which one of the <see cref="Channels"/> has samples, in order of time.</summary>
    public IReadOnlyList<Coverage> CoverageOf(ChannelId channel) => indexes[channel].Coverage();

    /// <summary>One of the <see cref="Channels"/>, cut to a window, as unbroken traces in order of time.</summary>
    /// <param name="room">Where the samples go, if not into fresh memory.</param>
    public IReadOnlyList<Trace> Read(ChannelId channel, TimeWindow window, SampleRoom? room = null) =>
        indexes[channel].Read(window, room);

    public IReadOnlyList<Trace> Read(StationId station, TimeWindow window) =>
        [.. byStationCode[station.Code].Where(id => id.Station.Matches(station)).SelectMany(id => Read(id, window))];

    private static IReadOnlyList<Extent> IndexOrSkip(string path, Action<string> warn)
    {
        try
        {
            // A pipe or a device also has no length, and opening one could wait for ever.
            return new FileInfo(path) is { Exists: true, Length: 0 }
                ? throw new InputException(path, "the file is empty")
                : WaveformFile.Index(path, warn);
        }
        catch (InputException error)
        {
            warn($"{error.Message}; skipped");
            return [];
        }
    }
}
