using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Edge.Formats.Tables;
using Xunit.Abstractions;

namespace Edge.Cli.Tests.Commands.Studies.Clusters;

public sealed class ClustersCommandTests(ITestOutputHelper output) : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [FactNeeding(Needs.Data)]
    public async Task Finds_the_reference_parents_in_Switzerland()
    {
        var outcome = await Seisedge.RunAsync(
            "clusters", ReferenceData.PathTo("catalogue-switzerland/input/ch_catalog.csv"), "--out", scratch.PathTo("out"));

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        var ours = Cells(scratch.PathTo("out/clusters.csv")).ToDictionary(cells => cells[0]);

        // The reference shifts events of one place at random. That accounts for all its values below -14, and for some above.
        var above = Cells(ReferenceData.PathTo("catalogue-switzerland/rerun/nearest_neighbour.csv"))
            .Select(cells => (Child: ours[cells[0]], Parent: ours[cells[1]], Log10Eta: Number(cells[2])))
            .Where(link => link.Log10Eta >= -14).ToList();
        var apart = above.FindAll(link => (link.Child[2], link.Child[3]) != (link.Parent[2], link.Parent[3]));
        int same = above.Count(link => link.Child[6] == link.Parent[0]);
        int alike =
            apart.Count(link => link.Child[6] == link.Parent[0] && Math.Abs(Number(link.Child[7]) - link.Log10Eta) < 0.001);
        output.WriteLine($"The same parent: {same} of {above.Count}. And the same η: {alike} of {apart.Count} apart.");
        Assert.InRange(same, 0.99 * above.Count, above.Count);
        Assert.InRange(alike, 0.999 * apart.Count, apart.Count);
    }

    [Fact]
    public async Task Describes_a_sequence_and_writes_a_catalogue_without_it()
    {
        var outcome = await Seisedge.RunAsync(
            "clusters", Catalogue(), scratch.Write("m.csv", "event_id,strike,dip,rake\n<main>,0,90,0\n"), "--json", "--out",
            scratch.PathTo("out"));

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        var sequence = JsonNode.Parse(outcome.Output)["sequence"];
        Assert.Equal(("<main>", 1, 60, "burst"),
            ((string)sequence["mainshock"], (int)sequence["foreshocks"], (int)sequence["aftershocks"], (string)sequence["kind"]));
        Assert.Equal(1, (double)sequence["omori"]["p"], 0.1);
        Assert.Equal(90, (double)sequence["coulomb"]["plane"]["strike"] % 180);
        Assert.Equal(["<main>", "far"], EventTable.Read(scratch.PathTo("out/declustered.csv")).Events.Select(e => e.Id));
        Assert.All(["neighbours", "family", "omori", "coulomb"],
            name => Assert.DoesNotContain("NaN", $"{XDocument.Load(scratch.PathTo($"out/{name}.svg"))}"));
    }

    [Fact]
    public async Task Says_why_a_part_is_missing()
    {
        var outcome = await Seisedge.RunAsync("clusters", Catalogue(), "--end", "2020-01-02T00:05:00");

        Assert.Contains("an Omori fit needs 15 aftershocks", outcome.Output);
        Assert.Contains("needs the main shock's mechanism", outcome.Output);
    }

    [Theory]
    [InlineData("--min-magnitude 3", "clustering needs 10 events or more, and there is 1")]
    [InlineData("--min-magnitude 6", "--min-magnitude 6 leaves none")]
    [InlineData("--threshold low", "--threshold 'low' is not a number")]
    [InlineData("--dimension 0", "must be 0.1 to 3")]
    [InlineData("--plane 10/20", "STRIKE/DIP/RAKE")]
    [InlineData("--sequence far", "is a single")]
    [InlineData("--sequence none", "not among the selected")]
    public async Task Refuses_with_the_reason_and_writes_nothing(string options, string reason)
    {
        var outcome = await Seisedge.RunAsync(["clusters", Catalogue(), "--out", scratch.PathTo("out"), .. options.Split(' ')]);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(reason, outcome.Error);
        Assert.False(Path.Exists(scratch.PathTo("out")));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string[]> Cells(string path) => File.ReadLines(path).Skip(1).Select(line => line.Split(','));

    /// <summary>The aftershocks lie along a parallel, at times of equal ratio.</summary>
    private string Catalogue() => scratch.Write("events.csv", string.Join('\n', [
        "event_id,origin_time,latitude,longitude,depth_km,magnitude",
        "fore,2020-01-01T23:00:00,40,15.001,10,2",
        "<main>,2020-01-02T00:00:00,40,15,10,5",
        "far,2021-01-01T00:00:00,41,16,10,2",
        .. Enumerable.Range(1, 60).Select(n =>
            $"a{n},{new DateTime(2020, 1, 2).AddMinutes(Math.Pow(1.15, n) - 1):s},40,{15 + (n * 37 % 61 - 30.5) / 1000},10,1"),
    ]));
}
