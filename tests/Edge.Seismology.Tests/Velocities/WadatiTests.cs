using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Velocities;
using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace Edge.Seismology.Tests.Velocities;

public sealed class WadatiTests(ITestOutputHelper output)
{
    private const double VpVs = 1.8;

    [Fact]
    public void Exact_times_give_the_ratio_of_the_velocities()
    {
        var array = new PaperArray();
        var fit = Wadati.Fit([array.Observe(array.Source(3, 4, 8)).Select(seen => seen.Pick)])!;
        Assert.Equal(PaperArray.VpKmS / PaperArray.VsKmS, fit.VpVs, 1e-6);
        Assert.Equal((45, 45, 0), (fit.Pairs, fit.Sample.Count, fit.Outliers));
    }

    [Fact]
    public void Wrong_picks_do_not_move_it()
    {
        var fit = Wadati.Fit(Simulate(new Random(1), events: 200, wildShare: 0.15))!;
        Assert.Equal(VpVs, fit.VpVs, 0.01);
        Assert.InRange((double)fit.Outliers / fit.Readings, 0.12, 0.2);
    }

    [Fact]
    public void The_diagram_of_a_large_catalogue_has_some_thousands_of_pairs_on_the_line()
    {
        var fit = Wadati.Fit(Simulate(new Random(3), events: 2000))!;
        Assert.InRange(fit.Pairs, 20_000, long.MaxValue);
        Assert.InRange(fit.Sample.Count, 3800, 4200);
        Assert.Equal(VpVs, fit.Sample.Sum(pair => pair.SS) / fit.Sample.Sum(pair => pair.PS), 0.02);
    }

    /// <summary>An ordinary regression would give 1.6 here.</summary>
    [Fact]
    public void Errors_in_the_P_times_do_not_flatten_it() =>
        Assert.Equal(VpVs, Wadati.Fit(Simulate(new Random(2), events: 400, spanS: 0.5))!.VpVs, 0.04);

    [Theory]
    [InlineData(0)]
    [InlineData(0.15)]
    public void Two_errors_hold_the_truth_about_95_times_in_100(double stationSigmaS)
    {
        const int Trials = 200;
        var random = new Random(3);
        int held =
            Enumerable.Range(0, Trials).Select(_ => Wadati.Fit(Simulate(random, events: 20, stationSigmaS: stationSigmaS))!)
            .Count(fit => Math.Abs(fit.VpVs - VpVs) <= 2 * fit.Sigma);
        output.WriteLine($"{held} of {Trials}");
        Assert.InRange((double)held / Trials, 0.88, 0.99);
    }

    [Fact]
    public void Picks_that_are_unused_or_untimed_give_no_pairs()
    {
        var picks = Simulate(new Random(4), events: 1)[0];
        Assert.Null(Wadati.Fit([picks.Select(pick => pick with { HasPoorClock = true })]));
        Assert.Null(Wadati.Fit([picks.Select(pick => pick with { UncertaintyS = 0.5 })]));
        Assert.Null(Wadati.Fit([picks.Where(pick => pick.Phase == Phase.P)]));
    }

    /// <summary>
    /// A cluster of events, so that each station is always about as far off, and its own S delay does not average out.
    /// </summary>
    private static List<Pick[]> Simulate(
        Random random, int events, double wildShare = 0, double spanS = 6, double stationSigmaS = 0)
    {
        var stations = Enumerable.Range(0, 12).Select(i =>
            (Id: new StationId("XX", $"S{i}"), PS: 2 + spanS * i / 12, SS: stationSigmaS * Normal.Sample(random, 0, 1))).ToList();
        Pick Read(StationId station, Phase phase, double timeS, double sigmaS) =>
            new(station, phase, PaperArray.Noon.AddSeconds(Normal.Sample(random, timeS, sigmaS))) { UncertaintyS = sigmaS };
        return [.. Enumerable.Range(0, events).Select(_ => stations.SelectMany(station =>
        {
            double pS = station.PS + 0.1 * spanS * random.NextDouble(), wildS = random.NextDouble() < wildShare ? 1 + pS / 2 : 0;
            return new[] { Read(station.Id, Phase.P, pS, 0.05), Read(station.Id, Phase.S, VpVs * pS + station.SS + wildS, 0.1) };
        }).ToArray())];
    }
}
