namespace Edge.Benchmarks.Peers;

/// <summary>SeisEdge runs with its default options, so it draws its beachballs too.</summary>
internal sealed class Hash : IComparison
{
    public string Name => "hash";

    public string Description => "Solves the 24 mechanisms of HASH's first example. PEER is the program hash_driver1.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        static string Input(string name) => Path.Combine("hash-northridge", "input", name);

        foreach (string name in (string[])["north1.phase", "scsn.reverse"])
            File.Copy(bench.Data(Input(name)), name);
        double oursS = bench.Seisedge("mechanism", bench.Data(Input("example1_polarities.csv")), "--out", "ours");
        double theirsS = Bench.Run(bench.Peer, [], File.ReadAllText(bench.Data(Input("example1.inp")))).CpuS;
        return (
            new(oursS, Solved(File.ReadLines(Path.Combine("ours", "mechanisms.csv")).Skip(1))),
            new(theirsS, Solved(File.ReadLines("test1.out"))));
    }

    private static string Solved(IEnumerable<string> solutions) =>
        $"{solutions.DistinctBy(line => line.TrimStart().Split(',', ' ')[0]).Count()} mechanisms";
}
