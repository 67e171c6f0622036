using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

internal static class Footprints
{
    /// <summary>The times that are nearer to one of a trace's samples than to the samples before and after it.</summary>
    public static TimeWindow Footprint(this Trace trace) => new(trace.TimeOf(-0.5), trace.TimeOf(trace.Length - 0.5));
}
