using Edge.Seismology.Geometry;
using Edge.Seismology.Studies;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Planning;

/// <summary>Maps what a proposed array would detect, and how well it would locate it.</summary>
internal static class Planner
{
    public const int LeastSites = 3;

    private const double UsualDepthKm = 10;

    /// <summary>The crust that a new deployment starts with.</summary>
    public static EarthModel GenericCrust { get; } =
        new(new VelocityModel(VelocityShape.Layers, [new(0, 5.8, 3.35), new(20, 6.5, 3.75), new(35, 8.0, 4.5)]));

    /// <exception cref="TooFewDataException">There are fewer sites than an event needs.</exception>
    public static Plan Make(
        IReadOnlyList<ProposedSite> sites, EarthModel earth, PlanSettings settings, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        TooFewDataException.ThrowIfUnder(LeastSites, sites.Count, "a plan", "sites");
        int needed = Math.Max(LeastSites, settings.StationsNeeded ?? Math.Min(PlanSettings.UsualStationsNeeded, sites.Count));
        TooFewDataException.ThrowIfUnder(needed, sites.Count, $"detection at {needed} stations", "sites");

        var grid = new PlanGrid([.. sites.Select(proposed => proposed.Site.Position)]);
        double depthKm = settings.DepthKm ?? SuitableDepthKm(sites, grid);
        var forecast = new Forecast(sites, earth, settings, depthKm, needed);
        PlanNode[] nodes = [.. grid.Places.Select(Detect)];
        double magnitude = settings.Magnitude ?? SuitableMagnitude(nodes);
        return new Plan(sites, depthKm, needed, magnitude, grid, [.. nodes.Select(Locate)]);

        PlanNode Detect(GeoPoint place)
        {
            cancellation.ThrowIfCancellationRequested();
            return new PlanNode(place, grid.IsWithinArray(place), forecast.LeastMagnitude(place), 0, null, null);
        }

        PlanNode Locate(PlanNode node, int done)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report((double)done / nodes.Length);
            var (stations, errors) = forecast.Locate(node.Place, magnitude);
            return node with { Stations = stations, HorizontalErrorKm = errors?.HorizontalKm, DepthErrorKm = errors?.VerticalKm };
        }
    }

    /// <summary>The nodes within the array; all of them where it is too thin to hold one.</summary>
    public static IReadOnlyList<PlanNode> Within(IReadOnlyList<PlanNode> nodes) =>
        nodes.Where(node => node.IsWithinArray).ToList() is [_, ..] within ? within : nodes;

    /// <summary>A small array is laid out for shallow sources: a third of its width below its lowest sensor.</summary>
    private static double SuitableDepthKm(IReadOnlyList<ProposedSite> sites, PlanGrid grid)
    {
        double lowestKm = sites.Max(proposed => proposed.Site.DepthKm), belowKm = grid.ArrayWidthKm / 3;
        double depthKm = Math.Min(lowestKm + belowKm, Math.Max(0, lowestKm) + UsualDepthKm);
        return Rounding.Round(depthKm, belowKm switch { < 0.2 => 2, < 2 => 1, _ => 0 });
    }

    /// <summary>The first half unit that is well above the threshold all over the array.</summary>
    private static double SuitableMagnitude(PlanNode[] nodes) =>
        Math.Ceiling(2 * (Within(nodes).Max(node => node.LeastMagnitude) + 0.25)) / 2 + 0.0;
}
