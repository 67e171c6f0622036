using System.Text.Json;
using System.Text.Json.Nodes;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Geometry;
using Edge.Seismology.Zones;

namespace Edge.Formats.GeoJson;

/// <summary>The polygons of a GeoJSON file, as one zone or as a zone for each name. Points and lines are passed over.</summary>
internal static class ZoneFile
{
    private static readonly string[] UsualNames = ["name", "zone", "zone_name", "id"];

    /// <summary>All its polygons together.</summary>
    public static Zone Read(string name, string path) => Parse(path, root => ZoneOf(name, [root], path, "the zone"));

    /// <summary>Features of the same name are parts of one zone.</summary>
    /// <param name="nameProperty">Null to look for one.</param>
    public static List<Zone> ReadAll(string path, string? nameProperty = null) => Parse(path, root =>
    {
        IEnumerable<JsonNode?> all = (string?)root?["type"] == "FeatureCollection" ? Items(root!["features"]) : [root];
        JsonNode[] features = [.. all.Where(feature => Polygons(feature).Any())!];
        if (features is [])
            throw new InputException(path, "there is no polygon in it");
        var names = nameProperty is null ? UsualNamesOf(features) : NamesOf(features, nameProperty)
            ?? throw new InputException(path, $"not every polygon has the property {Cell.Quote(nameProperty)}");
        return features.Zip(names).GroupBy(named => named.Second, named => named.First)
            .Select(parts => ZoneOf(parts.Key, parts, path, $"the zone {Cell.Quote(parts.Key)}")).ToList();
    });

    private static T Parse<T>(string path, Func<JsonNode?, T> read)
    {
        try
        {
            return read(JsonNode.Parse(TextFile.Read(path)));
        }
        catch (JsonException broken)
        {
            throw new InputException(path, (int)(broken.LineNumber ?? 0) + 1, "this is not valid JSON");
        }
        catch (FormatException senseless)
        {
            throw new InputException(path, $"the file {senseless.Message}");
        }
        catch (Exception misshapen) when (misshapen is InvalidOperationException or ArgumentException)
        {
            throw new InputException(path, "this is not GeoJSON");
        }
    }

    private static Zone ZoneOf(string name, IEnumerable<JsonNode?> nodes, string path, string subject)
    {
        try
        {
            return Zone.Polygons(
                name, nodes.SelectMany(Polygons).Select(rings => Items(rings).Select(ring => Items(ring).Select(Corner))));
        }
        catch (FormatException senseless)
        {
            throw new InputException(path, $"{subject} {senseless.Message}");
        }
    }

    /// <summary>A usual property, or the first that tells the features apart, or their ids, or their numbers.</summary>
    private static string[] UsualNamesOf(JsonNode[] features)
    {
        var others = Properties(features[0]).Select(property => NamesOf(features, property.Key))
            .Append(Complete(features.Select(feature => feature["id"])));
        return UsualNames.Select(property => NamesOf(features, property)).FirstOrDefault(names => names is not null)
            ?? others.FirstOrDefault(names => names?.Distinct().Count() == features.Length)
            ?? [.. features.Select((_, before) => $"{before + 1}")];
    }

    private static string[]? NamesOf(JsonNode[] features, string property) => Complete(features.Select(feature =>
        Properties(feature).FirstOrDefault(pair => pair.Key.Equals(property, StringComparison.OrdinalIgnoreCase)).Value));

    /// <summary>
    /// Null unless each is a text or a number. A name is printed on one line, so it keeps no control character.
    /// </summary>
    private static string[]? Complete(IEnumerable<JsonNode?> values)
    {
        string[] names = [.. values.Select(value => string.Concat($"{value as JsonValue}".Select(Printable)).Trim())];
        return names.Contains("") ? null : names;

        static char Printable(char letter) => char.IsControl(letter) ? ' ' : letter;
    }

    private static JsonObject Properties(JsonNode feature) => feature["properties"] as JsonObject ?? [];

    private static IEnumerable<JsonNode?> Polygons(JsonNode? node) => (string?)node?["type"] switch
    {
        "FeatureCollection" => Items(node!["features"]).SelectMany(Polygons),
        "Feature" => Polygons(node!["geometry"]),
        "GeometryCollection" => Items(node!["geometries"]).SelectMany(Polygons),
        "MultiPolygon" => Items(node!["coordinates"]),
        "Polygon" => [node!["coordinates"]],
        "Point" or "MultiPoint" or "LineString" or "MultiLineString" => [],
        null when node is null => [],

        // To pass over a misspelt type would lose a zone in silence.
        var other => throw new FormatException($"has a part of the type {Cell.Quote(other ?? "")}, which GeoJSON does not have"),
    };

    private static JsonArray Items(JsonNode? node) =>
        node as JsonArray ?? throw new FormatException("lacks a list where one is due");

    private static GeoPoint Corner(JsonNode? position) =>
        Items(position) is [JsonValue x, JsonValue y, ..] && x.TryGetValue(out double east) && y.TryGetValue(out double north)
            ? new GeoPoint(north, east)
            : throw new FormatException("has a corner that is not [longitude, latitude]");
}
