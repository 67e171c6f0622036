using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;

namespace Edge.Cli.Tests.Survival;

/// <summary>`seisedge run` as a process of its own.</summary>
internal sealed class GatewayProcess : IDisposable
{
    private const string Listening = "Listening for stations on ";

    private readonly Process process;
    private readonly ConcurrentQueue<string> log = new();

    /// <param name="limits">Shell commands that set the process's limits.</param>
    public GatewayProcess(string folder, string limits = "")
    {
        string program = Path.Combine(AppContext.BaseDirectory, "seisedge.dll");
        string[] arguments = ["-c", $"{limits}\nexec \"$@\"", "sh", "dotnet", program, "run", folder];
        process = Process.Start(new ProcessStartInfo("sh", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The first would count against a limit on files' size, and the second leaves pipes behind a killed process.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0", ["DOTNET_EnableDiagnostics"] = "0" },
        });
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Log => string.Join('\n', log);

    public IPEndPoint? Endpoint => log.FirstOrDefault(line => line.StartsWith(Listening, StringComparison.Ordinal)) is { } line
        ? IPEndPoint.Parse(line[Listening.Length..])
        : null;

    public bool HasExited => process.HasExited;

    /// <summary>The processor time used, which measures its progress however busy the machine is.</summary>
    public TimeSpan Work
    {
        get
        {
            try
            {
                return field = process.TotalProcessorTime;
            }
            catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                return field;
            }
        }
    }

    public void AskToStop() => process.Send(Signal.Terminate);

    /// <summary>Sends SIGKILL if it is still running, and returns its exit status.</summary>
    public int End()
    {
        process.Kill();
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Dispose()
    {
        End();
        process.Dispose();
    }
}
