using Edge.Seismology.Events;

namespace Edge.Seismology.Multiplets.Families;

/// <summary>All the events of a catalogue compared with each other, and the families that they fall into.</summary>
/// <param name="Events">In order of time, which is that of the matrix and of the dendrogram's nodes.</param>
/// <param name="Families">Numbered as <see cref="MultipletIndex"/> does: from 1, in order of their first events.</param>
internal sealed record MultipletStudy(
    IReadOnlyList<ComparedEvent> Events, SimilarityMatrix Matrix, Dendrogram Dendrogram, double Threshold,
    IReadOnlyList<Family> Families)
{
    public static MultipletStudy Of(
        IEnumerable<ComparedEvent> events, Linkage linkage = Linkage.Single, double threshold = Similarity.UsualThreshold,
        IProgress<double>? progress = null, CancellationToken stop = default)
    {
        ComparedEvent[] ordered = [.. events.OrderBy(each => each.Time).ThenBy(each => each.Id, StringComparer.Ordinal)];
        var matrix = SimilarityMatrix.Of([.. ordered.Select(each => each.Signature)], progress, stop);
        return Cut(ordered, matrix, linkage, threshold, stop);
    }

    /// <summary>The same comparisons, parted in another way.</summary>
    public MultipletStudy CutAgain(Linkage linkage, double threshold) =>
        linkage == Dendrogram.Linkage && threshold == Threshold ? this : Cut(Events, Matrix, linkage, threshold, default);

    /// <summary>With the catalogue's template detections, each in the family of its template's event.</summary>
    public MultipletStudy With(IEnumerable<Earthquake> catalogue)
    {
        var detections = catalogue.Where(each => each.Match is not null).ToLookup(each => each.Match!.TemplateId);
        return this with { Families = [.. Families.Select(family => family.With(detections))] };
    }

    /// <summary>The multiplet of each event that has one.</summary>
    public Dictionary<string, int> Numbers() =>
        Families.SelectMany(family => family.Occurrences, (family, occurrence) => (occurrence.EventId, family.Number))
            .ToDictionary();

    private static MultipletStudy Cut(
        IReadOnlyList<ComparedEvent> events, SimilarityMatrix matrix, Linkage linkage, double threshold, CancellationToken stop)
    {
        var dendrogram = Dendrogram.Of(matrix, linkage, stop);
        var families = dendrogram.Cut(threshold)
            .Select((members, index) => Family.Of(index + 1, [.. members.Select(member => events[member])], stop));
        return new MultipletStudy(events, matrix, dendrogram, threshold, [.. families]);
    }
}
