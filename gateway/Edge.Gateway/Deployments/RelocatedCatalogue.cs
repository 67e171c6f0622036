using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;

namespace Edge.Gateway.Deployments;

internal static class RelocatedCatalogue
{
    /// <summary>Enters relocations in a deployment's catalogue, and exports it again. Its gateway may be running.</summary>
    /// <inheritdoc cref="RelocationStore.Replace"/>
    public static int Store(Deployment deployment, IEnumerable<Earthquake> events)
    {
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        int stored = catalogue.Relocations.Replace(events);
        deployment.Export(catalogue.EachEvent());
        return stored;
    }
}
