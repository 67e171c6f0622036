using Edge.Cli.Commands.Fieldwork.OnSite;
using Edge.Station.OnSite;

namespace Edge.Cli.Tests.Commands.Fieldwork.OnSite;

public class TapTestTests
{
    [Fact]
    public void A_sound_sensor_passes() => AssertVerdicts(v => v, "good", "good", "good");

    [Fact]
    public void A_reversed_vertical_is_found() => AssertVerdicts(v => [-v[0], v[1], v[2]], "REVERSED", "good", "good");

    [Fact]
    public void A_reversed_east_is_found() => AssertVerdicts(v => [v[0], v[1], -v[2]], "good", "good", "REVERSED");

    [Fact]
    public void Swapped_horizontals_are_found() => AssertVerdicts(
        v => [v[0], v[2], -v[1]], "good", "SWAPPED: it records the east axis.", "SWAPPED: it records the north axis, reversed");

    [Fact]
    public void A_dead_channel_is_found_and_does_not_pass_for_a_swap()
    {
        AssertVerdicts(v => [0, v[1], v[2]], "DEAD", "good", "good");
        AssertVerdicts(v => [v[0], 0, v[2]], "good", "DEAD", "good");
    }

    [Fact]
    public void A_sensor_turned_by_45_degrees_is_not_passed() =>
        AssertVerdicts(v => [v[0], 0.7 * (v[1] + v[2]), 0.7 * (v[2] - v[1])], "good", "UNCLEAR", "UNCLEAR");

    [Fact]
    public void An_unplugged_sensor_is_reported() => Assert.Contains(
        "not connected", Assert.Throws<IOException>(() => new TapTest(TextWriter.Null).Run(Reports(_ => [0, 0, 0]))).Message);

    private static void AssertVerdicts(Func<double[], double[]> wiring, params string[] verdicts)
    {
        using var output = new StringWriter();
        Assert.Equal(verdicts.All(verdict => verdict == "good"), new TapTest(output).Run(Reports(wiring)));
        Assert.All(verdicts, (verdict, channel) => Assert.Contains($"\n{"ZNE"[channel]}  {verdict}", output.ToString()));
    }

    private static IEnumerable<ConsoleReport> Reports(Func<double[], double[]> wiring)
    {
        using var cable = new MemoryStream();
        var station = new BenchStation(cable, wiring);
        station.Rest(3);
        station.TapEveryAxis();
        station.Rest(80);
        return cable.ToArray().Chunk(ConsoleReport.Bytes).Select(ConsoleReport.Read);
    }
}
