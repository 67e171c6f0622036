namespace Edge.Seismology.Time;

/// <summary>A half-open span of time: it holds its start and not its end.</summary>
public readonly record struct TimeWindow(SeismicTime Start, SeismicTime End)
{
    /// <summary>From 1824 to 2116: wide enough for any seismogram, narrow enough that differences cannot overflow.</summary>
    public static TimeWindow Always { get; } = new(new SeismicTime(long.MinValue / 2 + 1), new SeismicTime(long.MaxValue / 2));

    /// <summary>In seconds.</summary>
    public double DurationS => End - Start;

    /// <summary>From some seconds before a time to some seconds after it.</summary>
    public static TimeWindow Around(SeismicTime time, double beforeS, double afterS) =>
        new(time.AddSeconds(-beforeS), time.AddSeconds(afterS));

    /// <summary>True for its start, and false for its end.</summary>
    public bool Contains(SeismicTime time) => Start <= time && time < End;

    internal bool Contains(TimeWindow other) => Start <= other.Start && other.End <= End;

    internal bool Overlaps(TimeWindow other) => Start < other.End && other.Start < End;
}
