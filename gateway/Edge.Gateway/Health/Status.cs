using System.Text.Json;
using System.Text.Json.Serialization;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Time;

namespace Edge.Gateway.Health;

/// <summary>How a deployment is doing, as its catalogue has it. The names, in snake case, are those of the JSON.</summary>
internal sealed record Status(SeismicTime Time, long? DiskFreeBytes, Totals Totals, IReadOnlyList<StationStatus> Stations)
{
    private static readonly JsonSerializerOptions Style = new(GatewayJson.Options)
    {
        WriteIndented = true,
        IgnoreReadOnlyProperties = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.Never,
    };

    /// <summary>Whether or not a gateway is running. It changes nothing.</summary>
    public static Status Read(Deployment deployment, SeismicTime now)
    {
        using var catalogue = File.Exists(deployment.CataloguePath) ? new CatalogueReader(deployment.CataloguePath) : null;
        var noise = catalogue?.Noise() ?? [];
        var stations =
            from record in HealthRecord.Expected(deployment.Inventory, catalogue?.Records() ?? [], now)
            select StationStatus.Of(record, noise.GetValueOrDefault(record.Station) ?? [], now, deployment.Settings.SilentAfterS);
        return new Status(
            now, FreeBytes(deployment.ArchivePath), catalogue?.Totals() ?? new(0, 0, 0),
            [.. stations.OrderBy(station => station.Station, StringComparer.Ordinal)]);
    }

    public string ToJson() => JsonSerializer.Serialize(this, Style);

    private static long? FreeBytes(string folder) =>
        // A Windows share is no drive.
        Directory.Exists(folder) && Path.GetFullPath(folder) is not ['\\', ..] and var path
            ? new DriveInfo(path).AvailableFreeSpace
            : null;
}
