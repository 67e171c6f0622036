using Edge.Gateway.Reprocessing;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using MathNet.Numerics.Distributions;

namespace Edge.Cli.Tests.Commands.Replays;

public sealed class StationTriggersTests
{
    private const double OnsetS = 20;

    private static readonly SeismicTime Start = PaperArray.Noon;

    [Fact]
    public void Gaps_give_no_trigger_from_their_edges_though_the_level_steps()
    {
        Trace[] traces =
        [
            Part(Channel("HHE"), 0, 6), Part(Channel("HHE", level: 90_000), 6.3, 30), Channel("HHN"),
            Part(Channel("HHZ"), 0, 12), Part(Channel("HHZ", level: -50_000), 13, 30),
        ];

        AssertOneOnset(traces);
    }

    [Fact]
    public void A_tear_from_a_drifting_clock_does_not_blind_the_station()
    {
        AssertOneOnset([.. "ENZ".Index().SelectMany(component =>
        {
            var (whole, tearS) = (Channel($"HH{component.Item}"), OnsetS - 0.3 * (1 + component.Index));
            var late = Part(whole, tearS, 30);
            return new[] { Part(whole, 0, tearS), late with { Start = late.Start.AddSeconds(0.006) } };
        })]);
    }

    [Fact]
    public void A_dead_or_missing_channel_is_left_out() =>
        AssertOneOnset([Channel("HHE") with { Samples = new double[3000] }, Channel("HHZ")]);

    [Fact]
    public void A_second_sensor_is_heard_only_while_the_better_one_is_silent()
    {
        AssertOneOnset([Channel("HDH", onsetS: 5), Channel("HHZ"), Channel("HNZ", onsetS: 10)]);
        AssertOneOnset([Part(Channel("HHZ"), 0, 15), Channel("HNZ")]);
    }

    [Fact]
    public void Of_three_numbered_components_the_third_is_the_vertical() =>
        AssertOneOnset([Channel("SH1", onsetS: 99), Channel("SH2", onsetS: 99), Channel("SH3")]);

    [Fact]
    public void Samples_in_metres_a_second_are_heard_too()
    {
        var counts = Channel("HHZ");
        AssertOneOnset([counts with { Samples = Array.ConvertAll(counts.Samples.ToArray(), sample => sample * 1e-9) }]);
    }

    private static void AssertOneOnset(Trace[] traces)
    {
        var pick = Assert.Single(StationTriggers.In(traces, new Inventory([])), pick => pick.SignalToNoise > 4);
        Assert.Equal(OnsetS, pick.Time - Start, tolerance: 0.03);
        Assert.Equal((Phase.P, Polarity.Up), (pick.Phase, pick.Polarity));
    }

    private static Trace Part(Trace trace, double fromS, double toS) =>
        trace.Slice(new TimeWindow(Start.AddSeconds(fromS), Start.AddSeconds(toS)));

    /// <summary>Noise, and a wave that sets off upwards and is strongest on the vertical.</summary>
    private static Trace Channel(string code, double level = 0, double onsetS = OnsetS)
    {
        var noise = new Normal(level, 10, new Random(code[^1]));
        double height = code[^1] is 'N' or 'E' ? 200 : 1000;
        double Wave(double s) => s < 0 ? 0 : height * Math.Exp(-2 * s) * Math.Sin(Math.Tau * 9 * s);
        double[] samples = [.. Enumerable.Range(0, 3000).Select(i => Math.Round(noise.Sample() + Wave(i / 100.0 - onsetS)))];
        return new Trace(new ChannelId(new StationId("XX", "S0"), "", code), Start, 100, samples);
    }
}
