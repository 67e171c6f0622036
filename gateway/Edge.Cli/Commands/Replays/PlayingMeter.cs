using Edge.Cli.Output;
using Edge.Gateway.Ingest;
using Edge.Station.Link;

namespace Edge.Cli.Commands.Replays;

/// <summary>Shows how far a playing has come. A station sends a block a second, so gaps count for nothing.</summary>
/// <param name="stationSeconds">Of all the stations together; 0 if it is not known.</param>
internal sealed class PlayingMeter(TextWriter error, double stationSeconds) : IDisposable
{
    private readonly ProgressMeter meter = error.Progress("Playing", (long)stationSeconds);

    public void Count(IReadOnlyList<StationFrame> frames) =>
        meter.Advance(frames.Count(frame => frame.Header.Kind == FrameKind.Waveform));

    public void Dispose() => meter.Dispose();
}
