using Edge.Gateway.Ingest;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>The frames received since the archive was last synced, and the sequence numbers of all those before.</summary>
internal sealed class Journal(Database database)
{
    public void Append(StationId station, byte[] frame) =>
        database.Insert("INSERT INTO journal (network, station, frame)", station.Network, station.Code, frame);

    /// <summary>In the order in which they came.</summary>
    public List<(StationId Station, byte[] Frame)> Frames() =>
        database.Query("SELECT network, station, frame FROM journal ORDER BY rowid", row => (row.Station(), row.Bytes()));

    /// <summary>The place of the newest frame. Places are used again once the journal is empty.</summary>
    public long Mark() => database.Integer("SELECT ifnull(max(rowid), 0) FROM journal");

    public void ClearTo(long mark) => database.Execute("DELETE FROM journal WHERE rowid <= ?1", mark);

    public List<SequenceRun> Received(int address) => database.Query(
        "SELECT first_sequence, end_sequence FROM received WHERE address = ?1 ORDER BY first_sequence",
        row => new SequenceRun(row.Long(), row.Long()), address);

    /// <summary>The run takes the place of those within it.</summary>
    public void ListReceived(int address, SequenceRun run)
    {
        database.Execute(
            "DELETE FROM received WHERE address = ?1 AND first_sequence >= ?2 AND first_sequence < ?3",
            address, run.First, run.End);
        database.Insert("INSERT INTO received (address, first_sequence, end_sequence)", address, run.First, run.End);
    }
}
