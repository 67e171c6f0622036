using Edge.Gateway.Storage.Catalogues;

namespace Edge.Gateway.Ingest;

/// <summary>
/// Lets each frame through once. Syncing the archive is slow, so frames are made durable in a journal, in the same transaction
/// as all else that they change in the catalogue, and stay there until the archive has been synced.
/// </summary>
/// <param name="keepsJournal">Not where the source can simply be read again.</param>
internal sealed class Intake(Catalogue catalogue, IStationSink sink, bool keepsJournal)
{
    // By address: all that was ever received, and what of it the catalogue does not list yet.
    private readonly Dictionary<int, SequenceSet> received = [], unlisted = [];

    /// <summary>Delivers again the frames that a crash left in the journal, and counts them. None is stored twice.</summary>
    public int Resume()
    {
        var frames = catalogue.Journal.Frames();
        catalogue.InTransaction(() =>
        {
            foreach (var (station, bytes) in frames)
            {
                var (header, message) = FrameContents.Open(bytes);
                Admit(header.Address, header.Sequence);
                FrameContents.Read(station, header, message)(sink);
            }
        });
        return frames.Count;
    }

    /// <summary>Returns how many were new. If it throws, none is durable, and this object must not be used again.</summary>
    public int Store(IReadOnlyList<StationFrame> frames)
    {
        var fresh = frames.Where(frame => Admit(frame.Header.Address, frame.Header.Sequence)).ToList();
        if (fresh.Count > 0)
            catalogue.InTransaction(() => fresh.ForEach(Store));
        return fresh.Count;
    }

    /// <summary>To be called once the sink has on the disk all that it was given up to a mark of the journal.</summary>
    public void TrimJournal(long mark) => catalogue.InTransaction(() =>
    {
        foreach (var (address, sequences) in unlisted)
        {
            foreach (var run in sequences.Runs.Select(run => received[address].RunOf(run.First)).Distinct())
                catalogue.Journal.ListReceived(address, run);
        }

        unlisted.Clear();
        catalogue.Journal.ClearTo(mark);
    });

    /// <summary>One past the highest sequence number that has come from an address.</summary>
    public int FirstUnused(int address) => (int)received[address].Runs[^1].End;

    private void Store(StationFrame frame)
    {
        if (keepsJournal)
            catalogue.Journal.Append(frame.Sender.Id, frame.Bytes);
        frame.Deliver(sink);
    }

    private bool Admit(int address, int sequence)
    {
        if (!received.TryGetValue(address, out var known))
            received[address] = known = new SequenceSet(catalogue.Journal.Received(address));
        if (!known.Add(sequence))
            return false;

        if (!unlisted.TryGetValue(address, out var recent))
            unlisted[address] = recent = new SequenceSet();
        return recent.Add(sequence);
    }
}
