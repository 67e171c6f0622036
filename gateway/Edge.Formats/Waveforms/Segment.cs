using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>A trace of any length, as <see cref="TraceMerger"/> would join it, whose samples stay in their files.</summary>
internal sealed class Segment
{
    private const int SamplesPerRead = 1 << 17;

    private readonly List<(Extent Extent, TimeWindow Window)> parts = [];

    private Segment(Trace first) =>
        (Channel, Start, RateHz, First) = (first.Channel, first.Start, first.RateHz, first.Samples.Span[0]);

    public ChannelId Channel { get; }

    public SeismicTime Start { get; }

    public double RateHz { get; }

    public long Length { get; private set; }

    public double First { get; }

    public double Last { get; private set; }

    /// <summary>Reads extents through once, and gives their segments in order of channel and time.</summary>
    /// <param name="path">Is named in the warning of the samples that joining costs.</param>
    public static List<Segment> Join(IEnumerable<Extent> extents, string path, Action<string> warn)
    {
        var (segments, room, dropped) = (new List<Segment>(), new SampleRoom(), 0L);
        Extent? current = null;
        foreach (var channel in extents.GroupBy(each => each.Channel).OrderBy(each => $"{each.Key}", StringComparer.Ordinal))
        {
            foreach (var (piece, begins) in TraceMerger.Chain(InOrder([.. channel]).SelectMany(FinitePieces)))
            {
                if (begins)
                    segments.Add(new Segment(piece));
                segments[^1].Add(current!, piece);
                dropped -= piece.Length;
            }
        }

        if (dropped > 0)
            warn($"{path}: left out {dropped} samples that overlap earlier ones or are not numbers");
        return segments;

        IEnumerable<Trace> FinitePieces(Extent extent)
        {
            current = extent;
            foreach (var piece in Read(extent, extent.Window, room))
            {
                dropped += piece.Length;
                foreach (var part in TraceMerger.FiniteParts(piece))
                    yield return part;
            }
        }

        // Another recording may fill what is not a number in this one, so such a gap must be known before they are ordered.
        IEnumerable<Extent> InOrder(List<Extent> stored)
        {
            var ordered = ByPrecedence(stored);
            bool overlaps = ordered.Zip(ordered.Skip(1))
                .Any(pair => pair.Second.Window.Start < TraceMerger.EarliestAfter(pair.First.Window.End, pair.Second.RateHz));
            return overlaps ? ByPrecedence(stored.SelectMany(CutAtGaps)) : ordered;
        }

        List<Extent> CutAtGaps(Extent extent)
        {
            List<Extent> finite = [];
            foreach (var piece in FinitePieces(extent))
            {
                dropped -= piece.Length;
                if (finite is [.., var last] && TraceMerger.IsOnTime(piece.Start, last.Window.End, piece.RateHz))
                    finite[^1] = last with { Window = last.Window with { End = piece.End } };
                else
                    finite.Add(extent with { Window = piece.Window });
            }

            return finite;
        }
    }

    /// <summary>The samples in pieces, timed by their count from the start. Each holds until the next is asked for.</summary>
    public IEnumerable<Trace> Pieces(SampleRoom room)
    {
        long before = 0;
        var stored = parts.SelectMany(part => Read(part.Extent, part.Window, room));
        foreach (var piece in stored.SelectMany(TraceMerger.FiniteParts))
        {
            yield return new Trace(Channel, Start.AddSeconds(before / RateHz), RateHz, piece.Samples);
            before += piece.Length;
        }

        if (before != Length)
            throw new InputException(parts[0].Extent.Path, "the file changed while it was in use");
    }

    public Trace ToTrace(SampleRoom room)
    {
        var (samples, filled) = (new double[Length], 0);
        foreach (var piece in Pieces(room))
        {
            piece.Samples.CopyTo(samples.AsMemory(filled));
            filled += piece.Length;
        }

        return new Trace(Channel, Start, RateHz, samples);
    }

    private static List<Extent> ByPrecedence(IEnumerable<Extent> extents) =>
        [.. TraceMerger.ByPrecedence(extents, extent => (extent.Window, extent.RateHz))];

    /// <summary>A part at a time, since one extent may be a whole SAC file.</summary>
    private static IEnumerable<Trace> Read(Extent extent, TimeWindow window, SampleRoom room)
    {
        for (var start = window.Start; start < window.End;)
        {
            double samples = Math.Min((window.End - start) * extent.RateHz + 1, SamplesPerRead - 0.125);
            var part = new TimeWindow(start, SeismicTime.Min(start.AddSeconds(samples / extent.RateHz), window.End));
            room.Clear();
            foreach (var piece in extent.Read(part, room))
                yield return piece;
            start = part.End;
        }
    }

    /// <summary>A window's edges lie a quarter of an interval out, and a neighbouring record at least a half.</summary>
    private void Add(Extent extent, Trace piece)
    {
        var end = piece.TimeOf(piece.Length - 0.75);
        if (parts is [.., var last] && ReferenceEquals(last.Extent, extent))
            parts[^1] = (extent, last.Window with { End = end });
        else
            parts.Add((extent, new TimeWindow(piece.TimeOf(-0.25), end)));
        (Length, Last) = (Length + piece.Length, piece.Samples.Span[^1]);
    }
}
