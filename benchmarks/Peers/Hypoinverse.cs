namespace Edge.Benchmarks.Peers;

/// <summary>Both programs read every pick, and write it again with its residual.</summary>
internal sealed class Hypoinverse : IComparison
{
    private const int Copies = 10;

    private const string Commands = """
        200 T 2000 0
        LET 5 0 0 0 0
        H71 1 1 3
        STA 'stations.sta'
        CRH 1 'p.crh'
        CRH 2 's.crh'
        SAL 1 2
        WET 1. .5 .2 .1
        RMS 4 .16 1.5 3
        DIS 4 100 1 3
        ZTR 8 F
        MIN 4
        REP F F
        KPR 0
        COP 3
        CAR 1
        PHS 'picks.arc'
        SUM 'out.sum'
        ARC 'out.arc'
        LOC
        STO

        """;

    public string Name => "hypoinverse";

    public string Description => "Locates a day's events ten times over by Geiger's method. PEER is the hyp1.40 program.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        var italy = new ItalianPicks(bench);
        italy.Rewrite("picks.csv", id => Enumerable.Range(0, Copies).Select(copy => id + 10_000 * copy));
        bench.Seisedge("convert", "picks.csv", "picks.arc");
        bench.Seisedge("convert", italy.Stations, "stations.sta", "--to", "hypoinverse-stations");
        bench.Seisedge("convert", italy.Model, "p.crh");
        bench.Seisedge("convert", italy.Model, "s.crh", "--to", "hypoinverse-s-model");
        File.WriteAllText("commands.hyp", Commands);

        var (oursS, ours) = italy.Locate("picks.csv", "--method", "geiger");
        double theirsS = Bench.Run(bench.Peer, [], "@commands.hyp\n").CpuS;
        return (new(oursS, $"{ours} events"), new(theirsS, $"{File.ReadLines("out.sum").Count()} events"));
    }
}
