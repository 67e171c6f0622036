using System.Diagnostics;
using System.Runtime.InteropServices;
using Edge.Formats;

namespace Edge.Cli;

/// <summary>
/// Turns Ctrl-C and SIGTERM into a request to stop. Work that does not heed it promptly, wherever it may be, has its
/// <see cref="Draft"/>s deleted and is ended from here.
/// </summary>
internal sealed class StopSignals : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>A launcher that forwards signals delivers one key press twice.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(2);

    private static volatile bool isPatient;

    private readonly CancellationTokenSource stop = new();
    private readonly Stopwatch sinceRequest = new();
    private readonly TextWriter error;
    private readonly PosixSignalRegistration[] registrations;
    private bool isRequested, isEnding;

    public StopSignals(TextWriter error)
    {
        this.error = error;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Request),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Request),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => Abandon()),
        ];
    }

    /// <summary>
    /// Set by a command that has something to finish when it is told to stop, such as a gateway. Only a further Ctrl-C cuts
    /// that short.
    /// </summary>
    public static bool IsPatient { get => isPatient; set => isPatient = value; }

    public CancellationToken Token => stop.Token;

    /// <summary>
    /// The last chance to stop before a change of several steps, such as a folder, a catalogue and its tables, which is then
    /// seen through.
    /// </summary>
    public static void BeginChange(CancellationToken stop)
    {
        // In this order, a signal either comes in time to be thrown here, or finds the command patient.
        IsPatient = true;
        stop.ThrowIfCancellationRequested();
    }

    public void Dispose()
    {
        Volatile.Write(ref isEnding, true);
        Array.ForEach(registrations, registration => registration.Dispose());
    }

    private void Request(PosixSignalContext context)
    {
        context.Cancel = true;
        if (!Interlocked.Exchange(ref isRequested, true))
        {
            sinceRequest.Start();
            _ = stop.CancelAsync();
            Beside(Watch);
        }
        else if (context.Signal == PosixSignal.SIGINT && sinceRequest.Elapsed >= Echo)
        {
            // The signal then takes its usual course.
            context.Cancel = false;
            Abandon();
        }
    }

    private void Watch()
    {
        do
            Thread.Sleep(Grace);
        while (IsPatient);

        if (Abandon())
            Environment.Exit(Program.Failure);
    }

    /// <returns>False where the process is ending already.</returns>
    private bool Abandon()
    {
        if (Interlocked.Exchange(ref isEnding, true))
            return false;
        Draft.AbandonAll();

        // Whoever reads the output may have stopped reading.
        Beside(Say).Join(Grace);
        return true;
    }

    private void Say()
    {
        try
        {
            error.WriteLine($"seisedge: {Program.Interrupted}");
        }
        catch (IOException)
        {
            // The terminal has gone.
        }
    }

    /// <summary>On a thread of its own, since the work may have taken all those of the pool.</summary>
    private static Thread Beside(ThreadStart action)
    {
        var thread = new Thread(action) { IsBackground = true };
        thread.Start();
        return thread;
    }
}
