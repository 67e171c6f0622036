using Xunit.Abstractions;

namespace Edge.Cli.Tests.Commands.Replays;

public sealed class DemoCommandTests(ITestOutputHelper log) : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_simulated_swarm_is_recovered()
    {
        var outcome = await Seisedge.RunAsync("demo", "--batch", "--out", folder.Root);
        Assert.Equal(0, outcome.Status);
        Assert.Contains("synthetic", outcome.Output);

        var (truth, events) = (Results.Read(folder.Root, "truth.csv"), Results.Read(folder.Root, "events.csv"));
        var pairs = Results.Match(truth, events);
        var mechanisms = Results.Read(folder.Root, "mechanisms.csv").DistinctBy(row => row.Id).ToDictionary(row => row.Id);
        var multiplets = Results.Read(folder.Root, "multiplets.csv").ToDictionary(row => row.Id, row => row["multiplet"]);

        // An event with no mechanism counts as the worst there can be.
        double kaganDeg = pairs.Median(pair =>
            mechanisms.TryGetValue(pair.Found.Id, out var found)
                ? found.Mechanism.KaganAngleDegTo(pair.Reference.Mechanism)
                : 120);
        log.WriteLine(
            $"demo: {pairs.Count} of {truth.Count}, {events.Count} declared, {pairs.MedianMissKm():F2} km, Kagan {kaganDeg:F1}°");

        double[] excess =
        [
            .. from pair in pairs
               where pair.Found["magnitude_type"] == "ML"
               select pair.Found.Number("magnitude") - pair.Reference.Number("magnitude"),
        ];
        log.WriteLine(
            $"demo: {excess.Length} ML less the truth: {excess.Min():F2}, {excess.Median(x => x):F2}, {excess.Max():F2}");

        Assert.InRange(excess.Length, 0.9 * pairs.Count, pairs.Count);
        Assert.InRange(excess.Median(Math.Abs), 0, 0.3);
        Assert.InRange(pairs.Count, 0.9 * truth.Count, truth.Count);
        Assert.InRange(events.Count, pairs.Count, pairs.Count + 1);
        Assert.InRange(pairs.MedianMissKm(), 0, 1);
        Assert.InRange(kaganDeg, 0, 30);
        Assert.Equal(
            truth.Select(row => (row.Id, row["multiplet"])).Families(),
            pairs.Select(pair => (pair.Reference.Id, multiplets[pair.Found.Id])).Families());
        Assert.Equal(events.Count, outcome.Output.Split('\n').Count(line => line.StartsWith("final", StringComparison.Ordinal)));
        await CheckReportAsync();
    }

    [Fact]
    public async Task A_senseless_speed_is_refused()
    {
        var outcome = await Seisedge.RunAsync("demo", "--speed", "0");

        Assert.Equal(2, outcome.Status);
        Assert.Contains("--speed", outcome.Error);
    }

    /// <summary>Even without its truth, the demo's folder is known to be synthetic.</summary>
    private async Task CheckReportAsync()
    {
        File.Delete(folder.PathTo("truth.csv"));
        Assert.Equal(0, (await Seisedge.RunAsync("report", folder.Root, "--out", folder.PathTo("report.html"))).Status);

        string page = await File.ReadAllTextAsync(folder.PathTo("report.html"));
        Assert.Contains("These data are synthetic", page);
        Assert.Contains("aligned waveforms, and their stack", page);
        Assert.Contains("each multiplet is a bright square.</figcaption>", page);
    }
}
