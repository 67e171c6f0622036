using Edge.Gateway.Ingest;
using Edge.Station.Link;
using Edge.Station.Link.Messages;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Benchmarks.Live;

/// <summary>
/// Passes a station's frames on, and acknowledges them itself. At thousands of times real time the gateway's own answer would
/// come too late by the station's clock, and everything would be sent twice.
/// </summary>
internal static class Relay
{
    public static ILink For(KnownStation station, Stream onward) =>
        new InProcessLink($"{station.Id}", new Reception(_ => station, frame => Pass(frame, onward), NullLogger.Instance));

    private static void Pass(StationFrame frame, Stream onward)
    {
        onward.Write(frame.Bytes);
        frame.Reply!(frame.Sender.Frame(frame.Header.Sequence + 1, answer =>
        {
            answer.Begin(FrameKind.Acknowledgement, timeNs: 0);
            AcknowledgementMessage.WriteRun(answer, frame.Header.Sequence, 1);
            answer.End();
        }));
    }
}
