using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Signals;

/// <summary>Wherever the science gets its samples from: memory, an archive or a simulation.</summary>
public interface IWaveformSource
{
    /// <summary>
    /// Every channel of the stations that match, cut to the window, as unbroken traces in order of channel and time.
    /// A gap is never filled.
    /// </summary>
    IReadOnlyList<Trace> Read(StationId station, TimeWindow window);
}
