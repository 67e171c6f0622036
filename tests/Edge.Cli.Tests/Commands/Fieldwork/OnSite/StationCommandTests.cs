
namespace Edge.Cli.Tests.Commands.Fieldwork.OnSite;

public class StationCommandTests
{
    [FactOnLinux]
    public async Task Shows_the_clock_the_battery_and_an_earthquake_through_noise_on_the_cable()
    {
        using var cable = new PseudoTerminal();
        using var command = new RunningCommand("station", cable.PortName);
        var station = await ConnectAsync(cable, command, "HILL");
        station.Rest(5);
        cable.Stream.Write("SEC\x01 and then nonsense"u8);
        station.Shake(2, [1732, 707, -707], hz: 10, decayS: 0.5);
        station.Shake(15, [1000, 5000, 5000], hz: 7, decayS: 1);
        await command.UntilAsync(() => command.Output.Contains("Md"));

        var outcome = await command.StopAsync();
        Assert.Equal(0, outcome.Status);
        Assert.Matches(@"2008-11-20T\S+  HILL  clock locked, within 32 µs  battery 12.64 V  peak to peak Z", outcome.Output);
        Assert.Matches(@"Event 1, .*azimuth 13[456]° .*SE of here.*incidence 30°; S-P (2.0|1.9)\d s", outcome.Output);
        Assert.DoesNotContain('\e', outcome.Output);
    }

    [FactOnLinux]
    public async Task The_tap_test_fails_a_reversed_channel()
    {
        using var cable = new PseudoTerminal();
        using var command = new RunningCommand("station", cable.PortName, "--tap-test");
        (await ConnectAsync(cable, command, "TOP", v => [v[0], -v[1], v[2]])).TapEveryAxis();
        await command.UntilAsync(() => command.Output.Contains("\nE  good"));

        var outcome = await command.StopAsync();
        Assert.Equal(1, outcome.Status);
        Assert.Contains("N  REVERSED", outcome.Output);
    }

    [FactOnLinux]
    public async Task A_pulled_cable_ends_it_with_a_plain_message()
    {
        using var cable = new PseudoTerminal();
        using var command = new RunningCommand("station", cable.PortName);
        await ConnectAsync(cable, command, "HILL");
        cable.Dispose();
        await command.UntilLoggedAsync($"seisedge: {cable.PortName}: ");
        Assert.Equal(1, (await command.StopAsync()).Status);
    }

    [Fact]
    public async Task A_port_that_does_not_exist_is_bad_input()
    {
        using var scratch = new ScratchFolder();
        var outcome = await Seisedge.RunAsync("station", scratch.PathTo("tty"));
        Assert.Equal(2, outcome.Status);
        Assert.Contains("cannot be opened", outcome.Error);
    }

    private static async Task<BenchStation> ConnectAsync(
        PseudoTerminal cable, RunningCommand command, string until, Func<double[], double[]>? wiring = null)
    {
        var station = new BenchStation(cable.Stream, wiring);
        await command.UntilAsync(() =>
        {
            station.Rest(0.1);
            return command.Output.Contains(until);
        });
        return station;
    }
}
