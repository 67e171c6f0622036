using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Edge.Seismology.Time;

namespace Edge.Seismology.Signals;

/// <summary>
/// Joins pieces of channels into unbroken traces. Where recordings overlap, the one that began first is kept whole, and the
/// other loses the samples due more than half an interval before its end. A piece joins a trace only if none of its samples
/// moves by more than half an interval, so that timing errors cannot add up. Gaps are never filled; NaN and infinity are gaps.
/// </summary>
internal static class TraceMerger
{
    private const double ToleranceSamples = 0.5;

    /// <summary>The traces in order of channel and time.</summary>
    public static IReadOnlyList<Trace> Merge(IEnumerable<Trace> pieces) =>
    [
        .. pieces.GroupBy(piece => piece.Channel)
            .OrderBy(channel => channel.Key.ToString(), StringComparer.Ordinal)
            .SelectMany(channel => Join(ByPrecedence(channel.SelectMany(FiniteParts), piece => (piece.Window, piece.RateHz)))),
    ];

    /// <summary>
    /// Orders one channel's pieces so that each gives way to those before it. Pieces that follow on from each other as given are
    /// one recording and stay together; sorting them singly would shuffle two overlapping recordings into each other.
    /// </summary>
    public static IEnumerable<T> ByPrecedence<T>(IEnumerable<T> pieces, Func<T, (TimeWindow Window, double RateHz)> timing)
    {
        List<List<T>> recordings = [];
        SeismicTime due = default;
        foreach (var piece in pieces)
        {
            var (window, rateHz) = timing(piece);
            if (recordings.Count == 0 || !IsOnTime(window.Start, due, rateHz))
                recordings.Add([]);
            recordings[^1].Add(piece);
            due = window.End;
        }

        return recordings
            .OrderBy(recording => timing(recording[0]).Window.Start)
            .ThenByDescending(recording => timing(recording[^1]).Window.End)
            .SelectMany(recording => recording);
    }

    public static bool IsOnTime(SeismicTime time, SeismicTime due, double rateHz) =>
        Math.Abs(time - due) * rateHz <= ToleranceSamples;

    /// <summary>Some recorders write the rate that they measured, which wanders from record to record.</summary>
    public static bool IsSameRate(double aHz, double bHz) => Math.Abs(aHz / bHz - 1) < 1e-4;

    /// <summary>The earliest sample that is kept from a recording which gives way to one that ends at a time.</summary>
    public static SeismicTime EarliestAfter(SeismicTime end, double rateHz) => end.AddSeconds(-ToleranceSamples / rateHz);

    /// <summary>
    /// What is kept of each of one channel's ordered pieces, and whether that begins a trace. It looks at no samples, and asks
    /// for no piece ahead.
    /// </summary>
    public static IEnumerable<(Trace Piece, bool Begins)> Chain(IEnumerable<Trace> pieces)
    {
        Trace? first = null, last = null;
        long length = 0;
        foreach (var whole in pieces)
        {
            var piece = last is null ? whole : whole.Slice(new(EarliestAfter(last.End, whole.RateHz), whole.End));
            if (piece.Length == 0)
                continue;
            bool begins = first is null || !Continues(first, length, piece);
            (first, last, length) = begins ? (piece, piece, piece.Length) : (first, piece, length + piece.Length);
            yield return (piece, begins);
        }
    }

    public static List<Trace> FiniteParts(Trace trace)
    {
        var samples = trace.Samples.Span;
        if (TensorPrimitives.IsFiniteAll(samples))
            return [trace];

        List<Trace> parts = [];
        for (int first = 0, end = 0; end <= samples.Length; end++)
        {
            if (end < samples.Length && double.IsFinite(samples[end]))
                continue;
            if (end > first)
                parts.Add(trace with { Start = trace.TimeOf(first), Samples = trace.Samples[first..end] });
            first = end + 1;
        }

        return parts;
    }

    private static IEnumerable<Trace> Join(IEnumerable<Trace> pieces)
    {
        List<Trace> joined = [];
        foreach (var (piece, begins) in Chain(pieces))
        {
            if (begins && joined.Count > 0)
            {
                yield return Concatenate(joined);
                joined.Clear();
            }

            joined.Add(piece);
        }

        if (joined.Count > 0)
            yield return Concatenate(joined);
    }

    private static bool Continues(Trace first, long length, Trace piece) =>
        IsSameRate(piece.RateHz, first.RateHz)
        && IsOnTime(piece.Start, first.TimeOf(length), first.RateHz)
        && IsOnTime(piece.End, first.TimeOf(length + piece.Length), first.RateHz);

    private static Trace Concatenate(List<Trace> pieces)
    {
        if (pieces.Count == 1)
            return pieces[0];
        if (Spanning(pieces) is { } whole)
            return pieces[0] with { Samples = whole };

        double[] samples = GC.AllocateUninitializedArray<double>(pieces.Sum(piece => piece.Length));
        int filled = 0;
        foreach (var piece in pieces)
        {
            piece.Samples.CopyTo(samples.AsMemory(filled));
            filled += piece.Length;
        }

        return pieces[0] with { Samples = samples };
    }

    /// <summary>The samples of pieces that already lie one after another in an array.</summary>
    private static ReadOnlyMemory<double>? Spanning(List<Trace> pieces)
    {
        if (!MemoryMarshal.TryGetArray(pieces[0].Samples, out var first))
            return null;
        int end = first.Offset;
        foreach (var piece in pieces)
        {
            if (!MemoryMarshal.TryGetArray(piece.Samples, out var part) || part.Array != first.Array || part.Offset != end)
                return null;
            end += part.Count;
        }

        return first.Array.AsMemory(first.Offset..end);
    }
}
