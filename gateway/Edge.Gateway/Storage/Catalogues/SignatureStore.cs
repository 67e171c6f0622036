namespace Edge.Gateway.Storage.Catalogues;

/// <summary>The waveform signatures by which events are matched to their multiplets.</summary>
internal sealed class SignatureStore(Database database)
{
    public void Save(string id, byte[] signature) =>
        database.Insert("INSERT OR REPLACE INTO signatures (event_id, signature)", id, signature);

    public void Remove(string id) => database.Execute("DELETE FROM signatures WHERE event_id = ?1", id);

    public byte[]? Of(string id) =>
        database.Query("SELECT signature FROM signatures WHERE event_id = ?1", row => row.Bytes(), id).SingleOrDefault();

    public List<(string Id, byte[] Signature)> All() =>
        database.Query("SELECT event_id, signature FROM signatures ORDER BY event_id", row => (row.Text(), row.Bytes()));

    /// <summary>Each event that has one, in order of time.</summary>
    public List<(string Id, int? Multiplet)> Signed() => database.Query(
        "SELECT id, multiplet FROM events WHERE id IN (SELECT event_id FROM signatures) ORDER BY time_ns, id",
        row => (row.Text(), row.OptionalInt()));
}
