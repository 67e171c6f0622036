using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Edge.Cli.Tests.Survival;

internal enum Signal
{
    Hangup = 1,
    Interrupt = 2,
    Kill = 9,
    Terminate = 15,
}

internal static class Signals
{
    /// <summary>A process that has ended is passed over.</summary>
    public static void Send(this Process process, Signal signal)
    {
        if (!process.HasExited)
            _ = kill(process.Id, signal);
    }

    [DllImport("libc")]
    private static extern int kill(int process, Signal signal);
}
