using Edge.Cli.Commands.Replays;
using Edge.Cli.Output;
using Edge.Gateway.Pipeline;
using Edge.Seismology.Events;
using Edge.Simulation.Replay;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Events.Location;

/// <summary>Plays recordings through the stations' trigger, and reads P and S station by station.</summary>
internal static class AutomaticPicks
{
    /// <param name="workFolder">Holds the waveforms meanwhile.</param>
    public static async Task<Pick[]> ReadAsync(
        RecordedArray recorded, string workFolder, TextWriter error, CancellationToken stop)
    {
        var logger = new TextLogger(error, LogLevel.Warning);
        var scratch = Directory.CreateDirectory(Path.Combine(workFolder, "waveforms"));
        var desk = new PickingDesk(scratch.FullName);
        using (var playing = new PlayingMeter(error, recorded.StationSeconds))
        {
            await VirtualNetwork.PlayAsync(recorded.Runs(), speed: null, (_, frames) =>
            {
                foreach (var frame in frames)
                    frame.Deliver(desk);
                playing.Count(frames);
            }, logger, stop);
        }

        using var picking = error.Progress("Picking");
        var picks = desk.Read(picking, stop);
        scratch.Delete(recursive: true);
        return picks;
    }
}
