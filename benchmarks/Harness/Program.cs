using System.CommandLine;
using System.ComponentModel;

namespace Edge.Benchmarks.Harness;

internal static class Program
{
    private static readonly Option<FileInfo> Seisedge = new Option<FileInfo>("--seisedge")
    {
        Description = "The published program.",
        Required = true,
        Recursive = true,
    }.AcceptExistingOnly();

    private static readonly Option<DirectoryInfo> Data = new("--data")
    {
        Description = "The reference data.",
        DefaultValueFactory = _ => new(Environment.GetEnvironmentVariable("SEISEDGE_DATA") ?? "../shared/data"),
        Recursive = true,
    };

    private static int Main(string[] args)
    {
        var root = new RootCommand("Measures SeisEdge beside another program, against real time, or at two sizes.")
        {
            Seisedge, Data,
        };
        var commands = All<IComparison>().Select(CommandFor).Concat(All<IMeasurement>().Select(CommandFor));
        foreach (var command in commands.OrderBy(command => command.Name))
            root.Add(command);
        return root.Parse(args).Invoke();
    }

    private static IEnumerable<T> All<T>() => typeof(Program).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(T))).Select(Activator.CreateInstance).Cast<T>();

    private static Command CommandFor(IComparison comparison)
    {
        var peer = new Argument<FileSystemInfo>("PEER") { Description = "Where the other program is installed." }
            .AcceptExistingOnly();
        var command = new Command(comparison.Name, comparison.Description) { peer };
        command.SetAction(parsed =>
        {
            var bench = new Bench(
                parsed.GetRequiredValue(Seisedge).FullName, parsed.GetRequiredValue(peer).FullName,
                parsed.GetRequiredValue(Data).FullName);
            return InScratchFolder(() => Compare(comparison, bench));
        });
        return command;
    }

    private static Command CommandFor(IMeasurement measurement)
    {
        var command = measurement.Command;
        command.SetAction(parsed =>
        {
            string seisedge = parsed.GetRequiredValue(Seisedge).FullName;
            return InScratchFolder(() => measurement.Run(seisedge, parsed));
        });
        return command;
    }

    private static void Compare(IComparison comparison, Bench bench)
    {
        var (ours, theirs) = comparison.Run(bench);
        Console.WriteLine($"{"seisedge",-12} {ours.CpuS,10:G4} s of CPU  {ours.Done}");
        Console.WriteLine($"{comparison.Name,-12} {theirs.CpuS,10:G4} s of CPU  {theirs.Done}");
        Console.WriteLine($"{"ratio",-12} {ours.CpuS / theirs.CpuS,10:G3}");
    }

    private static int InScratchFolder(Action work)
    {
        var scratch = Directory.CreateTempSubdirectory();
        Environment.CurrentDirectory = scratch.FullName;
        try
        {
            work();
            return 0;
        }
        catch (Exception failure) when (failure is IOException or Win32Exception)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
