using System.ComponentModel;
using Edge.Figures.Planning;
using Edge.Formats.Tables;
using Edge.Seismology.Planning;

namespace Edge.FieldConsole.Api;

internal sealed record PlanRequest(
    [property: Description("The text of a table of sites, as 'seisedge plan' takes it.")] string Sites,
    double? DepthKm = null, [property: Description("How many must see an event.")] int? Stations = null, int? Width = null);

internal sealed record PlanAnswer(
    IReadOnlyList<string> Summary,
    [property: Description("As SVG: the smallest magnitude, and the location error.")] IReadOnlyList<string> Figures);

internal sealed class PlanApi(Campaign campaign)
{
    public void Map(IEndpointRouteBuilder routes) => routes.MapPost("/plan", Plan)
        .WithSummary("What proposed sites would detect and locate, in the deployment's model. Nothing is stored.");

    private PlanAnswer Plan(PlanRequest request, CancellationToken stop)
    {
        var settings = new PlanSettings
        {
            DepthKm = request.DepthKm is { } depthKm ? Requests.Within(depthKm, -9, 300, "depth_km") : null,
            StationsNeeded = request.Stations is { } count
                ? (int)Requests.Within(count, Planner.LeastSites, 100, "stations")
                : null,
        };
        var plan = Planner.Make(SiteTable.Parse("Sites", request.Sites), campaign.Deployment.Earth, settings, null, stop);
        int width = Math.Min(900, Requests.Width(request.Width));
        return new PlanAnswer(
            [.. PlanSummary.Sentences(plan)],
            [
                PlanFigures.Detection(plan, width < 760 ? width : width / 2).ToSvg(),
                PlanFigures.LocationError(plan, width).ToSvg(),
            ]);
    }
}
