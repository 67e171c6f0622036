using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Relocation;

/// <summary>Numbers the events and sensors of a relocation, so that millions of links need carry no names.</summary>
internal sealed class Roster
{
    private readonly Inventory inventory;
    private readonly LocalFrame frame;
    private readonly Dictionary<string, int> eventNumbers;
    private readonly Dictionary<(StationId, GeoPoint, double), int> sensorNumbers = [];
    private readonly Dictionary<StationId, (TimeWindow Epoch, int Sensor)> lastFound = [];
    private readonly List<Site> sensors = [];
    private readonly List<Offset> sensorPlaces = [];

    /// <param name="events">At least one.</param>
    public Roster(IReadOnlyList<InitialEvent> events, Inventory inventory)
    {
        (Events, this.inventory) = (events, inventory);
        frame = LocalFrame.Amid(events.Select(one => one.Epicentre));
        eventNumbers = events.Index().ToDictionary(one => one.Item.Id, one => one.Index);
        Places = [.. events.Select(one => Hypocentre.Of(frame, one.Epicentre, one.DepthKm))];
    }

    public IReadOnlyList<InitialEvent> Events { get; }

    /// <summary>Of the events, in one frame for all.</summary>
    public Hypocentre[] Places { get; }

    /// <summary>Those that have been asked for. A station that was moved is two sensors.</summary>
    public IReadOnlyList<Site> Sensors => sensors;

    public int? NumberOf(string eventId) => eventNumbers.TryGetValue(eventId, out int number) ? number : null;

    /// <summary>The sensor that a station had at the time of an event; null if it has no coordinates.</summary>
    public int? SensorOf(StationId station, int eventNumber)
    {
        var time = Events[eventNumber].Time;
        if (lastFound.TryGetValue(station, out var last) && last.Epoch.Contains(time))
            return last.Sensor;
        if (inventory.Find(station, time) is not { } site)
            return null;

        var key = (site.Station, site.Position, site.ElevationM);
        if (sensorNumbers.TryAdd(key, sensors.Count))
        {
            sensors.Add(site);
            sensorPlaces.Add(frame.ToLocal(site.Position));
        }

        return (lastFound[station] = (site.Epoch, sensorNumbers[key])).Sensor;
    }

    /// <summary>Null unless the station stood in one place for both events, since only then do its errors cancel.</summary>
    public int? SensorOf(StationId station, int first, int second) =>
        SensorOf(station, first) is { } sensor && sensor == SensorOf(station, second) ? sensor : null;

    /// <summary>From midway between two epicentres.</summary>
    public Offset ToSensor(int sensor, int first, int second) => new(
        sensorPlaces[sensor].EastKm - (Places[first].EastKm + Places[second].EastKm) / 2,
        sensorPlaces[sensor].NorthKm - (Places[first].NorthKm + Places[second].NorthKm) / 2);
}
