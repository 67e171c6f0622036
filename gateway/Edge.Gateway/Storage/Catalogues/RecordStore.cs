using System.Text.Json;
using Edge.Gateway.Health;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>Each station's health record and its latest noise, as JSON. A new one takes the place of the old.</summary>
internal sealed class RecordStore(Database database)
{
    public void Save(IEnumerable<HealthRecord> records) => database.InTransaction(() =>
    {
        foreach (var record in records)
            Put("INSERT OR REPLACE INTO health_records (network, station, record)", record.Station, record);
    });

    public void Save(StationId station, List<NoiseReading> noise) =>
        Put("INSERT OR REPLACE INTO noise (network, station, readings)", station, noise);

    public List<HealthRecord> Records() => database.Query("SELECT record FROM health_records", Parse<HealthRecord>);

    public HealthRecord? RecordOf(StationId station) => database
        .Query("SELECT record FROM health_records WHERE station = ?1 COLLATE NOCASE", Parse<HealthRecord>, station.Code)
        .Where(record => record.Station.Matches(station)).MinBy(record => record.Station != station);

    public List<NoiseReading> NoiseOf(StationId station) => database
        .Query(
            "SELECT readings FROM noise WHERE network = ?1 AND station = ?2", Parse<List<NoiseReading>>,
            station.Network, station.Code)
        .SingleOrDefault([]);

    public Dictionary<StationId, List<NoiseReading>> Noise() => database
        .Query("SELECT network, station, readings FROM noise", row => (row.Station(), Parse<List<NoiseReading>>(row)))
        .ToDictionary();

    private static T Parse<T>(Fields row) => JsonSerializer.Deserialize<T>(row.Text(), GatewayJson.Options)!;

    private void Put<T>(string into, StationId station, T value) =>
        database.Insert(into, station.Network, station.Code, JsonSerializer.Serialize(value, GatewayJson.Options));
}
