using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.Waveforms;

/// <summary>Enough of what a waveform file holds to tell whether it is worth opening.</summary>
/// <param name="Window">From its first sample to its last.</param>
internal sealed record IndexedFile(string FullPath, TimeWindow Window, IReadOnlyList<StationId> Stations)
{
    public static IndexedFile Of(IGrouping<string, Extent> extents) => new(
        Path.GetFullPath(extents.Key),
        new TimeWindow(extents.Min(extent => extent.Window.Start), extents.Max(extent => extent.Window.End)),
        [.. extents.Select(extent => extent.Channel.Station).Distinct()]);
}
