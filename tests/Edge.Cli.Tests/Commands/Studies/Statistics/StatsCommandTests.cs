using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Edge.Cli.Tests.Commands.Studies.Statistics;

public sealed class StatsCommandTests : IDisposable
{
    private static readonly string Switzerland = ReferenceData.PathTo("catalogue-switzerland/input/ch_catalog.csv");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The expected values are those of SeismoStats.</summary>
    [TheoryNeeding(Needs.Data)]
    [InlineData("1972", 2.1, 2.5, 2253, 1.20166, 0.02621, 1.20642)]
    [InlineData("1992", 2.0, 2.3, 1219, 1.06615, 0.03057, 1.11244)]
    [InlineData("2017", 0.8, 1.6, 218, 0.86909, 0.05243, 1.0372)]
    public async Task Agrees_with_the_reference_in_Switzerland(
        string start, double byCurvature, double byStability, int count, double b, double sigma, double positive)
    {
        var json = await JsonAsync(Switzerland, "--start", start, "--mc", "2.3");

        Assert.Equal((2.3, count), ((double)json["mc"], (int)json["count_above_mc"]));
        Assert.Equal(b, (double)json["b"], 1e-4);
        Assert.Equal(sigma, (double)json["b_sigma"], 1e-4);
        Assert.Equal((byCurvature, byStability), ((double)json["mc_curvature"], (double)json["mc_stability"]));

        // Two events of 1996 have one origin time, and their order is worth 0.002.
        Assert.Equal(positive, (double)json["b_positive"], start == "1972" ? 0.002 : 1e-4);
    }

    [Fact]
    public async Task Writes_every_table_and_figure()
    {
        var outcome = await Seisedge.RunAsync("stats", Catalogue(600), "--out", scratch.PathTo("out"));

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.Contains("strike 90° and dip 45°", outcome.Output);
        Assert.DoesNotContain("Left out", outcome.Output);
        string[] figures = Directory.GetFiles(scratch.PathTo("out"), "*.svg");
        string[] tables = Directory.GetFiles(scratch.PathTo("out"), "*.csv");
        Assert.Equal((11, 9), (figures.Length, tables.Length));
        Assert.All(figures, figure => Assert.DoesNotMatch("NaN|Infinity|∞", XDocument.Load(figure).ToString()));
        Assert.Equal(600, Results.Read(scratch.PathTo("out/section-a.csv")).Count);
    }

    [Fact]
    public async Task A_part_with_too_few_data_does_not_stop_the_others()
    {
        var json = await JsonAsync(Catalogue(20), "--section", "40/15/40.2/15", "--section", "-30/-70/-31/-70");

        Assert.Null(json["b"]);
        Assert.Contains("25 magnitudes or more, and there are 20", (string)json["refused"]["b"]);
        Assert.Contains("none", (string)json["refused"]["section_b"]);
        Assert.Equal(45, (double)json["plane"]["dip"], 1.0);
        Assert.Single(json["sections"].AsArray());
    }

    [Fact]
    public async Task Too_few_data_for_any_part_are_refused_with_nothing_written()
    {
        var outcome = await Seisedge.RunAsync("stats", Catalogue(5), "--json", "--out", scratch.PathTo("out"));

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains("there are 5", outcome.Error);
        Assert.False(Path.Exists(scratch.PathTo("out")));
    }

    [Fact]
    public async Task Events_all_alike_are_drawn_and_refused_without_a_fault()
    {
        var rows = Enumerable.Repeat("2020-01-01,1,2,3,4", 300).Prepend("time,lat,lon,depth,mag");
        string path = scratch.Write("same.csv", string.Join('\n', rows));

        var json = await JsonAsync(path, "--out", scratch.PathTo("out"));

        Assert.Equal(0, (double)json["entropy"]["bits"]);
        Assert.All(["b", "scaling_law", "dimension", "plane"], part => Assert.NotNull(json["refused"][part]));
    }

    [Fact]
    public async Task A_conversion_divides_b_by_its_slope()
    {
        var before = await JsonAsync(Catalogue(600), "--mc", "1");

        var after = await JsonAsync(Catalogue(600), "--convert", "Mw = 1.508 ML - 1.743", "--mc", "-0.235");

        Assert.Equal(0.1508, (double)after["bin_width"]);
        Assert.Equal((double)before["b"] / 1.508, (double)after["b"], 1e-3);
    }

    [Theory]
    [InlineData("--mc", "NaN")]
    [InlineData("--window", "1")]
    [InlineData("--dimension-range", "5/1")]
    [InlineData("--section", "40/15/40/15")]
    [InlineData("--section", "100/15/40/15")]
    [InlineData("--convert", "ML=Md^2")]
    [InlineData("--convert", "Mw=1.1*Ms")]
    [InlineData("--start", "yesterday")]
    [InlineData("--quality", "good")]
    public async Task A_senseless_option_is_named(string option, string value)
    {
        var outcome = await Seisedge.RunAsync("stats", Catalogue(30), option, value);

        Assert.Equal(2, outcome.Status);
        Assert.StartsWith($"seisedge: {option} ", outcome.Error);
    }

    private static async Task<JsonNode> JsonAsync(params string[] args)
    {
        var outcome = await Seisedge.RunAsync(["stats", "--json", .. args]);
        Assert.True(outcome.Status == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output);
    }

    /// <summary>Simulated, on a plane that deepens southwards by 45°.</summary>
    private string Catalogue(int count)
    {
        var random = new Random(1);
        var rows =
            from day in Enumerable.Range(0, count)
            let north = 0.1 * random.NextDouble()
            let size = 1 + Math.Floor(-10 * Math.Log10(1 - random.NextDouble())) / 10
            select $"{new DateTime(2020, 1, 1).AddDays(day):s},{40 + north},{15 + 0.1 * random.NextDouble()},{20 - 111 * north},"
                + $"{size:F1},{size + 0.3 * random.NextDouble():F2}";
        return scratch.Write("events.csv", string.Join('\n', rows.Prepend("time,lat,lon,depth,ML,Md")));
    }
}
