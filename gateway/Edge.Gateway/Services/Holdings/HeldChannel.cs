using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Holdings;

/// <summary>One channel's day files, in order, and its packets in the ring.</summary>
internal sealed class HeldChannel(ChannelId id, SdsLayout layout, DateOnly[] days, Packet[] recent)
{
    private const int RecordsAtOnce = 256;

    public ChannelId Id => id;

    /// <summary>When it has samples, to the day where only the files tell.</summary>
    public TimeWindow RoughExtent => new(
        days.Length > 0 ? SdsLayout.WindowOf(days[0]).Start : recent.Min(packet => packet.Header.Start),
        recent.Length > 0 ? recent.Max(packet => packet.Header.Window.End) : SdsLayout.WindowOf(days[^1]).End);

    /// <summary>The samples in a window, in order of time and each once, in pieces that are read as they are asked for.</summary>
    public IEnumerable<Trace> Read(TimeWindow window)
    {
        var (first, last) = SdsLayout.DaysBearingOn(window);
        var recentByDay = recent.ToLookup(packet => SdsLayout.DayOf(packet.Header.Start));
        SeismicTime? reached = null;
        var allDays = days.Union(recentByDay.Select(packets => packets.Key));
        foreach (var day in allDays.Where(day => day >= first && day <= last).Order())
        {
            using var file = Open(day);
            var records = Scan(file)
                .Concat(recentByDay[day].Select(packet => new Stored(packet.Header, Offset: 0, packet.Record)))
                .Where(record => record.Header.Window.Overlaps(window));
            var ordered = TraceMerger.ByPrecedence(records, record => (record.Header.Window, record.Header.RateHz));
            foreach (var batch in ordered.Chunk(RecordsAtOnce))
            {
                foreach (var whole in TraceMerger.Merge(batch.Select(record => record.Decode(file)).OfType<Trace>()))
                {
                    var start = reached is { } end ? TraceMerger.EarliestAfter(end, whole.RateHz) : window.Start;
                    if (whole.Slice(window with { Start = start }) is not { Length: > 0 } piece)
                        continue;
                    reached = piece.End;
                    yield return piece;
                }
            }
        }
    }

    /// <summary>The end of its last archived record.</summary>
    public SeismicTime? ArchivedUntil()
    {
        using var file = OpenLast();
        return Scan(file).Max(record => (SeismicTime?)record.Header.Window.End);
    }

    /// <summary>As it was lately.</summary>
    public double? RateHz()
    {
        using var file = OpenLast();
        return (recent.LastOrDefault()?.Header ?? Scan(file).FirstOrDefault()?.Header)?.RateHz;
    }

    /// <summary>Reads only headers, and passes over damage and a last record that is still being written.</summary>
    private IEnumerable<Stored> Scan(FileBytes? file)
    {
        for (long offset = 0; offset < file?.Length;)
        {
            if (RecordHeader.Read(file, offset) is not { } header || offset + header.Length > file.Length)
            {
                offset++;
                continue;
            }

            if (header.HasSamples && Fields.IsSeries(header.SampleCount, header.RateHz))
                yield return new Stored(header with { Channel = id }, offset, Bytes: null);
            offset += header.Length;
        }
    }

    private FileBytes? OpenLast() => days.Length > 0 ? Open(days[^1]) : null;

    private FileBytes? Open(DateOnly day) => layout.PathTo(id, day) is var path && File.Exists(path) ? new FileBytes(path) : null;

    /// <summary>A record at an offset of the day's file, or else in memory.</summary>
    private sealed record Stored(RecordHeader Header, long Offset, byte[]? Bytes)
    {
        /// <summary>Null for a damaged record, which leaves a gap.</summary>
        public Trace? Decode(FileBytes? file)
        {
            try
            {
                return Header.Decode(Bytes is null ? file!.At(Offset, Header.Length) : Bytes);
            }
            catch (InvalidDataException)
            {
                return null;
            }
        }
    }
}
