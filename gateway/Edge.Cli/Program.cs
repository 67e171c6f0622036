using System.CommandLine;
using System.CommandLine.Parsing;
using System.Data.Common;
using System.Net.Sockets;
using System.Text;
using Edge.Cli.Commands;
using Edge.Cli.Commands.Events.Location;
using Edge.Cli.Commands.Events.Mechanisms;
using Edge.Cli.Commands.Events.Multiplets;
using Edge.Cli.Commands.Events.Polarisation;
using Edge.Cli.Commands.Events.Relocation;
using Edge.Cli.Commands.Events.Velocities;
using Edge.Cli.Commands.Fieldwork.OnSite;
using Edge.Cli.Commands.Fieldwork.Operation;
using Edge.Cli.Commands.Fieldwork.Setup;
using Edge.Cli.Commands.Files;
using Edge.Cli.Commands.Replays;
using Edge.Cli.Commands.Shards;
using Edge.Cli.Commands.Studies.Clusters;
using Edge.Cli.Commands.Studies.Report;
using Edge.Cli.Commands.Studies.Statistics;
using Edge.Cli.Commands.Studies.Stress;
using Edge.Cli.Commands.Studies.Zones;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Csv;
using Edge.Seismology.Studies;

namespace Edge.Cli;

internal static class Program
{
    public const int Failure = 1, BadInput = 2;
    public const string Interrupted = "interrupted";

    private const string Description = """
        Earthquake catalogues and seismotectonic studies from temporary seismic arrays.
        Try 'seisedge demo' first. 'seisedge COMMAND --help' gives a command's options and an example.
        """;

    /// <summary>
    /// Runs one command line and returns its exit status. Commands write through their invocation's configuration.
    /// </summary>
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation)
    {
        var assume = CommonOptions.Assume();
        var root = Root();
        root.Options.Add(assume);
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });

        // The list of commands has only the first line of each description.
        foreach (var listed in (parsed.CommandResult.Command as RootCommand)?.Subcommands ?? [])
            listed.Description = listed.Description?.Split('\n')[0];
        try
        {
            if (UsageFault(parsed) is { } fault)
            {
                string command = parsed.CommandResult.Command is RootCommand ? "" : $"{parsed.CommandResult.Command.Name} ";
                throw new InputException($"{fault} See 'seisedge {command}--help'.");
            }

            using var reading = new ReadingScope(error.Warn);
            Assumptions.Give(parsed.GetValue(assume) ?? []);

            // With no timeout, StopSignals alone decides how long a command has to stop.
            var configuration = new InvocationConfiguration
            {
                Output = output,
                Error = error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(configuration, cancellation);
        }
        catch (Exception failure)
        {
            var (status, message) = Explain(failure, cancellation);
            await error.WriteLineAsync($"seisedge: {message}");
            return status;
        }
    }

    private static async Task<int> Main(string[] args)
    {
        if (OperatingSystem.IsWindows())
            PrintInUtf8();
        using var status = StatusLine.OfConsole();
        var error = status.Share(Console.Error);
        using var stop = new StopSignals(error);
        return await RunAsync(args, status.Share(Console.Out), error, stop.Token);
    }

    public static RootCommand Root() => new(Description)
    {
        DemoCommand.Create(),
        ReplayCommand.Create(),
        ReprocessCommand.Create(),
        ViewCommand.Create(),
        InspectCommand.Create(),
        ConvertCommand.Create(),
        PickCommand.Create(),
        AssociateCommand.Create(),
        LocateCommand.Create(),
        RelocateCommand.Create(),
        VpVsCommand.Create(),
        VelocityCommand.Create(),
        JhdCommand.Create(),
        AdoptCommand.Create(),
        MechanismCommand.Create(),
        PolarisationCommand.Create(),
        OrientCommand.Create(),
        MultipletsCommand.Create(),
        ScanCommand.Create(),
        CorrelateCommand.Create(),
        MergeCommand.Create(),
        StatsCommand.Create(),
        StressCommand.Create(),
        ClustersCommand.Create(),
        ZonesCommand.Create(),
        ReportCommand.Create(),
        PlanCommand.Create(),
        InitCommand.Create(),
        KeysCommand.Create(),
        ProvisionCommand.Create(),
        RunCommand.Create(),
        StatusCommand.Create(),
        BackupCommand.Create(),
        ConfigureCommand.Create(),
        RequestCommand.Create(),
        CommandsCommand.Create(),
        ImportCommand.Create(),
        StationCommand.Create(),
    };

    /// <summary>Windows would print in a DOS code page, which may have no σ.</summary>
    private static void PrintInUtf8()
    {
        try
        {
            Console.OutputEncoding = Encoding.UTF8;
        }
        catch (IOException)
        {
            // A service has no console.
        }
    }

    private static string? UsageFault(ParseResult parsed)
    {
        // The parser would take a misspelt option for the name of a file or folder.
        var values = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument);
        if (values.FirstOrDefault(token => token.Value is ['-', '-' or >= 'A', ..]) is { } option)
            return $"'{option.Value}' is not an option here.";
        if (parsed.Errors is not [var error, ..])
            return null;
        return parsed is { CommandResult.Command: RootCommand, UnmatchedTokens: [var word, ..] }
            ? $"'{word}' is not a command."
            : error.Message;
    }

    /// <summary>Only a defect of the program itself is shown with its stack trace.</summary>
    private static (int Status, string Message) Explain(Exception failure, CancellationToken cancellation) => failure switch
    {
        AggregateException { InnerException: { } first } => Explain(first, cancellation),
        InputException or TooFewDataException => (BadInput, failure.Message),
        OperationCanceledException when cancellation.IsCancellationRequested => (Failure, Interrupted),
        IOException or UnauthorizedAccessException or DbException or SocketException => (Failure, failure.Message),
        _ => (Failure, $"internal error: {failure}"),
    };
}
