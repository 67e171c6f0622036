using Edge.Formats.Csv;
using Edge.Simulation.Earth;

namespace Edge.Simulation.Demo;

/// <summary>truth.csv: what was simulated, under the headings of the events, mechanisms and multiplets tables.</summary>
internal static class TruthTable
{
    public static void Write(string path, IEnumerable<SimulatedEvent> events) => new TableWriter<SimulatedEvent>()
        .Text("event_id", quake => quake.Id)
        .Time("origin_time", quake => quake.Origin.Time)
        .Number("latitude", quake => quake.Origin.Epicentre.LatitudeDeg, 6)
        .Number("longitude", quake => quake.Origin.Epicentre.LongitudeDeg, 6)
        .Number("depth_km", quake => quake.Origin.DepthKm, 3)
        .Number("magnitude", quake => quake.Magnitude, 2)
        .Number("strike", quake => quake.Plane.StrikeDeg, 1)
        .Number("dip", quake => quake.Plane.DipDeg, 1)
        .Number("rake", quake => quake.Plane.RakeDeg, 1)
        .Number("multiplet", quake => quake.Family)
        .Write(path, events);
}
