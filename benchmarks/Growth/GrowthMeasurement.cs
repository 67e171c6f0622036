using System.CommandLine;
using Edge.Benchmarks.Growth.Cases;

namespace Edge.Benchmarks.Growth;

/// <summary>Runs each command on a usual input and on ten times as much, and sets its growth beside what its job needs.</summary>
internal sealed class GrowthMeasurement : IMeasurement
{
    private const int Factor = 10;

    /// <summary>A larger job leaves the caches, and the collector lets the heap grow by steps.</summary>
    private const double Allowance = 1.5;

    private static readonly Case[] All =
    [
        .. WaveformCases.All,
        .. EventCases.All,
        .. MultipletCases.All,
        .. StudyCases.All,
        .. FieldworkCases.All,
    ];

    private readonly Argument<string[]> names =
        new Argument<string[]>("CASE") { Description = "Default: all." }.AcceptOnlyFromAmong([.. All.Select(one => one.Name)]);

    private readonly Option<double> scale = new("--scale")
    {
        Description = "Multiplies both sizes.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<DirectoryInfo> keep = new("--keep") { Description = "A new folder for the inputs and results." };

    /// <summary>Where the user is, since a measurement runs elsewhere.</summary>
    private readonly string home = Environment.CurrentDirectory;

    public Command Command =>
        field ??= new("growth", "Runs commands on simulated inputs of a usual size and ten times that.") { names, scale, keep };

    public void Run(string seisedge, ParseResult parsed)
    {
        string[] chosen = parsed.GetValue(names) ?? [];
        string? kept = parsed.GetValue(keep) is { } folder ? Path.GetFullPath($"{folder}", home) : null;
        var startUp = Bench.Run(seisedge, ["--version"]);
        Console.WriteLine($"Every figure includes a start-up of {startUp.CpuS:F2} s. A ! marks more growth than the job needs.");
        Console.WriteLine($"{"case",-22}{"usual size",-26}{"CPU, s",8}{"at 10×",8}{"ratio",7}{"needs",6}  "
            + $"{"MB",8}{"at 10×",8}{"ratio",7}{"needs",6}");
        foreach (var one in All.Where(one => chosen.Length == 0 || chosen.Contains(one.Name)))
        {
            int size = Math.Max(1, (int)Math.Round(one.UsualSize * parsed.GetValue(scale)));
            var (usual, large) = (Measure(seisedge, one, size, kept), Measure(seisedge, one, Factor * size, kept));
            Console.WriteLine($"{one.Name,-22}{$"{size:N0} {one.Unit}",-26}"
                + Cells(usual.CpuS, large.CpuS, "F2", one.Time) + Cells(usual.PeakMB, large.PeakMB, "F0", one.Memory));
        }
    }

    private static Usage Measure(string seisedge, Case one, int size, string? kept)
    {
        string scratch = Environment.CurrentDirectory;
        var folder = Directory.CreateDirectory(Path.Combine(kept ?? scratch, $"{one.Name}-{size}"));
        Environment.CurrentDirectory = folder.FullName;
        try
        {
            one.WriteInput(size);
            return one.Run(seisedge);
        }
        finally
        {
            Environment.CurrentDirectory = scratch;
            if (kept is null)
                folder.Delete(recursive: true);
        }
    }

    private static string Cells(double usual, double large, string format, Need need) =>
        $"{usual.ToString(format, null),8}{large.ToString(format, null),8}{large / usual,7:F1}{(int)need,6}"
        + (large / usual > Allowance * (int)need ? " !" : "  ");
}
