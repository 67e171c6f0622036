namespace Edge.Benchmarks.Growth;

/// <summary>How many times as much a job needs for ten times the input.</summary>
internal enum Need
{
    Flat = 1,
    Linear = 10,

    /// <summary>n log n, from some thousands: sorting, and searching a tree.</summary>
    Sorting = 13,

    /// <summary>Every pair.</summary>
    Square = 100,
}

/// <summary>One command, along one axis of its input.</summary>
/// <param name="Unit">What the size counts, in the plural.</param>
/// <param name="CommandLine">What follows <c>seisedge</c>.</param>
/// <param name="WriteInput">Simulates an input of some size in the current folder, the same every time.</param>
internal sealed record Case(string Name, int UsualSize, string Unit, string CommandLine, Action<int> WriteInput)
{
    public Need Time { get; init; } = Need.Linear;

    public Need Memory { get; init; } = Need.Linear;

    /// <summary>For a command that serves until it is stopped: what it prints once it has started.</summary>
    public string? ReadyAt { get; init; }

    public Usage Run(string seisedge)
    {
        using var ready = new ManualResetEventSlim();
        using var child = new Child(seisedge, CommandLine.Split(' '), hear: line =>
        {
            if (ReadyAt is not null && line.StartsWith(ReadyAt, StringComparison.Ordinal))
                ready.Set();
        });
        while (ReadyAt is not null && !child.HasExited)
        {
            if (!ready.Wait(TimeSpan.FromSeconds(0.1)))
                continue;
            child.Terminate();
            break;
        }

        return child.Wait();
    }
}
