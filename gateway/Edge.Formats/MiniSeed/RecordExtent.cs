using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.MiniSeed;

/// <summary>Records that lie side by side in a file.</summary>
/// <param name="Until">The end of the last one's samples.</param>
internal readonly record struct RecordRange(long Offset, int Bytes, SeismicTime Until);

/// <summary>Records of one channel that follow on from each other. Other channels' may lie between their ranges.</summary>
internal sealed record RecordExtent(
    string Path, ChannelId Channel, double RateHz, TimeWindow Window, List<RecordRange> Ranges, int Records)
    : Extent(Path, Channel, RateHz, Window)
{
    /// <summary>Records that begin exactly when due are decoded into one piece; others keep their own times.</summary>
    protected override IEnumerable<Trace> Load(FileBytes file, TimeWindow window, SampleRoom room)
    {
        List<Trace> pieces = [];
        var (start, filled) = (Window.Start, 0);
        foreach (var (offset, header) in RecordsIn(file, window))
        {
            bool fits = room.Has(header.SampleCount);
            if (filled > 0 && !(fits && header.Start == start.AddSeconds(filled / RateHz)))
                EndPiece();
            if (!fits)
                room.Reserve(RoomFor(header, window));

            try
            {
                header.Decode(file.At(offset, header.Length), room.Take(header.SampleCount));
                (start, filled) = (filled == 0 ? header.Start : start, filled + header.SampleCount);
            }
            catch (InvalidDataException)
            {
                throw Changed(offset);
            }
        }

        EndPiece();
        return pieces;

        void EndPiece()
        {
            pieces.Add(new Trace(Channel, start, RateHz, room.Latest(filled)));
            filled = 0;
        }
    }

    /// <summary>Enough for this record and, as a rule, for those after it in the window.</summary>
    private int RoomFor(in RecordHeader header, TimeWindow window) => header.Window.End >= window.End
        ? header.SampleCount
        : 2 + (int)Math.Min((window.End - header.Start) * RateHz + 2 * header.SampleCount, (Window.End - header.Start) * RateHz);

    private IEnumerable<(long Offset, RecordHeader Header)> RecordsIn(FileBytes file, TimeWindow window)
    {
        foreach (var range in Ranges)
        {
            for (long offset = range.Offset; range.Until > window.Start && offset < range.Offset + range.Bytes;)
            {
                if (RecordHeader.Read(file, offset) is not { HasSamples: true } header)
                    throw Changed(offset);
                if (header.Start >= window.End)
                    yield break;
                if (header.Window.End > window.Start)
                    yield return (offset, header);
                offset += header.Length;
            }
        }
    }

    private InputException Changed(long offset) => new(Path, $"the record at byte {offset} changed while the file was in use");
}
