using System.Diagnostics;
using static Edge.Cli.Tests.Commands.Shards.Jobs;
using static Edge.Cli.Tests.Seisedge;
using static Edge.Tests.Support.ScratchFolder;

namespace Edge.Cli.Tests.Commands.Shards;

[Collection(nameof(SwarmOnEdges))]
public sealed class SlurmTests(SwarmOnEdges swarm) : IDisposable
{
    private static readonly string Script = Repository.PathTo("deploy/seisedge-slurm");
    private static readonly string WithSlurm = Repository.PathTo("tests/Edge.Cli.Tests/Commands/Shards/with-slurm");

    private readonly ScratchFolder folder = new(inMemory: true);

    public void Dispose() => folder.Dispose();

    [FactNeedingSlurm]
    public async Task A_job_array_and_its_merge_give_a_single_runs_files_whatever_the_paths_hold()
    {
        string recordings = Copy(swarm.Recordings, folder.PathTo("Anna's \"best\" $(touch spoilt) *"));
        const string parted = "100% of `it`; \\n";
        string[] job = ["scan", recordings, .. swarm.Tables];
        await SucceedAsync([.. job, "--out", folder.PathTo("whole")]);

        var outcome = await BashAsync([WithSlurm, folder.PathTo("slurm"), "bash", Script, "--wait", "2", parted, .. job]);

        string logs = string.Concat(Directory.GetFiles(folder.Root, "slurm-*.out").Select(File.ReadAllText));
        Assert.True(outcome.Status == 0, outcome.Error + outcome.Output + logs);
        Assert.Equal(Contents(folder.PathTo("whole")), Contents(folder.PathTo(parted)));
        Assert.Equal(
            ["1-of-2.shard", "2-of-2.shard", "preparation"],
            Directory.GetFiles(Path.Combine(folder.PathTo(parted), "shards")).Select(Path.GetFileName).Order());
        Assert.False(File.Exists(folder.PathTo("spoilt")));
    }

    [TheoryNeeding("bash")]
    [InlineData("give N, OUT and a command", "4 out")]
    [InlineData("'2G' is not a number of shards", "--mem 2G 4 out scan campaign")]
    [InlineData("'locate' is not", "4 out locate picks.csv")]
    [InlineData("leave out --out", "4 out scan campaign --out other")]
    [InlineData("only a colon", "4 out scan :")]
    public async Task Bad_usage_is_named_before_anything_is_submitted(string cause, string line)
    {
        var outcome = await BashAsync([Script, .. line.Split(' ')]);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }

    private async Task<Outcome> BashAsync(string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo("bash", args)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["SEISEDGE"] = Path.Combine(AppContext.BaseDirectory, "seisedge") },
        });
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var ending = patience.Token.Register(process.Kill);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, await output, await error);
    }

    /// <summary>
    /// A system that forbids namespaces is a reason to skip even in CI. So is the one that .ci/run gives in SEISEDGE_NO_SLURM,
    /// where it could not install or start Slurm.
    /// </summary>
    [AttributeUsage(AttributeTargets.Method)]
    private sealed class FactNeedingSlurmAttribute : FactAttribute
    {
        private const string Trial = """
            [ "$(id -u)" = 0 ] || set -- --map-current-user --keep-caps
            unshare "$@" --net --uts --pid --mount-proc --fork hostname localhost 2>/dev/null
            """;

        public FactNeedingSlurmAttribute() => Skip = OperatingSystem.IsLinux() && HasNamespaces()
            ? Environment.GetEnvironmentVariable("SEISEDGE_NO_SLURM")
                ?? Needs.SkipReason(["sbatch", "slurmctld", "slurmd", "munged", "ip"])
            : "This system does not let the user make a private network for Slurm.";

        private static bool HasNamespaces()
        {
            using var trial = Process.Start("sh", ["-c", Trial]);
            trial.WaitForExit();
            return trial.ExitCode == 0;
        }
    }
}
