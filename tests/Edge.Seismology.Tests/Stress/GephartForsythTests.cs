using Edge.Seismology.Mechanisms;
using Edge.Seismology.Mechanisms.Search;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;
using static Edge.Seismology.Stress.LeastRotation;

namespace Edge.Seismology.Tests.Stress;

public sealed class GephartForsythTests
{
    [Fact]
    public void An_angle_that_is_no_number_is_refused() => Assert.Throws<ArgumentException>(() =>
        RegionalStress.Fit(Enumerable.Range(0, 12).Select(step => new NodalPlane(30 * step, 60, step == 5 ? double.NaN : -90))));

    [Fact]
    public void Exact_faults_give_back_their_stress_and_their_planes()
    {
        var simulated = new SimulatedFaults(1);
        var truth = simulated.AnyStress();

        var found = GephartForsyth.Invert(simulated.Under(truth, 30, errorDeg: 0));

        Assert.InRange(ApartDeg(truth, found.Stress), 0, 0.3);
        Assert.Equal(truth.R, found.Stress.R, 0.01);
        Assert.InRange(found.MisfitDeg, 0, 0.05);
        Assert.Equal(Uniformity.Uniform, found.Verdict);
        Assert.All(found.Fits, fit => Assert.InRange(truth.SlipAngleDeg(fit.Fault), 0, 0.01));
    }

    [Theory]
    [InlineData(1, 2, 12)]
    [InlineData(2, 3, 8)]
    [InlineData(5, 3, 6)]
    [InlineData(4, 2, 20)]
    public void No_node_of_a_dense_grid_fits_better_where_there_are_several_minima(int seed, int stresses, int each)
    {
        var simulated = new SimulatedFaults(seed);
        WeightedMechanism[] mixed =
            [.. Enumerable.Range(0, stresses).SelectMany(_ => simulated.Under(simulated.AnyStress(), each, 5))];
        var misfits = new Misfits(mixed);
        var grid = DoubleCoupleGrid.Shared.Nodes.ToArray()
            .Select(node => Enumerable.Range(0, 11).Select(tenths => new StressState(node.P, node.T, tenths / 10.0))
                .Select(stress => (Stress: stress, Deg: misfits.MeanDeg(stress, Effort.Quick))).MinBy(trial => trial.Deg))
            .OrderBy(trial => trial.Deg).ToList();

        var found = GephartForsyth.Invert(mixed);

        Assert.InRange(found.MisfitDeg, grid[0].Deg - 1, misfits.MeanDeg(grid[0].Stress, Effort.Exact));
        var minima =
            grid[..400].Where((trial, rank) => grid.Take(rank).All(better => ApartDeg(better.Stress, trial.Stress) > 20));
        Assert.InRange(minima.Count(), 2, 400);
    }

    [Fact]
    public void Weights_decide_between_two_stresses()
    {
        var simulated = new SimulatedFaults(5);
        StressState first = simulated.AnyStress(), second = new(first.Sigma3, first.Sigma1, 0.5);
        WeightedMechanism[] many = simulated.Under(first, 30, 0), few = simulated.Under(second, 15, 0);

        Assert.InRange(ApartDeg(first, GephartForsyth.Invert([.. many, .. few]).Stress), 0, 3);
        Assert.InRange(
            ApartDeg(second, GephartForsyth.Invert([.. many, .. few.Select(one => one with { Weight = 20 })]).Stress), 0, 3);
    }

    [Fact]
    public void The_confidence_region_holds_the_truth()
    {
        int held = Enumerable.Range(0, 20).Count(seed =>
        {
            var simulated = new SimulatedFaults(seed);
            var truth = simulated.AnyStress();
            var region = GephartForsyth.Invert(simulated.Under(truth, 40, errorDeg: 15)).Region;
            Assert.InRange(region.Within(90).Count(), 2, region.Within(95).Count() - 1);
            return region.Within(95)
                .Any(stress => ApartDeg(stress, truth) < region.StepDeg && Math.Abs(stress.R - truth.R) < 0.05);
        });

        Assert.InRange(held, 18, 20);
    }

    [Fact]
    public void Thousands_of_mechanisms_in_two_runs_give_the_stress_of_the_greater()
    {
        var simulated = new SimulatedFaults(6);
        var truth = simulated.AnyStress();

        var found =
            GephartForsyth.Invert([.. simulated.Under(simulated.AnyStress(), 500, 10), .. simulated.Under(truth, 1500, 10)]);

        Assert.InRange(ApartDeg(truth, found.Stress), 0, 3);
    }

    [Fact]
    public void Random_mechanisms_have_no_uniform_stress()
    {
        var simulated = new SimulatedFaults(7);

        var found = GephartForsyth.Invert([.. Enumerable.Range(0, 60).Select(_ => new WeightedMechanism(simulated.AnyFault()))]);

        Assert.Equal(Uniformity.NotUniform, found.Verdict);
        Assert.False(found.AreMechanismsAlike);
    }

    [Fact]
    public void One_mechanism_repeated_fits_well_and_tells_little()
    {
        var found = GephartForsyth.Invert([.. Enumerable.Repeat(new WeightedMechanism(DoubleCouple.From(new(0, 90, 0))), 20)]);

        Assert.True(found.AreMechanismsAlike);
        Assert.Equal(135, found.Stress.Sigma1.Axis.TrendDeg % 180, 0.01);
        Assert.InRange(found.Region.Spread(95).Sigma1Deg, 45, 90);
    }

    [Fact]
    public void Refuses_too_few_and_stops_when_told()
    {
        var simulated = new SimulatedFaults(8);
        var faults = simulated.Under(simulated.AnyStress(), 8, 0);

        Assert.Throws<TooFewDataException>(() => GephartForsyth.Invert(faults[..7]));
        Assert.Throws<TooFewDataException>(() => GephartForsyth.Invert([.. faults, faults[0] with { Weight = 1e300 }]));
        Assert.Throws<OperationCanceledException>(() => GephartForsyth.Invert(faults, new CancellationToken(true)));
    }

    private static double ApartDeg(StressState a, StressState b) =>
        DoubleCouple.FromAxes(a.Sigma1, a.Sigma3).KaganAngleDegTo(DoubleCouple.FromAxes(b.Sigma1, b.Sigma3));
}
