using Edge.Seismology.Events;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>An earthquake with no id yet, and all that is needed to catalogue it without its waveforms.</summary>
/// <param name="Minute">The one whose analysis found it. Its origin may lie just before.</param>
internal sealed record Finding(TimeWindow Minute, Earthquake Earthquake, byte[] Signature);

/// <summary>
/// Ten minutes of an archive, analysed. Pieces lie on the clock's own grid, so they are the same however a job is split.
/// </summary>
/// <param name="Triggers">In order of time, and on past its end for as long as its earthquakes can cause any.</param>
internal sealed record Piece(TimeWindow Window, IReadOnlyList<Pick> Triggers)
{
    public const int LengthS = 600;

    /// <summary>The earthquakes just before it, as the analysis took them to be.</summary>
    public IReadOnlyList<Origin> Earlier { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IEnumerable<TimeWindow> Minutes =>
        Enumerable.Range(0, LengthS / 60).Select(minute => TimeWindow.Around(Window.Start.AddSeconds(60 * minute), 0, 60));

    /// <summary>The earlier ones, and then its own.</summary>
    public IEnumerable<Origin> Origins => Earlier.Concat(Findings.Select(finding => finding.Earthquake.Origin));
}
