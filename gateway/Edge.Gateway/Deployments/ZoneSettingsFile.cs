using Edge.Formats.GeoJson;
using Edge.Seismology.Geometry;
using Edge.Seismology.Zones;

namespace Edge.Gateway.Deployments;

/// <summary>A deployment's zones: the blocks of seisedge.toml, and the polygons of a file beside it.</summary>
internal static class ZoneSettingsFile
{
    public const string FileName = "zones.geojson";

    public const string Template = $"""
        # Each event is named for its zone: a polygon of {FileName}, if this folder has that file, or a [[zone]] below.
        # [zones]
        # An event in no zone is given to one that is this near.
        # border_km = 5
        # name_property = "name"

        # A zone is a circle, or polygon = [[longitude, latitude], ...], or file = "zone.geojson".
        # [[zone]]
        # name = "town"
        # latitude = 40.51
        # longitude = 15.81
        # radius_km = 20
        """;

    /// <param name="folder">Where the zones' files are looked for.</param>
    public static Zonation Read(TomlSection toml, string folder)
    {
        string path = Path.Combine(folder, FileName);
        string? nameProperty = toml.Text("zones.name_property");
        var zones = File.Exists(path) ? ZoneFile.ReadAll(path, nameProperty) : [];
        foreach (var block in toml.Blocks("zone"))
            zones.Add(ReadZone(block, block.Name("zone.name", zones.Select(zone => zone.Name)), folder));
        double borderKm = toml.Number("zones.border_km", 0, 100) ?? Zonation.UsualBorderKm;
        return zones is [] ? Zonation.None : new Zonation(zones, borderKm);
    }

    private static Zone ReadZone(TomlSection block, string name, string folder)
    {
        var shape = (
            block.Number("zone.latitude", -90, 90), block.Number("zone.longitude", -180, 360),
            block.Number("zone.radius_km", 0.001, 10_000), block.Pairs("zone.polygon", "[longitude, latitude]"),
            block.Text("zone.file"));
        block.RefuseUnread();
        try
        {
            return shape switch
            {
                ({ } latitude, { } longitude, { } radiusKm, null, null) => Zone.Circle(name, new(latitude, longitude), radiusKm),
                (null, null, null, { } corners, null) => Zone.Polygons(name, [[corners.Select(xy => new GeoPoint(xy.Y, xy.X))]]),
                (null, null, null, null, { } file) => ZoneFile.Read(name, Path.Combine(folder, file)),
                _ => throw block.Error("[[zone]]", "needs either latitude, longitude and radius_km, or polygon, or file"),
            };
        }
        catch (FormatException senseless)
        {
            throw block.Error("zone.polygon", senseless.Message);
        }
    }
}
