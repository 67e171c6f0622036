using System.Globalization;
using System.Text.Json.Nodes;
using Edge.Formats.Tables;
using Edge.Seismology.Mechanisms;

namespace Edge.Benchmarks.Peers;

/// <summary>
/// FMSI works as its users have it do: every direction with the approximate misfit, then the exact one within 30° of that answer.
/// </summary>
internal sealed class Fmsi : IComparison
{
    public string Name => "fmsi";

    public string Description =>
        "Inverts 116 mechanisms for stress. PEER is the FMSI program as ZMAP has it, beside its GRID*.TAB.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        string path = bench.Data("stress-geysers/input/mechanisms.csv");
        var planes = MechanismTable.Read(path).Events.Select(e => e.Mechanisms[0].Plane).ToList();
        File.WriteAllLines("planes.inp", [$"{planes.Count} 0", .. planes.Select(Line)]);
        foreach (string grid in Directory.GetFiles(Path.GetDirectoryName(bench.Peer)!, "GRID*.TAB"))
            File.Copy(grid, Path.GetFileName(grid));

        var (oursS, _, _, json) = Bench.Run(bench.Program, ["stress", path, "--json"]);
        var (roughS, rough) = Search(bench, "0 0 90", "0 90 90", grid: 2, method: 2);
        var (exactS, exact) = Search(bench, $"{rough[0]} {rough[1]} 30", $"{rough[4]} {rough[5]} 30", grid: 1, method: 3);
        return (new(oursS, $"F = {JsonNode.Parse(json)!["misfit_deg"]}°"), new(roughS + exactS, $"F = {exact[^1]}°"));
    }

    /// <summary>Both planes, and 1 where the P axis lies between their lower poles, as for a normal fault.</summary>
    private static string Line(NodalPlane plane)
    {
        var source = DoubleCouple.From(plane);
        var other = source.AuxiliaryPlane;
        int sense = DoubleCouple.From(other).Normal.Dot(source.Slip) < 0 ? 1 : -1;
        return $"{plane.StrikeDeg:F3} {plane.DipDeg:F3} {other.StrikeDeg:F3} {other.DipDeg:F3} {sense}";
    }

    /// <summary>
    /// Each axis is a plunge, a trend and how far to search. The best model comes back as its three axes, ..., and F.
    /// </summary>
    private static (double CpuS, double[] Best) Search(Bench bench, string sigma1, string sigma3, int grid, int method)
    {
        string answers = $"planes.inp\nmodels.out\n1\n{sigma1}\nn\n{sigma3}\n{grid}\n0 1 .1\n{method}\n";
        double cpuS = Bench.Run(bench.Peer, [], answers).CpuS;
        string[] cells = File.ReadLines("tmp").Last().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return (cpuS, Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture)));
    }
}
