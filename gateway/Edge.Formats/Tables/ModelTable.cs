using Edge.Formats.Csv;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats.Tables;

/// <summary>
/// A velocity model: constant layers under <c>top_depth_km</c>, or linear between the nodes under <c>depth_km</c>.
/// </summary>
internal static class ModelTable
{
    private const double HighestGroundKm = -9, EarthRadiusKm = 6371, FastestRockKmS = 14;
    private const int MostLayers = 1000;

    // No rock this deep is this slow, so such a depth is in metres.
    private const double DeepKm = 200, SlowestDeepRockKmS = 7, MantleKm = 100, SlowestMantleKmS = 6;

    private const string NotMetres = "depths are in km, not metres";

    private static readonly string[] TopAliases = ["top", "depth_top", "layer_top", "top_of_layer"];
    private static readonly Column Top = new("top_depth", "km", TopAliases) { Quantity = Quantity.Depth };
    private static readonly Column Depth = new("depth", "km") { Quantity = Quantity.Depth };
    private static readonly Column TopOrDepth = new("top_depth", "km", [.. TopAliases, "depth"]);
    private static readonly Column Vp = new("vp", "km_s", "p_velocity", "velocity_p") { Quantity = Quantity.Velocity };
    private static readonly Column Vs = new("vs", "km_s", "s_velocity", "velocity_s") { Quantity = Quantity.Velocity };
    private static readonly Column VpVs = new("vp_vs", "", "vp_vs_ratio");

    public static Column[] Required => [TopOrDepth, Vp];

    public static VelocityModel Read(string path)
    {
        var table = Table.Open(path, TextFile.Read(path), Required).Load(MostLayers, "layers");
        var (shape, depth) = table.Has(Top) ? (VelocityShape.Layers, Top) : (VelocityShape.Gradient, Depth);
        List<VelocityNode> nodes = [];
        foreach (var row in table.Rows)
        {
            double depthKm = row.Number(depth), vp = row.Number(Vp);
            double vs = row.OptionalNumber(Vs) ?? vp / (row.OptionalNumber(VpVs) ?? VelocityModel.DefaultVpVs);
            var node = new VelocityNode(depthKm, vp, vs);
            if (Fault(node, nodes, shape) is { } fault)
            {
                throw row.Error(Remedy(table, depth, node, fault) is { } word
                    ? $"{fault}; to have them converted, {table.Advice(word)}"
                    : fault);
            }

            nodes.Add(node);
        }

        return nodes.Count > 0 ? new VelocityModel(shape, nodes) : throw table.Error("the model has no rows below its header");
    }

    public static void Write(string path, VelocityModel model) => new TableWriter<VelocityNode>()
        .Number((model.Shape == VelocityShape.Layers ? Top : Depth).Heading, node => node.DepthKm)
        .Number(Vp.Heading, node => node.VpKmS)
        .Number(Vs.Heading, node => node.VsKmS)
        .Write(path, model.Nodes);

    /// <summary>Why a node cannot follow those above it; null if it can.</summary>
    public static string? Fault(VelocityNode node, List<VelocityNode> above, VelocityShape shape) => above.Count >= MostLayers
        ? $"the model has more than the limit of {MostLayers:N0} layers"
        : VelocityFault(node) ?? DepthFault(node, above, shape);

    /// <summary>The assumption under which a faulty node may make sense; null for none.</summary>
    private static string? Remedy(Table table, Column depth, VelocityNode node, string fault)
    {
        var assumed = table.Header.Assumed;
        if (VelocityFault(node) is not null)
            return node.VpKmS > 10 * FastestRockKmS && assumed.UnitOf(Quantity.Velocity) is null ? "velocity-m/s" : null;
        double[] depths = [.. table.Rows.Select(row => row.Number(depth))];
        if (depths is [var top, .., < 0 and var bottom] && bottom < top && depths.SequenceEqual(depths.OrderDescending()))
            return assumed.DepthIsUp is null ? "depth-up" : null;
        return fault.EndsWith(NotMetres, StringComparison.Ordinal) && assumed.UnitOf(Quantity.Depth) is null ? "depth-m" : null;
    }

    private static string? VelocityFault(VelocityNode node) => node switch
    {
        { VpKmS: <= 0 } => $"Vp is {node.VpKmS}; a velocity must be above zero",
        { VpKmS: > FastestRockKmS } => $"Vp is {node.VpKmS}, faster than any rock; velocities are in km/s, not m/s",
        { VsKmS: <= 0 } => $"Vs is {node.VsKmS}; a velocity must be above zero (leave out a water layer)",
        _ when node.VsKmS >= node.VpKmS => $"Vs ({node.VsKmS}) must be less than Vp ({node.VpKmS})",
        _ => null,
    };

    private static string? DepthFault(VelocityNode node, List<VelocityNode> above, VelocityShape shape)
    {
        double depthKm = node.DepthKm;
        if (above is [.., var last] && depthKm < last.DepthKm)
        {
            return $"the depth {depthKm} km follows {last.DepthKm} km; "
                + (depthKm < 0 ? "depths are positive below sea level and must increase" : "depths must increase down the table");
        }

        if (above.TakeLast(2).Count(other => other.DepthKm == depthKm) > (shape == VelocityShape.Layers ? 0 : 1))
            return $"the depth {depthKm} km is repeated";

        bool onlyEndsModel = above.Count > 0 && above[^1].VpKmS == node.VpKmS;
        return depthKm is < HighestGroundKm or > EarthRadiusKm
            || (depthKm >= MantleKm && node.VpKmS < (depthKm < DeepKm ? SlowestMantleKmS : SlowestDeepRockKmS) && !onlyEndsModel)
            ? $"no rock at a depth of {depthKm} km has a Vp of {node.VpKmS} km/s; {NotMetres}"
            : null;
    }
}
