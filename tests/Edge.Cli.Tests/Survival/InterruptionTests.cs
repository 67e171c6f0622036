using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Edge.Cli.Tests.Survival;

/// <summary>
/// Real signals to the real program. It is given a named pipe for a table, so that it is caught at work on any machine, and in
/// a call that heeds no token.
/// </summary>
public sealed class InterruptionTests : IDisposable
{
    private const int Sighup = 1, Sigint = 2, Sigkill = 9, Sigterm = 15;

    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder scratch = new();
    private readonly string folder, earlier;

    public InterruptionTests()
    {
        folder = Directory.CreateDirectory(scratch.PathTo("out")).FullName;
        earlier = scratch.Write("out/events.csv", "earlier");
    }

    public void Dispose() => scratch.Dispose();

    [TheoryNeeding("mkfifo", "env")]
    [InlineData(Sigint, 1)]
    [InlineData(Sigterm, 1)]
    [InlineData(Sighup, 128 + Sighup)]
    public async Task Work_that_heeds_no_token_is_ended_and_leaves_nothing(int signal, int status)
    {
        Assert.Equal((status, "seisedge: interrupted\n"), await RelocateUntilAsync(signal));
        Assert.Equal([earlier], Directory.GetFileSystemEntries(folder));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [FactNeeding("mkfifo", "env")]
    public async Task The_next_run_clears_away_what_a_killed_one_left()
    {
        await RelocateUntilAsync(Sigkill);
        Assert.Single(Directory.GetDirectories(folder));

        await Seisedge.RunAsync("relocate", "--hypodd", scratch.PathTo("missing.inp"), "--out", folder);
        Assert.Equal([earlier], Directory.GetFileSystemEntries(folder));
    }

    [DllImport("libc")]
    private static extern int kill(int process, int signal);

    private async Task<(int Status, string Error)> RelocateUntilAsync(int signal)
    {
        string pipe = scratch.PathTo("hypoDD.inp"), program = Path.Combine(AppContext.BaseDirectory, "seisedge.dll");
        using (var making = Process.Start("mkfifo", [pipe]))
            await making.WaitForExitAsync();

        // Tests that run in the background inherit signals that are ignored.
        string[] arguments = ["--default-signal", "dotnet", program, "relocate", "--hypodd", pipe, "--out", folder];
        using var process = Process.Start(new ProcessStartInfo("env", arguments)
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        });
        try
        {
            using var writer = await Task.Run(() => new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
                .WaitAsync(Hung);
            Assert.Single(Directory.GetDirectories(folder));
            Assert.Equal(0, kill(process.Id, signal));
            string[] said = (await process.StandardError.ReadToEndAsync().WaitAsync(Hung)).Split('\n');
            await process.WaitForExitAsync();
            return (process.ExitCode, string.Join('\n', said.Where(line => !line.EndsWith("so far", StringComparison.Ordinal))));
        }
        finally
        {
            process.Kill();
        }
    }
}
