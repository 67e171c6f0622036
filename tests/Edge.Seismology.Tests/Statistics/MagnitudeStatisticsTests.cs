using Edge.Seismology.Events;
using Edge.Seismology.Statistics;
using Edge.Seismology.Studies;
using MathNet.Numerics.Distributions;

namespace Edge.Seismology.Tests.Statistics;

public class MagnitudeStatisticsTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.1, 0.1)]
    [InlineData(0.01, 0.01)]
    [InlineData(0.1508, 0.1508)]
    [InlineData(1e-7, 0.001)]
    public void Finds_the_bin_and_b_whatever_the_rounding(double bin, double expected)
    {
        var law = GutenbergRichter.Fit(Magnitudes(10_000, 1.2, bin).Select(magnitude => (double)(float)magnitude), mc: 1);

        Assert.Equal(expected, law.BinWidth, 1e-9);
        Assert.Equal(1.2, law.B, 3 * law.BSigma);
    }

    [Fact]
    public void A_catalogue_that_gains_a_second_decimal_is_binned_by_the_first()
    {
        var mixed = Magnitudes(40_000, 1, 1e-7).Select((magnitude, index) => Math.Round(magnitude, 1 + index % 2));

        var law = GutenbergRichter.Fit(mixed, mc: 1.2);

        Assert.Equal(0.1, law.BinWidth);
        Assert.Equal(1, law.B, 0.02);
    }

    [Fact]
    public void The_error_of_b_holds_the_truth_two_times_in_three() => Assert.InRange(
        Enumerable.Range(0, 400).Select(_ => GutenbergRichter.Fit(Magnitudes(200, 1, 0.1), mc: 1))
            .Count(law => Math.Abs(law.B - 1) < law.BSigma) / 400.0,
        0.62, 0.75);

    [Fact]
    public void A_magnitude_that_is_no_number_is_refused()
    {
        Assert.Throws<ArgumentException>(() => GutenbergRichter.Fit(Magnitudes(200, 1, 0.1).Append(double.NaN)));
        Assert.Throws<ArgumentException>(() => GutenbergRichter.Fit(Magnitudes(200, 1, 0.1), mc: double.NaN));
    }

    [Fact]
    public void Finds_where_a_network_stops_missing_events()
    {
        // It finds half the events of 1.5, and 98 % of those of 1.9.
        var law = GutenbergRichter.Fit(Magnitudes(20_000, 1, 0.1).Where(size => size > Normal.Sample(random, 1.5, 0.2)));

        Assert.InRange(law.Mc, 1.7, 2.1);
        Assert.Equal(1, law.B, 0.06);
    }

    [Fact]
    public void Refuses_magnitudes_that_are_too_few_or_all_alike()
    {
        static string Reason(IEnumerable<double> magnitudes) =>
            Assert.Throws<TooFewDataException>(() => GutenbergRichter.Fit(magnitudes, mc: 1)).Message;

        Assert.Contains("there are 24", Reason(Magnitudes(24, 1, 0.1)));
        Assert.Contains("equal", Reason(Enumerable.Repeat(2.0, 99)));
    }

    [Fact]
    public void Errors_in_both_magnitudes_do_not_flatten_their_relation()
    {
        var events = Magnitudes(3000, 1, 0.01).Select((md, number) => new StudiedEvent("")
        {
            Magnitude = new Magnitude(Normal.Sample(random, 1.5 * md - 1.7, 0.2), number % 2 == 0 ? "ML" : "ml"),
            OtherMagnitudes = [new Magnitude(Normal.Sample(random, md, 0.2), "Md")],
        });

        var rule = Assert.Single(MagnitudeRelation.Among(events)).Rule;

        Assert.Equal(("Md", "ML"), (rule.From, rule.To));
        Assert.Equal(1.5, rule.Slope, 0.05);
        Assert.Equal(-1.7, rule.Intercept, 0.08);
    }

    [Fact]
    public void One_large_event_sets_the_depth_of_the_energy()
    {
        var events = Enumerable.Range(0, 11)
            .Select(km => new StudiedEvent("") { DepthKm = km, Magnitude = new Magnitude(km == 7 ? 4 : 2, "") });

        var profile = EnergyProfile.Of([.. events], EnergyLaw.Standard);

        // Two units of magnitude are a thousand times the energy, and M 4 is 6.3e17 erg.
        Assert.Equal(6.31e10 * 1.01, profile.TotalJ, 1e8);
        Assert.Equal(1000 / 1010.0, profile.LargestShare, 1e-9);
        Assert.True(profile.Peak is { TopKm: <= 7, BottomKm: > 7 });
    }

    private List<double> Magnitudes(int count, double b, double bin) =>
        [.. Enumerable.Range(0, count).Select(_ => Simulated.Magnitude(random, b, bin))];
}
