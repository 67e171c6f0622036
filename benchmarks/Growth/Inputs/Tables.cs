using System.Text.Json;
using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Simulation.Earth;

namespace Edge.Benchmarks.Growth.Inputs;

/// <summary>Simulated inputs as files in the current folder.</summary>
internal static class Tables
{
    public const double DayS = 86_400, YearS = 365 * DayS;
    private const double RegionKm = 150;

    /// <summary><c>stations.csv</c> and <c>model.csv</c>.</summary>
    public static void WriteArray(Network network)
    {
        StationTable.Write("stations.csv", network.Inventory);
        ModelTable.Write("model.csv", Network.Model);
    }

    /// <summary>The array, and a year's <c>events.csv</c> and <c>picks.csv</c>.</summary>
    public static void WriteBulletin(Network network, int events)
    {
        WriteArray(network);
        var bulletin = Bulletin.Of(network.Catalogue(network.Events(events, YearS)));
        EventTable.Write("events.csv", bulletin);
        PickTable.Write("picks.csv", bulletin);
    }

    public static void WriteQuakeMl(Network network, int events) =>
        QuakeMlWriter.Write("catalog.xml", [.. network.Catalogue(network.Events(events, YearS))]);

    /// <summary>The array, and <c>picks.csv</c> as a picker leaves it: in no events, and one in five false.</summary>
    public static void WriteLoosePicks(Network network, int count, double durationS)
    {
        WriteArray(network);
        var (random, sites) = (new Random(3), network.Inventory.Sites);
        var events = network.Catalogue(network.Events(count * 4 / 5 / (2 * network.Readers), durationS));
        var falsePicks = Enumerable.Range(0, count / 5).Select(number => new Pick(
            sites[random.Next(sites.Count)].Station, (Phase)(number % 2),
            Seismicity.Start.AddSeconds(durationS * random.NextDouble())));
        var picks = events.SelectMany(one => one.Origin.Arrivals, (_, arrival) => arrival.Pick).Concat(falsePicks);
        PickTable.Write("picks.csv", picks.OrderBy(pick => pick.Time));
    }

    /// <summary>Ten years of a region in <c>events.csv</c>, with only what an agency lists.</summary>
    public static void WriteEvents(int count) => Origins().Write("events.csv", Regional(count));

    /// <summary>The same with their fault planes, in <c>mechanisms.csv</c>.</summary>
    public static void WriteMechanisms(int count) => Origins()
        .Number("strike", quake => quake.Plane.StrikeDeg, 0)
        .Number("dip", quake => quake.Plane.DipDeg, 0)
        .Number("rake", quake => quake.Plane.RakeDeg, 0)
        .Write("mechanisms.csv", Regional(count));

    /// <summary>Round zones that do not overlap, over most of the region, in <c>zones.geojson</c>.</summary>
    public static void WriteZones(int count)
    {
        const int Corners = 24;
        double radiusKm = 0.75 * RegionKm / Math.Sqrt(count);
        var features = Enumerable.Range(0, count).Select(number => new
        {
            type = "Feature",
            properties = new { name = $"Z{number}" },
            geometry = new { type = "Polygon", coordinates = new[] { Ring(Seismicity.Spread(number, count, RegionKm)) } },
        });
        File.WriteAllText("zones.geojson", JsonSerializer.Serialize(new { type = "FeatureCollection", features }));

        IEnumerable<double[]> Ring(Offset middle) =>
            from corner in Enumerable.Range(0, Corners + 1)
            let turn = Math.SinCos(2 * Math.PI * (corner % Corners) / Corners)
            let place = Seismicity.Frame.ToGeographic(middle + new Offset(radiusKm * turn.Cos, radiusKm * turn.Sin))
            select new[] { place.LongitudeDeg, place.LatitudeDeg };
    }

    private static List<SimulatedEvent> Regional(int count) => new Seismicity(RegionKm, faults: 300).Events(count, 10 * YearS);

    private static TableWriter<SimulatedEvent> Origins() => new TableWriter<SimulatedEvent>()
        .Text("event_id", quake => quake.Id)
        .Time("origin_time", quake => quake.Origin.Time)
        .Number("latitude", quake => quake.Origin.Epicentre.LatitudeDeg, 5)
        .Number("longitude", quake => quake.Origin.Epicentre.LongitudeDeg, 5)
        .Number("depth_km", quake => quake.Origin.DepthKm, 3)
        .Number("magnitude", quake => quake.Magnitude, 2);
}
