using System.CommandLine;
using Edge.Gateway.Deployments;

namespace Edge.Benchmarks.Reprocessing;

internal sealed class Reprocess : IMeasurement
{
    private readonly Option<int> hours = new("--hours") { Description = "The archive's length.", DefaultValueFactory = _ => 24 };
    private readonly Option<bool> replay = new("--replay") { Description = "Time 'replay' on the same archive instead." };

    private readonly Option<DirectoryInfo> keep = new("--keep")
    {
        Description = "A folder in which the simulated campaign is kept, so that the next run need not make it.",
    };

    public Command Command => field ??=
        new("reprocess", "A simulated campaign of 20 stations at 3 x 100 sps, from its archive to a catalogue.")
        {
            hours, keep, replay,
        };

    public void Run(string seisedge, ParseResult parsed)
    {
        var campaign = new SimulatedCampaign(parsed.GetValue(hours));
        string folder = Path.Combine(parsed.GetValue(keep)?.FullName ?? ".", $"{parsed.GetValue(hours)}-hours");
        campaign.WriteTo(folder);

        var source = Deployment.Open(folder);
        string[] job = parsed.GetValue(replay)
            ? ["replay", source.ArchivePath, "--stations", source.StationsPath, "--responses", source.ResponsesPath,
                "--model", source.ModelPath]
            : ["reprocess", folder];
        var usage = Bench.Run(seisedge, [.. job, "--out", "result"]);
        Console.WriteLine(
            $"{campaign.Window.DurationS / usage.WallS:F0} times real time: {usage.WallS:F1} s, {usage.CpuS:F1} s of CPU, "
            + $"{usage.PeakMB:F0} MB");
        Console.WriteLine(Scorecard.Of(Deployment.Open("result"), campaign.Truth));
    }
}
