using System.Text;

namespace Edge.Cli.Output;

/// <summary>
/// Shows the progress of long work on standard error: on a terminal as one line, rewritten in place and wiped before anything
/// else is printed; in a log as a plain line now and then.
/// </summary>
/// <param name="columns">The terminal's width, or null for a log.</param>
internal sealed class StatusLine(TextWriter error, Func<int>? columns, TimeProvider clock) : IDisposable
{
    /// <summary>A terminal shows Ctrl-C as ^C, at the end of the line.</summary>
    private const int EchoLength = 2;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.25), TerminalPatience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LogPatience = TimeSpan.FromSeconds(10), LongestLogPause = TimeSpan.FromMinutes(5);

    private readonly Lock gate = new();
    private readonly List<(ProgressMeter Meter, long Began)> running = [];
    private ITimer? timer;
    private long loggedAt;
    private int shownLength;
    private bool isMidLine;

    public static StatusLine OfConsole()
    {
        bool isLog = Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new(Console.Error, isLog ? null : Columns, TimeProvider.System);

        static int Columns() => Console.WindowWidth is > 10 and var width ? width : 80;
    }

    /// <summary>The line that a writer shares, if it came from <see cref="Share"/>.</summary>
    public static StatusLine? Of(TextWriter writer) => (writer as SharingWriter)?.Line;

    /// <summary>A writer whose text never runs into the status line.</summary>
    public TextWriter Share(TextWriter writer) => new SharingWriter(this, writer);

    public void Begin(ProgressMeter meter)
    {
        lock (gate)
        {
            running.Add((meter, clock.GetTimestamp()));
            timer ??= clock.CreateTimer(_ => Show(), null, Tick, Tick);
        }
    }

    public void End(ProgressMeter meter)
    {
        lock (gate)
        {
            running.RemoveAll(work => work.Meter == meter);
            Wipe();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            timer?.Dispose();
            running.Clear();
            Wipe();
        }
    }

    /// <summary>Of work within work, the innermost that has lasted is shown.</summary>
    private void Show()
    {
        lock (gate)
        {
            var patience = columns is null ? LogPatience : TerminalPatience;
            var (meter, began) = running.FindLast(work => clock.GetElapsedTime(work.Began) >= patience);
            if (meter is null || isMidLine)
                return;

            try
            {
                if (columns is null)
                    Log(meter, began);
                else
                    Rewrite(meter.Describe(clock.GetElapsedTime(began)), columns() - 1 - EchoLength);
            }
            catch (IOException)
            {
                // A full disk or a closed terminal is no reason for the work to end.
            }
        }
    }

    /// <summary>The pauses double, so that a day's work does not fill the log.</summary>
    private void Log(ProgressMeter meter, long began)
    {
        var pause = clock.GetElapsedTime(loggedAt);
        if (loggedAt > began && pause < clock.GetElapsedTime(began, loggedAt) && pause < LongestLogPause)
            return;
        loggedAt = clock.GetTimestamp();
        error.WriteLine(meter.Describe(clock.GetElapsedTime(began)));
    }

    /// <summary>Spaces do the wiping, since not every Windows console knows the escape for it.</summary>
    private void Rewrite(string text, int room)
    {
        string fitted = text.PadRight(shownLength);
        fitted = fitted[..Math.Min(fitted.Length, room)];
        error.Write($"\r{fitted}");
        shownLength = fitted.Length;
    }

    private void Wipe()
    {
        if (shownLength > 0)
            error.Write($"\r{new string(' ', shownLength + EchoLength)}\r");
        shownLength = 0;
    }

    private void Print(TextWriter writer, string? text)
    {
        if (string.IsNullOrEmpty(text))
            return;
        lock (gate)
        {
            Wipe();
            writer.Write(text);
            isMidLine = text[^1] != '\n';
        }
    }

    private sealed class SharingWriter(StatusLine line, TextWriter inner) : TextWriter
    {
        public StatusLine Line => line;

        public override Encoding Encoding => inner.Encoding;

        public override void Write(string? value) => line.Print(inner, value);

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void WriteLine(string? value) => Write(value + NewLine);

        public override void Flush() => inner.Flush();
    }
}
