using Edge.Seismology.Time;
using Xunit.Abstractions;

namespace Edge.Cli.Tests.Validation;

public sealed class RecordedFamilyTests(ITestOutputHelper log) : IDisposable
{
    private const string California = "california-repeaters";

    private static readonly string Unterhaching = ReferenceData.PathTo("unterhaching-2010", "waveforms");

    private readonly ScratchFolder folder = new(inMemory: true);

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [TheoryNeeding(Needs.Data)]
    [InlineData("single", "")]
    [InlineData("average", "")]
    [InlineData("complete", "")]
    [InlineData("single", "GSS")]
    public async Task The_published_Californian_families_are_found_from_picks_alone(string linkage, string onlyStation)
    {
        var lines = File.ReadLines(ReferenceData.PathTo(California, "picks.csv"));
        string picks =
            folder.Write("picks.csv", string.Join('\n', lines.Where((line, i) => i == 0 || line.Contains($",{onlyStation}"))));

        await RunAsync("multiplets", ReferenceData.PathTo(California, "waveforms"), "--picks", picks, "--linkage", linkage);

        Assert.Equal(
            Results.Read(ReferenceData.PathTo(California, "events.csv")).Select(row => (row.Id, row["family"])).Families(),
            Results.Read(Out, "multiplets.csv").Select(row => (row.Id, row["multiplet"])).Families());
        log.WriteLine(string.Join(' ', Results.Read(Out, "similarity.csv").Select(row => row["similarity"]).Order()));
    }

    [FactNeeding(Needs.Data)]
    public async Task The_published_Californian_families_are_found_with_no_picks()
    {
        await RunAsync("multiplets", ReferenceData.PathTo(California, "waveforms"));

        var members = Results.Read(Out, "multiplets.csv").Where(row => row["multiplet"] != "");
        Assert.Equal(
            Results.Read(ReferenceData.PathTo(California, "events.csv"))
                .Select(row => (row["origin_time"][..10], row["family"])).Families(),
            members.Select(row => (row["time"][..10], row["multiplet"])).Families());
    }

    [FactNeeding(Needs.Data)]
    public async Task The_Unterhaching_doublet_is_found_at_one_station_with_no_picks()
    {
        await RunAsync(
            "multiplets", Path.Combine(Unterhaching, "doublet_a.mseed"), Path.Combine(Unterhaching, "doublet_b.mseed"));

        Assert.Equal(["1", "1"], Results.Read(Out, "multiplets.csv").Select(row => row["multiplet"]));
        log.WriteLine(Assert.Single(Results.Read(Out, "similarity.csv"))["similarity"]);
    }

    [TheoryNeeding(Needs.Data)]
    [InlineData("UH1")]
    [InlineData("UH1 UH2 UH3 UH4")]
    public async Task The_doublets_second_event_is_found_from_the_first_as_a_template(string stations)
    {
        var rows = stations.Split(' ').Select(station => $"first,{station},P,2010-05-27T16:24:33.3\n");
        string picks = folder.Write("picks.csv", $"event_id,station,phase,time\n{string.Concat(rows)}");

        await RunAsync("scan", Path.Combine(Unterhaching, "continuous.mseed"), "--picks", picks);

        log.WriteLine(File.ReadAllText(Path.Combine(Out, "detections.csv")));
        var best = Results.Read(Out, "detections.csv").Where(row => row["status"] == "new")
            .MaxBy(row => row.Number("correlation"));
        Assert.InRange(best.Time("time") - SeismicTime.Parse("2010-05-27T16:27:30.56"), -0.02, 0.02);
        Assert.InRange(best.Number("correlation"), 0.95, 1);
        Assert.InRange(best.Number("relative_magnitude"), -1, -0.8);
    }

    private Task<string> RunAsync(params string[] args) => Seisedge.SucceedAsync([.. args, "--out", Out]);
}
