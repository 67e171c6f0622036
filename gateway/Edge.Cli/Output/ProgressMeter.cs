namespace Edge.Cli.Output;

/// <summary>
/// How far one piece of work has come, shown from <see cref="Printing.Progress"/> until it is disposed of. Any thread may
/// report, as often as it likes: reporting only stores a number, which the <see cref="StatusLine"/> reads in its own time.
/// </summary>
internal sealed class ProgressMeter(string activity, long total, StatusLine? line) : IProgress<double>, IDisposable
{
    /// <summary>A smaller share says too little about the pace.</summary>
    private const double LeastTellingShare = 0.01;

    private long done;
    private double reported;

    /// <summary>Counts items towards the total.</summary>
    public void Advance(long items = 1) => Interlocked.Add(ref done, items);

    /// <summary>Gives the share done, from 0 to 1, for work that has no total.</summary>
    public void Report(double value) => Volatile.Write(ref reported, value);

    /// <summary>Passes the items on, and counts each as done when the next is asked for.</summary>
    public IEnumerable<T> Counting<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            yield return item;
            Advance();
        }
    }

    public string Describe(TimeSpan elapsed)
    {
        double share = Math.Max(Volatile.Read(ref reported), total > 0 ? (double)Interlocked.Read(ref done) / total : 0);
        if (!(share > 0))
            return $"{activity}: {Spell(elapsed)} so far";

        string percent = $"{activity}: {Math.Floor(100 * Math.Min(share, 1))} %";
        return share is >= LeastTellingShare and < 1
            ? $"{percent}, about {Spell(elapsed * ((1 - share) / share))} left"
            : $"{percent}, {Spell(elapsed)} so far";
    }

    public void Dispose() => line?.End(this);

    private static string Spell(TimeSpan time) => time.TotalSeconds switch
    {
        < 100 => $"{Math.Max(1, time.TotalSeconds):F0} s",
        < 6000 => $"{time.TotalMinutes:F0} min",
        _ => $"{time.TotalHours:F1} h",
    };
}
