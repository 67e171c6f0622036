using Edge.Formats;
using Edge.Gateway.Shards;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>The pieces that a span of an archive comes to, and which of them each shard takes.</summary>
internal sealed class Plan
{
    /// <summary>
    /// A piece on either side: an origin comes before its first sample, a record may run past midnight, and the waves of an
    /// earthquake just before the span must not be taken for others.
    /// </summary>
    private const double MarginS = Piece.LengthS;

    private readonly ArchiveReader archive;
    private readonly TimeWindow span;
    private readonly List<TimeWindow> days;
    private readonly TimeWindow[] pieces;

    public Plan(ArchiveReader archive, TimeWindow span)
    {
        (this.archive, this.span) = (archive, span);
        List<TimeWindow> all = [.. archive.Days];
        if (all.Count == 0)
            throw new InputException(archive.Root, Directory.Exists(archive.Root) ? "the archive is empty" : "no such folder");
        days = all.FindAll(span.Overlaps);
        if (days.Count == 0)
        {
            throw new InputException(
                archive.Root, $"--start and --end leave none of its days, which run from {all[0].Start} to {all[^1].End}");
        }

        pieces = [.. days.SelectMany(PiecesAround).Distinct().Where(piece => Widened(piece).Overlaps(span))];
    }

    /// <summary>The day files that the span falls in.</summary>
    public IEnumerable<string> Files => days.SelectMany(archive.FilesOf);

    /// <summary>In order of time. The empty hours that begin and end an archive count for nothing in the sharing.</summary>
    public TimeWindow[] PiecesOf(Shard shard)
    {
        if (shard.Count == 1)
            return pieces;

        var recorded = new TimeWindow(archive.RoughExtent(days[0]).Start, archive.RoughExtent(days[^1]).End);
        return shard.ShareOf(pieces, piece => piece.Overlaps(recorded) && piece.Overlaps(span));
    }

    private static TimeWindow Widened(TimeWindow window) => TimeWindow.Around(window.Start, MarginS, window.DurationS + MarginS);

    private static IEnumerable<TimeWindow> PiecesAround(TimeWindow day)
    {
        var whole = Widened(day);
        for (var start = whole.Start; start < whole.End; start = start.AddSeconds(Piece.LengthS))
            yield return TimeWindow.Around(start, 0, Piece.LengthS);
    }
}
