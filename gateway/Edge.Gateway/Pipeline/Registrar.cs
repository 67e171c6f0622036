using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Pipeline;

/// <summary>Enters the analyst's findings in the catalogue: gives ids, revises, withdraws and keeps the multiplets.</summary>
internal sealed class Registrar
{
    private readonly Catalogue catalogue;
    private readonly IWaveformSource waveforms;
    private readonly MultipletIndex multiplets;

    public Registrar(Catalogue catalogue, IWaveformSource waveforms, double multipletSimilarity)
    {
        (this.catalogue, this.waveforms) = (catalogue, waveforms);
        multiplets = new MultipletIndex(multipletSimilarity, Recall);
        foreach (var (id, multiplet) in catalogue.Signed())
            multiplets.Restore(id, Recall(id)!, multiplet);

        EventSignature? Recall(string id) => catalogue.SignatureOf(id) is { } bytes ? EventSignature.FromBytes(bytes) : null;
    }

    /// <summary>Makes the findings the catalogue's only located events in a span, and says what that changed.</summary>
    /// <param name="signatures">One for each finding, where they have been cut already.</param>
    public List<(Revision Revision, Earthquake Earthquake)> Enter(
        TimeWindow span, IReadOnlyList<Earthquake> findings, IReadOnlyList<EventSignature>? signatures = null)
    {
        var catalogued = catalogue.Located(span);
        var predecessors = EventIdentity.Match([.. findings.Select(finding => finding.Origin)], catalogued);
        List<(Revision, Earthquake)> changes = [];
        var unclaimed = catalogued.Except(predecessors.OfType<Earthquake>());
        foreach (var withdrawn in unclaimed.Where(lost => !catalogue.IsReviewed(lost.Id)))
        {
            catalogue.Remove(withdrawn.Id);
            Renumber(multiplets.Remove(withdrawn.Id));
            changes.Add((Revision.Withdrawn, withdrawn));
        }

        foreach (var (number, (finding, predecessor)) in findings.Zip(predecessors).Index())
        {
            var detection = new DetectionRegistrar(catalogue).GiveWayTo(finding);
            if (detection is not null && predecessor is not null)
                changes.Add((Revision.Withdrawn, detection));

            var entered = Save(finding with
            {
                Id = (predecessor ?? detection)?.Id ?? EventIdentity.NewId(finding.Origin.Time, catalogue.Contains),
                Relocated = predecessor?.Origin.Focus == finding.Origin.Focus ? predecessor?.Relocated : null,
            }, signatures?[number]);
            if (predecessor is null || Differ(predecessor, entered))
                changes.Add((predecessor is null ? Revision.Found : Revision.Updated, entered));
        }

        return changes;
    }

    private static bool Differ(Earthquake a, Earthquake b) =>
        !a.Origin.Arrivals.Select(arrival => arrival.Pick).SequenceEqual(b.Origin.Arrivals.Select(arrival => arrival.Pick))
        || a.IsPreliminary != b.IsPreliminary || !a.Magnitudes.SequenceEqual(b.Magnitudes);

    /// <summary>A preliminary event joins no multiplet, since its waveforms are not all in.</summary>
    private Earthquake Save(Earthquake earthquake, EventSignature? signature)
    {
        catalogue.Save(earthquake with { Multiplet = multiplets.MultipletOf(earthquake.Id) });
        if (!earthquake.IsPreliminary)
        {
            signature ??= EventSignature.Cut(earthquake.Origin, waveforms);
            catalogue.SaveSignature(earthquake.Id, signature.ToBytes());
            Renumber(multiplets.Add(earthquake.Id, signature));
        }

        return earthquake with { Multiplet = multiplets.MultipletOf(earthquake.Id) };
    }

    private void Renumber(IEnumerable<string> ids)
    {
        foreach (string id in ids)
            catalogue.SetMultiplet(id, multiplets.MultipletOf(id));
    }
}
