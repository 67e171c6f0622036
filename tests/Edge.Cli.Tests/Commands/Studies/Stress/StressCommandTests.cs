using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Edge.Cli.Tests.Commands.Studies.Stress;

public sealed class StressCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("gephart-forsyth")]
    [InlineData("linear")]
    public async Task Normal_faults_give_an_upright_sigma1_with_tables_and_figures(string method)
    {
        var outcome =
            await Seisedge.RunAsync("stress", NormalFaults(24), "--json", "--method", method, "--out", scratch.PathTo("out"));

        var found = JsonNode.Parse(outcome.Output);
        var keys = found.AsObject().Select(pair => pair.Key);
        Assert.Equal(["count", "sigma1", "sigma2", "sigma3", "r", "misfit_deg"], keys.Take(6));
        Assert.Equal((24, "NF", method), ((int)found["count"], (string)found["regime"], (string)found["method"]));
        Assert.InRange((double)found["sigma1"]["plunge"], 80, 90);
        var events = Results.Read(scratch.PathTo("out/stress_misfits.csv"));
        Assert.Equal((double)found["misfit_deg"], events.Average(row => row.Number("misfit_deg")), 0.01);
        Assert.Equal(24, Results.Read(scratch.PathTo("out/cumulative_misfit.csv")).Count);
        Assert.NotEmpty(Results.Read(scratch.PathTo("out/stress_region.csv")));
        Assert.All(["stress", "strain", "cumulative_misfit"], name =>
            Assert.DoesNotContain("NaN", $"{XDocument.Load(scratch.PathTo($"out/{name}.svg"))}"));
    }

    [Fact]
    public async Task A_mechanism_of_weight_zero_is_left_out_and_few_are_warned_of()
    {
        var outcome = await Seisedge.RunAsync("stress", NormalFaults(10, "odd,0,45,90,5,0"));

        Assert.StartsWith("Stress from 10 mechanisms", outcome.Output);
        Assert.Contains("so the stress is uniform", outcome.Output);
        Assert.Contains("No cumulative misfit: it needs 14 mechanisms", outcome.Output);
        Assert.Contains("1 of 11 mechanisms have the weight 0", outcome.Error);
        Assert.Contains("with only 10 mechanisms", outcome.Error);
    }

    [Theory]
    [InlineData("--max-depth 6", "needs 8 mechanisms or more, and there are 7")]
    [InlineData("--min-depth 50", "--min-depth 50 leaves none")]
    [InlineData("--friction 0.4", "only by --method linear")]
    [InlineData("--method linear --friction 0", "must be 0.05 to 2")]
    [InlineData("--method slick", "gephart-forsyth")]
    [InlineData("--reference 0/0/45/0/0.5", "45° apart")]
    public async Task Refuses_with_the_reason_and_writes_nothing(string options, string reason)
    {
        var outcome =
            await Seisedge.RunAsync(["stress", NormalFaults(20), "--out", scratch.PathTo("out"), .. options.Split(' ')]);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(reason, outcome.Error);
        Assert.False(Directory.Exists(scratch.PathTo("out")));
    }

    /// <summary>Of every strike, a km apart in depth.</summary>
    private string NormalFaults(int count, string more = "") => scratch.Write("mechanisms.csv",
        "event_id,strike,dip,rake,depth_km,weight\n"
        + string.Concat(Enumerable.Range(0, count)
            .Select(at => $"e{at},{at * 137 % 360},{50 + at * 7 % 20},{-92 + at % 5},{at},\n")) + more);
}
