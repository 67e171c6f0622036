using System.Globalization;
using System.Text.RegularExpressions;

namespace Edge.Benchmarks.Peers;

/// <summary>
/// SeisEdge descends from three starting models and VELEST from one. VELEST then measures SeisEdge's result too.
/// </summary>
internal sealed partial class Velest : IComparison
{
    public string Name => "velest";

    public string Description => "Finds a minimum 1-D model from 21,098 picks. PEER is the velest program that comes with REAL.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        foreach (string path in Directory.GetFiles(bench.Data("velest-italy/input")))
            File.WriteAllBytes(Path.GetFileName(path), File.ReadAllBytes(path));
        double oursS = bench.Seisedge("velocity", "velest.cmn", "--out", "ours"), theirsS = Bench.Run(bench.Peer, []).CpuS;
        double theirRmsS = ListedRmsS()[^1];

        // Our files take the place of its input, with delays in use and a single iteration. It lists the RMS before that.
        string[] lines = [.. File.ReadLines("velest.cmn").Where(line => !line.StartsWith('*'))];
        (lines[1], lines[7], lines[10]) = ("42.75 -13.25 0 0.0 0 0.0 0", "1 0 0 1 1", "0.01 1 2");
        (lines[11], lines[12], lines[18]) = ("ours/velout.mod", "ours/sta.COR", "ours/final.CNV");
        File.WriteAllLines("velest.cmn", lines);
        Bench.Run(bench.Peer, []);
        return (new(oursS, $"RMS {ListedRmsS()[0]:F4} s, as VELEST measures it"), new(theirsS, $"RMS {theirRmsS:F4} s"));
    }

    private static double[] ListedRmsS() =>
        [.. Rms().Matches(File.ReadAllText("main.OUT"))
            .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"RMS RESIDUAL= *([\d.]+)")]
    private static partial Regex Rms();
}
