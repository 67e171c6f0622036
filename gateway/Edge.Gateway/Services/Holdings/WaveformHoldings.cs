using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Holdings;

/// <summary>
/// The waveforms that can be served: the archive's files, and the ring for what has yet to reach them. It only reads, shares
/// nothing with the archive's writer, and may be used by any number of threads.
/// </summary>
internal sealed class WaveformHoldings(string archivePath, PacketRing ring) : IWaveformSource
{
    /// <summary>The longest span that one request may name.</summary>
    public const int MostDays = 31;

    private readonly SdsLayout layout = new(archivePath);

    /// <summary>The files alone.</summary>
    public WaveformHoldings(string archivePath)
        : this(archivePath, new PacketRing(capacity: 1))
    {
    }

    public PacketRing Ring => ring;

    public static bool IsTooLong(TimeWindow window) => window.DurationS > MostDays * 86_400;

    public IReadOnlyList<Trace> Read(StationId station, TimeWindow window) =>
        TraceMerger.Merge(In(window, station).SelectMany(channel => channel.Read(window)));

    /// <summary>The channels that may have samples in a window, in order of their codes.</summary>
    public List<HeldChannel> In(TimeWindow window, StationId station) =>
        In(window, station.Matches, (first, last) => layout.Find(station, first, last));

    /// <summary>The same for any choice of stations, or else for all.</summary>
    public List<HeldChannel> In(TimeWindow window, Func<StationId, bool>? isWanted = null)
    {
        isWanted ??= _ => true;
        return In(window, isWanted, (first, last) => layout.Find(isWanted, first, last));
    }

    private List<HeldChannel> In(
        TimeWindow window, Func<StationId, bool> isWanted,
        Func<DateOnly, DateOnly, IEnumerable<(ChannelId Channel, DateOnly Day)>> findFiles)
    {
        // The ring first, so that samples which pass from it to a file meanwhile are not missed.
        var recent = ring.Of(isWanted).Where(packet => packet.Header.Window.Overlaps(window)).ToLookup(packet => packet.Channel);
        var (first, last) = SdsLayout.DaysBearingOn(window);
        var days = findFiles(first, last).ToLookup(file => file.Channel, file => file.Day);
        return
        [
            .. days.Select(files => files.Key).Union(recent.Select(packets => packets.Key))
                .OrderBy(id => $"{id}", StringComparer.Ordinal)
                .Select(id => new HeldChannel(id, layout, [.. days[id].Distinct().Order()], [.. recent[id]])),
        ];
    }
}
