using Edge.Gateway.Storage.Catalogues;
using Edge.Station.Link;
using Edge.Station.Link.Messages;

namespace Edge.Gateway.Ingest;

/// <summary>
/// Acknowledges stored frames, and sends each station its next command just before, while it is sure to be listening. Checking a
/// tag is dear for a station, so blocks are acknowledged several at a time.
/// </summary>
internal sealed class Replies(Intake intake, CommandStore commands)
{
    private const int MostUnacknowledged = 8;

    /// <summary>Well within the time after which a station sends a frame again.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    // By link too, so that a frame replayed over another link cannot divert a station's acknowledgements.
    private readonly Dictionary<(int Address, Action<byte[]> Reply), Debt> owed = [];

    /// <param name="stored">Durable by now.</param>
    /// <param name="now">By any steady clock.</param>
    public void Answer(IEnumerable<StationFrame> stored, TimeSpan now)
    {
        foreach (var frame in stored)
        {
            if (frame.Reply is null)
                continue;
            var key = (frame.Header.Address, frame.Reply);
            if (!owed.TryGetValue(key, out var debt))
                owed[key] = debt = new Debt(frame.Sender) { Due = now + LongestWait };
            debt.Sequences.Add(frame.Header.Sequence);
            if (++debt.Frames >= MostUnacknowledged || frame.Header.Kind != FrameKind.Waveform)
                debt.Due = now;
        }

        foreach (var (key, debt) in owed)
        {
            if (debt.Due > now)
                continue;
            owed.Remove(key);
            Answer(debt, key.Reply);
        }
    }

    private static IEnumerable<SequenceRun> ShortRuns(SequenceSet sequences)
    {
        const int Most = AcknowledgementMessage.MostFramesInRun;
        foreach (var (first, end) in sequences.Runs)
        {
            for (long from = first; from < end; from += Most)
                yield return new SequenceRun(from, Math.Min(from + Most, end));
        }
    }

    private void Answer(Debt debt, Action<byte[]> reply)
    {
        var station = debt.Station;
        if (commands.Next(station.Id) is { } next)
            reply(station.Frame(next.Number, next.Command.Write));

        foreach (var runs in ShortRuns(debt.Sequences).Chunk(AcknowledgementMessage.MostRuns))
        {
            reply(station.Frame(intake.FirstUnused(station.Address), frame =>
            {
                frame.Begin(FrameKind.Acknowledgement, timeNs: 0);
                foreach (var (first, end) in runs)
                    AcknowledgementMessage.WriteRun(frame, (int)first, (int)(end - first));
                frame.End();
            }));
        }
    }

    /// <summary>The frames that a station has yet to be told of.</summary>
    private sealed class Debt(KnownStation station)
    {
        public KnownStation Station => station;

        public SequenceSet Sequences { get; } = new();

        public int Frames { get; set; }

        public TimeSpan Due { get; set; }
    }
}
