using Edge.Formats.Csv;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The tables that refine a velocity model: station delays, and regions with models of their own.</summary>
internal static class EarthTables
{
    public const string DelaysName = "delays.csv", RegionsName = "regions.csv";

    private const double LargestDelayS = 10;
    private const int MostRegions = 1000;

    private static readonly Column PDelay = new("p_delay", "s", "p_correction", "delay_p", "ptcor");
    private static readonly Column SDelay = new("s_delay", "s", "s_correction", "delay_s", "stcor");
    private static readonly Column Radius = new("radius", "km");
    private static readonly Column Model = new("model", "");

    public static EarthModel Read(VelocityModel velocities, string? delaysPath, string? regionsPath) => new(velocities)
    {
        Delays = delaysPath is null ? [] : ReadDelays(delaysPath, velocities),
        Regions = regionsPath is null ? [] : ReadRegions(regionsPath),
    };

    /// <summary>From whichever of the tables a folder holds.</summary>
    public static EarthModel ReadIn(string folder, VelocityModel velocities)
    {
        string? Present(string name) => Path.Combine(folder, name) is var path && File.Exists(path) ? path : null;
        return Read(velocities, Present(DelaysName), Present(RegionsName));
    }

    /// <summary>Writes those tables that have rows.</summary>
    public static void WriteIn(string folder, EarthModel earth)
    {
        if (earth.Delays.Count > 0)
            WriteDelays(Path.Combine(folder, DelaysName), earth.Delays);

        var named = earth.Regions.Select((region, i) => (Region: region, File: $"model-region-{i + 1}.csv")).ToList();
        named.ForEach(row => ModelTable.Write(Path.Combine(folder, row.File), row.Region.Velocities));
        if (named.Count > 0)
        {
            new TableWriter<(Region Region, string File)>()
                .Number(Row.Latitude.Heading, row => row.Region.Centre.LatitudeDeg)
                .Number(Row.Longitude.Heading, row => row.Region.Centre.LongitudeDeg)
                .Number(Radius.Heading, row => row.Region.RadiusKm)
                .Text(Model.Heading, row => row.File)
                .Write(Path.Combine(folder, RegionsName), named);
        }
    }

    public static void WriteDelays(string path, IEnumerable<StationDelay> delays) => new TableWriter<StationDelay>()
        .Text(StationName.Heading, delay => $"{delay.Station}")
        .Number(PDelay.Heading, delay => delay.PS)
        .Number(SDelay.Heading, delay => delay.SS)
        .Write(path, delays);

    /// <summary>A missing S delay is the P delay times the top layer's Vp/Vs.</summary>
    public static List<StationDelay> ReadDelays(string path, VelocityModel velocities)
    {
        double vpVs = velocities.Nodes[0].VpKmS / velocities.Nodes[0].VsKmS;
        HashSet<StationId> seen = [];
        var table = Table.Open(path, TextFile.Read(path), StationName, PDelay).Load(StationTable.MostRows, "delays");
        return [.. table.Rows.Select(row =>
        {
            var station = row.StationIn(StationName);
            double pS = row.OptionalNumber(PDelay, -LargestDelayS, LargestDelayS) ?? 0;
            return seen.Add(station)
                ? new StationDelay(station, pS, row.OptionalNumber(SDelay, -2 * LargestDelayS, 2 * LargestDelayS) ?? vpVs * pS)
                : throw row.Error($"station {station} is given a delay twice");
        })];
    }

    /// <summary>A region's model is named by its path from the table's folder.</summary>
    private static List<Region> ReadRegions(string path) =>
    [
        .. from row in Table.Open(path, TextFile.Read(path), Row.Latitude, Row.Longitude, Radius, Model)
               .Load(MostRegions, "regions").Rows
           select new Region(
               row.OptionalPosition() ?? throw row.Error("the region has no centre"),
               row.Number(Radius) is > 0 and var radiusKm ? radiusKm : throw row.Error("the radius must be above 0 km"),
               ModelTable.Read(Path.Combine(Path.GetDirectoryName(path) ?? "", row.Text(Model)))),
    ];
}
