using Edge.Formats.Csv;

namespace Edge.Formats.Tables;

/// <summary>Reads a table's hypocentral depths, and refuses those that are more likely in metres, or heights.</summary>
internal sealed class EventDepths(Table table)
{
    public const double HighestGroundKm = -9, DeepestEarthquakeKm = 800;

    public static readonly Column Depth = new("depth", "km", "dep") { Quantity = Quantity.Depth };

    /// <summary>Few catalogues lie mostly below the one, or reach above the other with nothing under sea level.</summary>
    private const double DeepKm = 200, HighKm = -5;

    private int count, deep;
    private double leastKm, mostKm;

    public double? KmIn(Row row)
    {
        if (row.OptionalNumber(Depth) is not { } km)
            return null;
        if (km > DeepestEarthquakeKm)
            throw row.Error($"depth_km is {km}, deeper than any earthquake; if depths are in metres, {table.Advice("depth-m")}");
        if (km < HighestGroundKm)
        {
            bool mayBeMetres = km < -DeepKm && table.Header.Assumed.UnitOf(Quantity.Depth) is null;
            throw row.Error($"depth_km is {km}, higher than any ground; " + (mayBeMetres
                ? $"if depths are in metres, {table.Advice("depth-m")}"
                : $"if depths are negative below sea level, {table.Advice("depth-up")}"));
        }

        (count, deep) = (count + 1, km > DeepKm ? deep + 1 : deep);
        (leastKm, mostKm) = (Math.Min(leastKm, km), Math.Max(mostKm, km));
        return km;
    }

    /// <summary>For when all the rows have been read.</summary>
    public void RefuseDoubtful()
    {
        if (2 * deep > count && !table.Header.StatesUnit(Depth))
        {
            throw table.Error($"most depths are over {DeepKm} and have no unit, so they may be in metres; "
                + table.Advice("depth-m", "depth-km"));
        }

        if (mostKm <= 0 && leastKm < HighKm && table.Header.Assumed.DepthIsUp is null)
        {
            throw table.Error($"every event is above sea level, one by {-leastKm} km, so the depths may be negative downwards; "
                + table.Advice("depth-up", "depth-down"));
        }
    }
}
