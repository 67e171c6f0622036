using System.Diagnostics;

namespace Edge.Cli.Tests.Survival;

/// <summary>
/// `seisedge` as a process of its own, with a named pipe in the place of a file that it reads. So it is caught at a known point
/// on any machine, and in a call that heeds no token.
/// </summary>
internal sealed class CaughtCommand : IDisposable
{
    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(2);

    private readonly string path;
    private readonly Process process;
    private readonly Task<string> error;
    private FileStream pipe;

    public CaughtCommand(string path, params string[] args)
    {
        this.path = path;
        MakePipe();

        // Tests that run in the background inherit signals that are ignored.
        string[] arguments = ["--default-signal", "dotnet", Path.Combine(AppContext.BaseDirectory, "seisedge.dll"), .. args];
        process = Process.Start(new ProcessStartInfo("env", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        });
        process.BeginOutputReadLine();
        error = process.StandardError.ReadToEndAsync();
    }

    public bool HasExited => process.HasExited;

    /// <summary>Waits until it opens the file. If it is already caught, it finds the file empty that time.</summary>
    public async Task CatchAsync()
    {
        if (pipe is not null)
        {
            MakePipe();
            await pipe.DisposeAsync();
        }

        var opening = Task.Run(() => new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite));
        if (await Task.WhenAny(opening, error).WaitAsync(Hung) == error)
            Assert.Fail(await error);
        pipe = await opening;
        File.Delete(path);
    }

    /// <summary>Lets it read to the end of a file that is empty.</summary>
    public void Release() => pipe?.Dispose();

    public void Send(Signal signal) => process.Send(signal);

    /// <summary>Its status, and what it said besides its progress.</summary>
    public async Task<(int Status, string Error)> EndAsync()
    {
        string[] said = (await error.WaitAsync(Hung)).Split('\n');
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Join('\n', said.Where(line => !line.EndsWith("so far", StringComparison.Ordinal))));
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        Release();
    }

    private void MakePipe()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        using var making = Process.Start("mkfifo", [path]);
        making.WaitForExit();
    }
}
