using System.Text.RegularExpressions;

namespace Edge.Benchmarks.Peers;

/// <summary>NonLinLoc is given every ninth event, and the making of its travel-time grids is not counted.</summary>
internal sealed partial class NonLinLoc : IComparison
{
    public string Name => "nonlinloc";

    public string Description =>
        "Locates one event by a global search. PEER is the folder that holds NLLoc, Vel2Grid and Grid2Time.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        var italy = new ItalianPicks(bench);
        italy.Rewrite("sample.csv", id => id % 9 == 1 ? [id] : []);
        bench.Seisedge("convert", "sample.csv", "picks.obs");
        bench.Seisedge("convert", italy.Stations, "stations.in", "--to", "nonlinloc-stations");
        bench.Seisedge("convert", italy.Model, "model.in", "--to", "nonlinloc-model");
        File.WriteAllText("picks.obs", PickError().Replace(File.ReadAllText("picks.obs"), "GAU 5.00e-02"));
        foreach (char phase in "PS")
        {
            File.WriteAllText("control.in", Control(phase));
            RunPeer("Vel2Grid");
            RunPeer("Grid2Time");
        }

        var (oursS, ours) = italy.Locate(italy.Picks);
        double theirsS = RunPeer("NLLoc");
        int theirs = File.ReadLines("italy.sum.grid0.loc.hyp")
            .Count(line => line.StartsWith("GEOGRAPHIC", StringComparison.Ordinal));
        return (new(oursS / ours, $"an event, over {ours}"), new(theirsS / theirs, $"an event, over {theirs}"));

        double RunPeer(string program) => Bench.Run(Path.Combine(bench.Peer, program), ["control.in"]).CpuS;
    }

    private static string Control(char phase) => $"""
        CONTROL 0 54321
        TRANS SIMPLE 42.75 13.2 0
        VGOUT slowness
        VGTYPE {phase}
        VGGRID 2 1001 161 0 0 0 0.2 0.2 0.2 SLOW_LEN
        INCLUDE model.in
        GTFILES slowness time {phase}
        GTMODE GRID2D ANGLES_NO
        INCLUDE stations.in
        GT_PLFD 1.0e-3 0
        LOCSIG italy
        LOCFILES picks.obs NLLOC_OBS time italy
        LOCHYPOUT SAVE_NLLOC_SUM
        LOCSEARCH OCT 10 10 4 0.01 20000 1000 0 1
        LOCGRID 101 121 31 -50 -60 0 1 1 1 PROB_DENSITY SAVE
        LOCMETH EDT_OT_WT 9999 4 -1 -1 -1 -1 -1 1
        LOCGAU 0.1 0
        LOCQUAL2ERR 0.05 0.1 0.25 0.5 99999.9
        LOCANGLES ANGLES_NO 5

        """;

    [GeneratedRegex(@"GAU \S+")]
    private static partial Regex PickError();
}
