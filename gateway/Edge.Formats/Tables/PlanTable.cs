using Edge.Formats.Csv;
using Edge.Seismology.Planning;

namespace Edge.Formats.Tables;

/// <summary>A plan's grid, with a row for each epicentre.</summary>
internal static class PlanTable
{
    public static void Write(string path, Plan plan) => new TableWriter<PlanNode>()
        .Number(Row.Latitude.Heading, node => node.Place.LatitudeDeg, 6)
        .Number(Row.Longitude.Heading, node => node.Place.LongitudeDeg, 6)
        .Number("depth_km", _ => plan.DepthKm)
        .Flag("within_array", node => node.IsWithinArray)
        .Number("min_magnitude", node => node.LeastMagnitude, 2)
        .Number("magnitude", _ => plan.Magnitude)
        .Number("n_stations", node => node.Stations, 0)
        .Number("erh_km", node => node.HorizontalErrorKm, 4)
        .Number("erz_km", node => node.DepthErrorKm, 4)
        .Write(path, plan.Nodes);
}
