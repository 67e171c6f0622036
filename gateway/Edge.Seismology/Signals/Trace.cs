using Edge.Seismology.Time;

namespace Edge.Seismology.Signals;

/// <summary>An unbroken run of one channel's samples. Doubles hold every integer and float encoding exactly.</summary>
public sealed record Trace(ChannelId Channel, SeismicTime Start, double RateHz, ReadOnlyMemory<double> Samples)
{
    internal int Length => Samples.Length;

    /// <summary>The time of the sample that would come next.</summary>
    public SeismicTime End => TimeOf(Length);

    internal TimeWindow Window => new(Start, End);

    /// <summary>The time of a sample, counted from 0.</summary>
    public SeismicTime TimeOf(double index) => Start.AddSeconds(index / RateHz);

    /// <summary>The first sample at or after a time; it may lie outside the trace.</summary>
    internal int IndexAt(SeismicTime time) => (int)Math.Ceiling((time - Start) * RateHz - 1e-4);

    /// <summary>The samples inside a window, without copying; there may be none.</summary>
    public Trace Slice(TimeWindow window)
    {
        int first = Math.Clamp(IndexAt(window.Start), 0, Length);
        int end = Math.Clamp(IndexAt(window.End), first, Length);
        return this with { Start = TimeOf(first), Samples = Samples[first..end] };
    }
}
