using Edge.Formats.MiniSeed;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>
/// The waveform archive: miniSEED day files in an SDS tree. It is for one thread, and must be the tree's only writer.
/// </summary>
/// <param name="warn">Told of damage found in the files, and of blocks with an impossible date.</param>
internal sealed class SdsArchive(string root, Action<string>? warn = null) : IWaveformSource, IDisposable
{
    /// <summary>
    /// Over all channels. Opening a file costs more than making a record, so several are written at once. They must be few
    /// enough for the services still to find their samples in the ring.
    /// </summary>
    private const int MostWaitingRecords = 2000;

    private readonly SdsLayout layout = new(Path.GetFullPath(root));
    private readonly Dictionary<ChannelId, ChannelArchive> channels = [];
    private readonly Dictionary<string, List<ChannelArchive>> byStationCode = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The stations, as they were asked for, whose folders have been searched for channels.</summary>
    private readonly HashSet<(string Code, int Year)> searched = [];
    private Task syncing = Task.CompletedTask;

    /// <summary>Takes a block in any order of time. Samples that the archive already has are not stored again.</summary>
    public void Append(Trace block)
    {
        if (block.Length > 0 && !MiniSeedWriter.CanWrite(block))
        {
            warn?.Invoke($"{block.Channel}: a block dated {block.Start} at {block.RateHz} sps cannot be archived");
            return;
        }

        while (block.Length > 0)
        {
            var midnight = SdsLayout.WindowOf(SdsLayout.DayOf(block.Start)).End;
            int today = Math.Clamp(block.IndexAt(midnight), 1, block.Length);
            var channel = ArchiveOf(block.Channel);
            channel.Append(block with { Samples = block.Samples[..today] });
            channel.WriteOutRecords(leastRecords: Math.Max(1, MostWaitingRecords / channels.Count));
            block = block with { Start = SeismicTime.Max(block.TimeOf(today), midnight), Samples = block.Samples[today..] };
        }
    }

    /// <summary>Takes out these very samples, and leaves others for the same times. It rewrites whole day files.</summary>
    public void Remove(IEnumerable<Trace> blocks)
    {
        foreach (var channel in blocks.GroupBy(block => block.Channel))
            ArchiveOf(channel.Key).Remove([.. channel]);
    }

    /// <summary>
    /// Puts everything appended on the disk. It leaves a part-filled record in each channel, so do not call it every second.
    /// </summary>
    /// <param name="station">Null for all.</param>
    public void Flush(StationId? station = null)
    {
        syncing.GetAwaiter().GetResult();
        Disk.Sync(WriteOut(station is { } one ? ChannelsOf(one) : channels.Values));
    }

    /// <summary>Begins a <see cref="Flush"/>, which waits for the disk on another thread while the archive is used.</summary>
    public Task FlushAsync()
    {
        syncing.GetAwaiter().GetResult();
        string[] paths = WriteOut(channels.Values);
        return syncing = Task.Factory.StartNew(
            () => Disk.Sync(paths), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public IReadOnlyList<Trace> Read(StationId station, TimeWindow window)
    {
        var (firstDay, lastDay) = SdsLayout.DaysBearingOn(window);
        List<Trace> pieces = [];
        foreach (var (channel, day) in Files(station, firstDay, lastDay))
            pieces.AddRange(channel.FileOf(day).Read(window));
        foreach (var channel in ChannelsOf(station))
            pieces.AddRange(channel.Unwritten(window));
        return TraceMerger.Merge(pieces);
    }

    public void Dispose() => Flush();

    private static string[] WriteOut(IEnumerable<ChannelArchive> chosen) => [.. chosen.SelectMany(channel => channel.WriteOut())];

    /// <summary>
    /// In order of day. An analysis reads a station many times, so a year's folders are searched for its channels only once,
    /// and the files of a short window are then asked for by name.
    /// </summary>
    private IEnumerable<(ChannelArchive Channel, DateOnly Day)> Files(StationId station, DateOnly first, DateOnly last)
    {
        if (last.DayNumber - first.DayNumber > 1)
            return from file in layout.Find(station, first, last) orderby file.Day select (ArchiveOf(file.Channel), file.Day);

        DateOnly[] days = first == last ? [first] : [first, last];
        foreach (var day in days.Where(day => searched.Add((station.Code, day.Year))))
        {
            foreach (var file in layout.Find(station with { Network = "" }, new(day.Year, 1, 1), new(day.Year, 12, 31)))
                ArchiveOf(file.Channel);
        }

        return from day in days from channel in ChannelsOf(station) where channel.HasFile(day) select (channel, day);
    }

    private List<ChannelArchive> ChannelsOf(StationId station) =>
        byStationCode.GetValueOrDefault(station.Code)?.FindAll(channel => channel.Id.Station.Matches(station)) ?? [];

    private ChannelArchive ArchiveOf(ChannelId id)
    {
        if (channels.TryGetValue(id, out var channel))
            return channel;
        channels[id] = channel = new ChannelArchive(id, layout, warn ?? (_ => { }));
        byStationCode[id.Station.Code] = [.. byStationCode.GetValueOrDefault(id.Station.Code) ?? [], channel];
        return channel;
    }
}
