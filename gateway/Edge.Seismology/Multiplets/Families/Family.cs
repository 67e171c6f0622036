using Edge.Seismology.Events;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Multiplets.Families;

/// <summary>One time that a family's source slipped.</summary>
/// <param name="RelativeMagnitude">The decimal logarithm of its amplitude over the reference event's.</param>
/// <param name="Similarity">To the reference event; for one that a template detected, to the template.</param>
internal sealed record Occurrence(
    string EventId, SeismicTime Time, double? Magnitude, double? RelativeMagnitude, double? Similarity)
{
    public bool IsDetection { get; init; }
}

/// <summary>A multiplet, with its members aligned on one of them and stacked.</summary>
/// <param name="Reference">The member most like the others. The stacks have its times and amplitudes.</param>
/// <param name="Stations">Those of the reference event, the nearest first.</param>
/// <param name="Occurrences">In order of time.</param>
internal sealed record Family(
    int Number, ComparedEvent Reference, IReadOnlyList<StationStack> Stations, IReadOnlyList<Occurrence> Occurrences)
{
    /// <summary>In a larger family so many, spread over its life, stand for all in choosing the reference.</summary>
    private const int MostCandidates = 40;

    public EventSignature Stack => Reference.Signature with { Stations = [.. Stations.Select(station => station.Stack)] };

    /// <summary>From each occurrence to the next.</summary>
    public IEnumerable<double> IntervalsS => Occurrences.Zip(Occurrences.Skip(1), (earlier, later) => later.Time - earlier.Time);

    /// <summary>
    /// The intervals' deviation over their mean: 0 for a clock, 1 for chance, more for bursts. It takes two of them.
    /// </summary>
    public double? IntervalVariation => Occurrences.Count > 2 ? IntervalsS.StandardDeviation() / IntervalsS.Mean() : null;

    /// <param name="members">In order of time. One alone makes a stack of itself.</param>
    public static Family Of(int number, IReadOnlyList<ComparedEvent> members, CancellationToken stop = default)
    {
        var reference = MostTypical(members);
        var stations = new StationStack[reference.Signature.Stations.Count];
        Parallel.For(
            0, stations.Length, Cores.Until(stop), i => stations[i] = StationStack.Of(reference.Signature.Stations[i], members));

        var ratios = stations.SelectMany(station => station.Members)
            .ToLookup(aligned => aligned.Event.Id, aligned => aligned.AmplitudeRatio);
        var occurrences = members.Select(member => new Occurrence(
            member.Id, member.Time, member.Magnitude,
            ratios.Contains(member.Id) ? Math.Log10(ratios[member.Id].Median()) : null,
            Similarity.Of(reference.Signature, member.Signature)));
        return new Family(number, reference, stations, [.. occurrences]);
    }

    /// <summary>With the events that were detected by a template of one of its members.</summary>
    /// <param name="detections">By the id of their template's event.</param>
    public Family With(ILookup<string, Earthquake> detections)
    {
        var found = from member in Occurrences
                    from detected in detections[member.EventId]
                    let size = member.RelativeMagnitude + detected.Match!.RelativeMagnitude
                    select new Occurrence(
                        detected.Id, detected.Origin.Time, detected.Magnitude?.Value, size, detected.Match!.Correlation)
                    {
                        IsDetection = true,
                    };
        return this with { Occurrences = [.. Occurrences.Concat(found).OrderBy(occurrence => occurrence.Time)] };
    }

    /// <summary>
    /// The correlations are summed over stations, so a well recorded event is preferred. Of two, it is the stronger.
    /// </summary>
    private static ComparedEvent MostTypical(IReadOnlyList<ComparedEvent> members)
    {
        int count = Math.Min(members.Count, MostCandidates);
        ComparedEvent[] candidates = [.. Enumerable.Range(0, count).Select(i => members[(int)((long)i * members.Count / count)])];
        return candidates.MaxBy(candidate => (Likeness(candidate), candidate.Signature.Stations.Count, Strength(candidate)))!;

        double Likeness(ComparedEvent candidate) =>
            count == 2 ? 0 : candidates.Where(other => other.Id != candidate.Id).Sum(other => Correlations(candidate, other));

        static double Correlations(ComparedEvent candidate, ComparedEvent other) =>
            candidate.Signature.Stations.Sum(station => station.PartnerIn(other.Signature)?.Match(station).Coefficient ?? 0);

        static double Strength(ComparedEvent candidate) =>
            candidate.Signature.Stations.SelectMany(station => station.Snippets).Sum(snippet => Math.Log(snippet.PeakCounts));
    }
}
