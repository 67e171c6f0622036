using System.CommandLine;
using Edge.Cli.Output;
using Edge.Station.Drivers;
using Edge.Station.OnSite;

namespace Edge.Cli.Commands.Fieldwork.OnSite;

internal static class StationCommand
{
    private const string ClearScreen = "\e[2J", Home = "\e[H", ClearLine = "\e[K", ClearBelow = "\e[J";
    private const int ReportsPerLine = 4;

    public static Command Create()
    {
        var port = new Argument<string>("PORT") { Description = "The serial port of the console cable, such as /dev/ttyUSB0." };
        var baud = new Option<int>("--baud")
        {
            Description = "The speed of the station's link.",
            DefaultValueFactory = _ => PacedUart.Baud,
        };
        var tapTest = new Option<bool>("--tap-test") { Description = "Check for a reversed, swapped or dead channel." };
        var once = new Option<bool>("--once") { Description = "Print one report and exit." };
        var command = new Command(
            "station",
            "Show a station's levels, clock, battery and last event, until Ctrl-C.\n"
            + "Example: seisedge station /dev/ttyUSB0 --tap-test")
        {
            port, baud, tapTest, once,
        };
        command.SetAction((parsed, stop) => Task.Run(() =>
        {
            var output = parsed.InvocationConfiguration.Output;
            var reports = ConsolePort.Reports(parsed.GetRequiredValue(port), parsed.GetValue(baud), stop);
            if (parsed.GetValue(tapTest))
                return new TapTest(output).Run(reports) ? 0 : 1;

            if (parsed.GetValue(once))
                output.WriteLine(string.Join(output.NewLine, reports.Take(1).SelectMany(ReportText.Screen)));
            else if (StatusLine.Of(output) is not null && !Console.IsOutputRedirected)
                Draw(reports, output);
            else
                Log(reports, output);
            return 0;
        }));
        return command;
    }

    private static void Draw(IEnumerable<ConsoleReport> reports, TextWriter terminal)
    {
        foreach (var (i, report) in reports.Index())
        {
            string screen = string.Concat(ReportText.Screen(report).Select(line => $"{line}{ClearLine}\n"));
            terminal.Write($"{(i == 0 ? ClearScreen : "")}{Home}{screen}{ClearBelow}");
        }
    }

    /// <summary>A line a second, and one for each event when it is over.</summary>
    private static void Log(IEnumerable<ConsoleReport> reports, TextWriter output)
    {
        int logged = 0;
        foreach (var (i, report) in reports.Index())
        {
            if (i % ReportsPerLine == 0)
                output.WriteLine(ReportText.StatusLine(report));
            if (report.Estimate is { IsOngoing: false, Number: > 0 and var number } && number != logged)
            {
                output.WriteLine(ReportText.EstimateLine(report));
                logged = number;
            }
        }
    }
}
