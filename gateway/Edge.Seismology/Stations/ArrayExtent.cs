using Edge.Seismology.Geometry;

namespace Edge.Seismology.Stations;

/// <summary>The size of an array, from which the searches take their scale, so that one set of defaults serves all.</summary>
internal sealed class ArrayExtent
{
    /// <summary>
    /// The most stations whose waveforms are read for one event. An array with more is dense: the others give their own triggers
    /// and first motions, so that an event costs little more with a thousand stations than with a hundred.
    /// </summary>
    public const int Neighbourhood = 64;

    private readonly Dictionary<Site, Offset> offsets = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Site, Site[]> neighbours = new(ReferenceEqualityComparer.Instance);

    /// <param name="maxDepthKm">By default twice the aperture, from 40 to 300 km.</param>
    public ArrayExtent(Inventory inventory, double? maxDepthKm = null)
    {
        Sites = inventory.Sites;
        Frame = Sites.Count == 0 ? new LocalFrame(default) : LocalFrame.Amid(Sites.Select(site => site.Position));
        foreach (var site in Sites)
            offsets[site] = Frame.ToLocal(site.Position);

        // The outermost tenth is left out: inventories often list a few far stations.
        double[] radiiKm = [0, .. offsets.Values.Select(offset => offset.LengthKm).Order()];
        ApertureKm = 2 * radiiKm[(int)Math.Ceiling(0.9 * Sites.Count)];
        MaxDepthKm = maxDepthKm ?? Math.Clamp(2 * ApertureKm, 40, 300);
    }

    public IReadOnlyList<Site> Sites { get; }

    public LocalFrame Frame { get; }

    public double ApertureKm { get; }

    public double MaxDepthKm { get; }

    /// <summary>How far from a station an earthquake still counts as local.</summary>
    public double ReachKm => Math.Clamp(1.5 * ApertureKm, 40, 300);

    public Offset OffsetOf(Site site) => offsets[site];

    public double SeparationKm(Site a, Site b) => (offsets[a] - offsets[b]).LengthKm;

    /// <summary>The site itself and those around it, nearest first.</summary>
    public IReadOnlyList<Site> Around(Site site)
    {
        if (!neighbours.TryGetValue(site, out var found))
            neighbours[site] = found = [.. Sites.OrderBy(other => SeparationKm(site, other)).Take(Neighbourhood)];
        return found;
    }
}
