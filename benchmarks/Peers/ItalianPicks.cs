using System.Globalization;

namespace Edge.Benchmarks.Peers;

/// <summary>The associated picks that the locators are compared on.</summary>
internal sealed class ItalianPicks(Bench bench)
{
    public string Picks => bench.Data("location-italy/input/picks.csv");

    public string Stations => bench.Data("location-italy/input/stations.csv");

    public string Model => bench.Data("location-italy/input/model.csv");

    /// <summary>Writes each event under every id that is given for its own.</summary>
    public void Rewrite(string path, Func<int, IEnumerable<int>> idsOf)
    {
        string[] lines = File.ReadAllLines(Picks);
        var rows = from cells in lines.Skip(1).Select(line => line.Split(',', 2))
                   from id in idsOf(int.Parse(cells[0], CultureInfo.InvariantCulture))
                   orderby id
                   select $"{id},{cells[1]}";
        File.WriteAllLines(path, rows.Prepend(lines[0]));
    }

    public (double CpuS, int Events) Locate(string picks, params string[] options) => (
        bench.Seisedge(["locate", picks, "--stations", Stations, "--model", Model, "--out", "ours", .. options]),
        Bench.Rows("ours/events.csv"));
}
