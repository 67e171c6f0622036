using Edge.Cli.Output;
using Edge.Formats.Waveforms;
using Edge.Seismology.Stations;
using Edge.Simulation.Replay;

namespace Edge.Cli.Commands.Replays;

/// <summary>The two passes that recordings get before they are played, with their progress shown.</summary>
internal static class RecordingPasses
{
    public static WaveformLibrary Index(IReadOnlyList<string> paths, TextWriter error)
    {
        using var meter = error.Progress("Indexing the recordings");
        return WaveformLibrary.Open(paths, error.Warn);
    }

    /// <inheritdoc cref="RecordedArray.Survey(WaveformLibrary, Func{StationId, StationId?}, Action{string})"/>
    public static RecordedArray Survey(
        WaveformLibrary library, Func<StationId, StationId?> resolve, TextWriter error, CancellationToken stop)
    {
        using var meter = error.Progress("Choosing channels");
        return RecordedArray.Survey(library, resolve, error.Warn, meter, stop);
    }
}
