namespace Edge.Benchmarks.Peers;

/// <summary>Both programs follow the shipped hypoDD.inp. Only SeisEdge works out bootstrap errors.</summary>
internal sealed class HypoDd : IComparison
{
    public string Name => "hypodd";

    public string Description => "Relocates the Calaveras events by double differences. PEER is the hypoDD program.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        foreach (string name in new[] { "hypoDD.inp", "dt.cc", "dt.ct", "event.sel", "station.sel" })
            File.Copy(bench.Data($"hypodd-calaveras/input/{name}"), name);

        // It asks for take-off angles, which hypoDD writes at every iteration and SeisEdge not at all.
        File.WriteAllText("lean.inp", File.ReadAllText("hypoDD.inp").Replace("hypoDD.src", ""));

        double oursS = bench.Seisedge("relocate", "--hypodd", "hypoDD.inp", "--out", "ours");
        double leanS = Bench.Run(bench.Peer, ["lean.inp"]).CpuS, theirsS = Bench.Run(bench.Peer, ["hypoDD.inp"]).CpuS;
        return (new(oursS, Events("ours/hypoDD.reloc")),
            new(theirsS, $"{Events("hypoDD.reloc")}; {leanS:G3} s without hypoDD.src"));

        static string Events(string path) => $"{File.ReadLines(path).Count()} events";
    }
}
