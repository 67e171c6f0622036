using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Edge.Benchmarks.Harness;

/// <param name="CpuS">The user and system time of all its threads and children.</param>
/// <param name="PeakMB">The most that it had resident.</param>
internal sealed record Usage(double CpuS, double WallS, double PeakMB, string Output);

/// <summary>A running program that is being measured. One at a time, since the system adds up its children's times.</summary>
internal sealed class Child : IDisposable
{
    private readonly double cpuBeforeS = ChildrenCpuS();
    private readonly Stopwatch wall = Stopwatch.StartNew();
    private readonly StringBuilder output = new(), error = new();
    private readonly Process process;
    private readonly Task<double> peakMB;

    /// <param name="input">Its standard input.</param>
    /// <param name="hear">Given each line that it prints, on either stream.</param>
    public Child(string program, IEnumerable<string> arguments, string input = "", Action<string>? hear = null)
    {
        process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.OutputDataReceived += (_, line) => Keep(output, line.Data);
        process.ErrorDataReceived += (_, line) => Keep(error, line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        peakMB = Task.Factory.StartNew(
            WatchMemory, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        process.StandardInput.Write(input);
        process.StandardInput.Close();

        void Keep(StringBuilder text, string? line)
        {
            if (line is null)
                return;
            text.Append(line).Append('\n');
            hear?.Invoke(line);
        }
    }

    public bool HasExited => process.HasExited;

    /// <summary>So far.</summary>
    public double CpuS => process.TotalProcessorTime.TotalSeconds;

    public double ResidentMB
    {
        get
        {
            process.Refresh();
            return process.WorkingSet64 / 1e6;
        }
    }

    /// <summary>Asks it to stop, as a service manager would.</summary>
    public void Terminate()
    {
        const int Sigterm = 15;
        _ = Kill(process.Id, Sigterm);
    }

    public Usage Wait()
    {
        process.WaitForExit();
        return process.ExitCode == 0
            ? new Usage(ChildrenCpuS() - cpuBeforeS, wall.Elapsed.TotalSeconds, peakMB.Result, output.ToString())
            : throw new IOException($"{process.StartInfo.FileName} failed: {string.Concat($"{output}{error}".TakeLast(1000))}");
    }

    public void Dispose()
    {
        process.Kill();
        peakMB.Wait();
        process.Dispose();
    }

    private static double ChildrenCpuS()
    {
        // A struct rusage begins with the user time and the system time, each as seconds and microseconds.
        const int Children = -1;
        long[] usage = new long[18];
        return GetResourceUsage(Children, usage) == 0
            ? usage[0] + usage[2] + (usage[1] + usage[3]) / 1e6
            : throw new IOException("the system did not tell the CPU time");
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    /// <summary>The system forgets a process's peak when it ends, so it is asked until then: often at first.</summary>
    private double WatchMemory()
    {
        long peakBytes = 0;
        try
        {
            using var watched = Process.GetProcessById(process.Id);
            for (; !process.HasExited; Thread.Sleep(Math.Clamp((int)wall.ElapsedMilliseconds / 100, 20, 200)), watched.Refresh())
                peakBytes = Math.Max(peakBytes, Math.Max(watched.PeakWorkingSet64, watched.WorkingSet64));
        }
        catch (Exception ended) when (ended is ArgumentException or InvalidOperationException)
        {
            // It ended between two questions.
        }

        return peakBytes / 1e6;
    }
}
