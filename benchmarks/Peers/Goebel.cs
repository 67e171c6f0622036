using System.Globalization;

namespace Edge.Benchmarks.Peers;

internal sealed class Goebel : IComparison
{
    /// <summary>Only the search is the peer's; it has no reader for this table.</summary>
    private const string Script = """
        import csv, sys
        sys.path.insert(0, sys.argv[1])
        import numpy
        from src.EqCat import EqCat
        from src.clustering import NND_eta

        ids, latitudes, longitudes, times, magnitudes, _ = zip(*list(csv.reader(open(sys.argv[2])))[1:])
        catalogue = EqCat()
        columns = {"N": ids, "Lat": latitudes, "Lon": longitudes, "Mag": magnitudes}
        catalogue.data = {name: numpy.array(column, float) for name, column in columns.items()}
        catalogue.data["Time"] = numpy.array(times, "datetime64[us]").astype(float) / 1e6 / 86400 / 365.25
        found = NND_eta(catalogue, {"b": 1.0, "D": 1.6}, correct_co_located=True)
        rows = numpy.column_stack([found["aEqID_c"], found["aEqID_p"], numpy.log10(found["aNND"])])
        numpy.savetxt("theirs.csv", rows, "%d,%d,%.5f")
        """;

    public string Name => "goebel";

    public string Description =>
        "Finds the nearest neighbours of the Swiss catalogue. "
        + "PEER is a clone of tgoebel/clustering-analysis, for the python3 on PATH.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        string catalogue = bench.Data("catalogue-switzerland/input/ch_catalog.csv");
        double oursS = bench.Seisedge("clusters", catalogue, "--out", "ours");
        double theirsS = Bench.Run("python3", ["-", bench.Peer, catalogue], Script).CpuS;

        // Below -14 the peer's parent depends on the random shift that it gives to events of one place.
        var theirs = File.ReadLines("theirs.csv").Select(line => line.Split(','))
            .Where(cells => double.Parse(cells[2], CultureInfo.InvariantCulture) >= -14)
            .Select(cells => (cells[0], cells[1])).ToHashSet();
        int same = File.ReadLines("ours/clusters.csv").Select(line => line.Split(','))
            .Count(cells => theirs.Contains((cells[0], cells[6])));
        return (new(oursS, $"{same} of the peer's parents"), new(theirsS, $"{theirs.Count} parents, not co-located"));
    }
}
