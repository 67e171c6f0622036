using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Studies;
using Edge.Simulation.Earth;

namespace Edge.Benchmarks.Harness;

/// <summary>Shows that a timed job was done, by setting its catalogue beside what was simulated.</summary>
internal static class Scorecard
{
    private const double SameEventS = 2;

    public static string Of(Deployment result, IReadOnlyList<SimulatedEvent> truth)
    {
        using var catalogue = new CatalogueReader(result.CataloguePath);
        var unmatched = catalogue.ChangesAfter(0).Select(change => change.Event?.Facts).OfType<StudiedEvent>().ToList();
        List<double> errorsKm = [];
        foreach (var real in truth.Select(quake => quake.Origin))
        {
            double ApartS(StudiedEvent found) => Math.Abs(found.Time!.Value - real.Time);
            if (unmatched.MinBy(ApartS) is { } nearest && ApartS(nearest) <= SameEventS)
            {
                unmatched.Remove(nearest);
                errorsKm.Add(nearest.Epicentre!.Value.DistanceKmTo(real.Epicentre));
            }
        }

        return $"{errorsKm.Count} of {truth.Count} simulated events found, and {unmatched.Count} others; "
            + $"median epicentre {errorsKm.Order().ElementAtOrDefault(errorsKm.Count / 2):F2} km out";
    }
}
