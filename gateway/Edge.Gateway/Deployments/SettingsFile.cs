namespace Edge.Gateway.Deployments;

/// <summary>seisedge.toml.</summary>
internal static class SettingsFile
{
    private const int Version = 1;

    private static readonly Settings Defaults = new();

    public static string Template => $"""
        # The settings of a SeisEdge deployment. The gateway reads them when it starts.

        # The form of this file. Do not change it.
        version = {Version}

        [tcp]
        # Whether stations may connect over TCP, and to which IP address and port.
        # 127.0.0.1 admits this machine only, 0.0.0.0 every network that it is on. Port 0 takes any free port.
        enabled = true
        listen = "{Defaults.Listen}"

        # One such block for each station on a serial port.
        # [[serial]]
        # A path under /dev/serial/by-id or by-path stays the same when the adapter is replugged.
        # path = "/dev/ttyUSB0"
        # baud = {SerialSettings.DefaultBaud}

        {ServiceSettingsFile.Template}

        [health]
        # A station that has not been heard for this long is silent.
        silent_after_s = {Defaults.SilentAfterS}

        {AlertSettingsFile.Template}

        {ZoneSettingsFile.Template}

        [location]
        # The deepest hypocentre allowed, below sea level. Without it, the limit follows from the array's size.
        # max_depth_km = 40

        {MagnitudeSettingsFile.Template}

        [multiplets]
        # Events whose waveforms correlate at least this well are of one multiplet.
        similarity = {Defaults.MultipletSimilarity}

        """;

    public static Settings Read(string path)
    {
        var toml = TomlSection.Read(path);
        if (toml.Version(newest: Version) is null)
            throw toml.Error("version", $"is missing; add 'version = {Version}'");

        var listen = toml.Endpoint("tcp.listen") ?? Defaults.Listen;
        string folder = Path.GetDirectoryName(path) ?? "";
        var zonation = ZoneSettingsFile.Read(toml, folder);
        var settings = new Settings
        {
            Listen = toml.Flag("tcp.enabled") ?? true ? listen : null,
            SerialPorts = SerialPorts(toml),
            Web = ServiceSettingsFile.Web(toml, folder),
            SeedLinkListen = toml.Endpoint("seedlink.listen"),
            Upstreams = [.. toml.Blocks("permanent").Select(ServiceSettingsFile.Upstream)],
            Zonation = zonation,
            Alerts = AlertSettingsFile.Read(toml, zonation),
            SilentAfterS = toml.Number("health.silent_after_s", 1, 1e7) ?? Defaults.SilentAfterS,
            MaxDepthKm = toml.Number("location.max_depth_km", -5, 800),
            Magnitudes = MagnitudeSettingsFile.Read(toml),
            MultipletSimilarity = toml.Number("multiplets.similarity", 0.1, 1) ?? Defaults.MultipletSimilarity,
        };
        toml.RefuseUnread();
        return settings;
    }

    private static List<SerialSettings> SerialPorts(TomlSection toml)
    {
        List<SerialSettings> ports = [];
        foreach (var block in toml.Blocks("serial"))
        {
            string? path = block.Text("serial.path");
            int baud = block.Integer("serial.baud", 300, 12_000_000) ?? SerialSettings.DefaultBaud;
            block.RefuseUnread();
            if (string.IsNullOrWhiteSpace(path))
                throw block.Error("serial.path", "is missing");
            if (ports.Any(port => port.Path == path))
                throw block.Error("serial.path", $"names {path} a second time");
            ports.Add(new SerialSettings(path, baud));
        }

        return ports;
    }
}
