using Edge.Gateway.Alerts;
using Edge.Seismology.Zones;

namespace Edge.Gateway.Deployments;

/// <summary>The alerts of seisedge.toml. There are none unless they are written there.</summary>
internal static class AlertSettingsFile
{
    public const string Template = """
        # One such block for each alert. It goes to a webhook, or to MQTT as in "mqtt://broker.example.org/seisedge/alerts".
        # [[alert]]
        # name = "felt"
        # on = "event"            # or "silence", for a station that has fallen silent
        # to = "https://example.org/hook"
        # min_magnitude = 2.5
        # zone = "town"
        """;

    private const double DefaultMaxAgeH = 6;

    public static List<AlertRule> Read(TomlSection toml, Zonation zones)
    {
        List<AlertRule> rules = [];
        foreach (var block in toml.Blocks("alert"))
            rules.Add(ReadRule(block, block.Name("alert.name", rules.Select(rule => rule.Name)), zones));
        return rules;
    }

    private static AlertRule ReadRule(TomlSection block, string name, Zonation zones)
    {
        string? target = block.Text("alert.to");
        var events = block.Text("alert.on") switch
        {
            null or "event" => ReadFilter(block, zones),
            "silence" => null,
            _ => throw block.Error("alert.on", "must be \"event\" or \"silence\""),
        };
        block.RefuseUnread();
        if (!name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'))
            throw block.Error("alert.name", "may hold only letters, digits, - and _");
        return Uri.TryCreate(target, UriKind.Absolute, out var address) && Targets.IsUsable(address)
            ? new AlertRule(name, address, events)
            : throw block.Error("alert.to", "must be an http or https address, or mqtt[s]://HOST[:PORT]/TOPIC with no wildcard");
    }

    private static EventFilter ReadFilter(TomlSection block, Zonation zones) => new(
        block.Number("alert.min_magnitude", -5, 10),
        block.Text("alert.zone") is { } wanted
            ? zones.Zones.FirstOrDefault(zone => zone.Name == wanted)
                ?? throw block.Error("alert.zone", $"is not the name of a [[zone]], nor of one in {ZoneSettingsFile.FileName}")
            : null,
        3600 * (block.Number("alert.max_age_h", 0.1, 1e6) ?? DefaultMaxAgeH),
        block.Flag("alert.preliminary") ?? false);
}
