using Edge.Benchmarks.Growth.Inputs;
using Edge.Formats.Stations;
using Edge.Formats.StationXml;
using Edge.Simulation.Earth;

namespace Edge.Benchmarks.Growth.Cases;

/// <summary>Setting up and running an array.</summary>
internal static class FieldworkCases
{
    private const string Backup = "backup campaign --to copy";

    public static Case[] All =>
    [
        new("plan", 100, "stations", "plan stations.csv --model model.csv --out out",
            stations => Tables.WriteArray(new Network(stations))),
        new("init", 100, "stations", "init campaign --stations stations.xml", WriteStationXml),
        new("convert-stations", 100, "stations", "convert stations.xml copy.xml --to stationxml", WriteStationXml),
        new("keys", 100, "stations", "keys campaign", stations => _ = new Campaign(new Network(stations))),
        new("status", 100, "stations", "status campaign", stations => new Campaign(new Network(stations)).WithCatalogue(100)),
        new("backup", 2000, "events", Backup, events => new Campaign(new Network(20)).WithCatalogue(events))
        {
            Memory = Need.Flat,
        },
        new("backup-days", 10, "days", Backup, days => new Campaign(new Network(20)).WithDayFiles(days)) { Memory = Need.Flat },
        new("import", 60, "minutes", "import card.img --into campaign",
            minutes => new Campaign(new Network(1)).WriteCard(minutes)) { Memory = Need.Flat },
        new("view", 3000, "events", "view campaign --port 0", events => new Campaign(new Network(20)).WithCatalogue(events))
        {
            ReadyAt = "The console is at",
        },
    ];

    private static void WriteStationXml(int stations)
    {
        var channels = SimulatedSensor.Channels(Network.RateHz);
        using var file = File.CreateText("stations.xml");
        StationXmlWriter.Write(
            file, new Network(stations).Inventory.Sites.Select(site => site with { Channels = channels }),
            StationDetail.Response, Seismicity.Start);
    }
}
