using Edge.Cli.Output;

namespace Edge.Cli.Tests.Output;

public sealed class ProgressTests : IDisposable
{
    private readonly StringWriter printed = new() { NewLine = "\n" };
    private readonly HandClock clock = new();

    public void Dispose() => printed.Dispose();

    [Fact]
    public void Short_work_prints_nothing()
    {
        using var line = new StatusLine(printed, () => 80, clock);
        using (line.Share(printed).Progress("Locating", 10))
            clock.Pass(0.9);
        clock.Pass(60);

        Assert.Equal("", printed.ToString());
    }

    [Fact]
    public void A_terminal_has_one_line_that_makes_way_for_other_text_and_is_gone_at_the_end()
    {
        using var line = new StatusLine(printed, () => 80, clock);
        var error = line.Share(printed);
        using (var meter = error.Progress("Locating", 4000))
        {
            clock.Pass(2);
            Assert.Equal(["Locating: 2 s so far"], Screen());

            Parallel.For(0, 1000, _ => meter.Advance());
            clock.Pass(8);
            Assert.Equal(["Locating: 25 %, about 30 s left"], Screen());

            error.Write("half ");
            clock.Pass(1);
            error.WriteLine("a line");
            clock.Pass(49);
            Assert.Equal(["half a line", "Locating: 25 %, about 3 min left"], Screen());
        }

        Assert.Equal(["half a line", ""], Screen());
    }

    [Fact]
    public void The_line_never_wraps_and_shows_the_innermost_long_work()
    {
        using var line = new StatusLine(printed, () => 15, clock);
        var error = line.Share(printed);
        using var outer = error.Progress("Outer");
        using (var inner = error.Progress("Inner"))
        {
            inner.Report(0.5);
            clock.Pass(2);
            Assert.Equal(["Inner: 50 %,"], Screen());
        }

        clock.Pass(1);
        Assert.Equal(["Outer: 3 s s"], Screen());
    }

    [Fact]
    public void A_log_gets_plain_lines_less_and_less_often()
    {
        using var line = new StatusLine(printed, columns: null, clock);
        using var meter = line.Share(printed).Progress("Scanning", 1000);
        foreach (int _ in meter.Counting(Enumerable.Range(0, 1000)))
            clock.Pass(1);

        string[] lines = printed.ToString().TrimEnd().Split('\n');
        Assert.Equal("Scanning: 1 %, about 17 min left", lines[1]);
        Assert.Equal(8, lines.Length);
        Assert.DoesNotContain('\r', printed.ToString());
    }

    /// <summary>What a terminal would show, where a carriage return starts writing over its line.</summary>
    private string[] Screen() => Array.ConvertAll(
        printed.ToString().Split('\n'),
        row => row.Split('\r').Aggregate((under, over) => over + under[Math.Min(over.Length, under.Length)..]).TrimEnd());

    private sealed class HandClock : TimeProvider
    {
        private long ticks = 1;
        private TimerCallback? tick;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => ticks;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            tick = callback;
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        public void Pass(double seconds)
        {
            ticks += TimeSpan.FromSeconds(seconds).Ticks;
            tick?.Invoke(null);
        }
    }
}
