using Edge.Benchmarks.Growth.Inputs;

namespace Edge.Benchmarks.Growth.Cases;

/// <summary>Drawing conclusions from a catalogue.</summary>
internal static class StudyCases
{
    private const string Zones = "zones events.csv --zones zones.geojson --out out";
    private const string Report = "report campaign --out report.html";

    public static Case[] All =>
    [
        new("stats", 100_000, "events", "stats events.csv --out out", Tables.WriteEvents) { Time = Need.Sorting },
        new("clusters", 25_000, "events", "clusters events.csv --out out", Tables.WriteEvents) { Time = Need.Sorting },
        new("stress", 200, "mechanisms", "stress mechanisms.csv --out out", Tables.WriteMechanisms),
        new("zones", 25_000, "events", Zones, events =>
        {
            Tables.WriteEvents(events);
            Tables.WriteZones(36);
        }) { Time = Need.Sorting },
        new("zones-count", 36, "zones", Zones, zones =>
        {
            Tables.WriteEvents(25_000);
            Tables.WriteZones(zones);
        }),
        new("zones-mechanisms", 100, "mechanisms", "zones mechanisms.csv --zones zones.geojson --out out", mechanisms =>
        {
            Tables.WriteMechanisms(mechanisms);
            Tables.WriteZones(3);
        }),
        new("report", 3000, "events", Report, events => new Campaign(new Network(20)).WithCatalogue(events))
        {
            Time = Need.Sorting,
        },
        new("report-days", 36, "days", Report, days => new Campaign(new Network(20)).WithCatalogue(100).WithDayFiles(days)),
        new("report-stations", 100, "stations", Report,
            stations => new Campaign(new Network(stations)).WithCatalogue(100).WithDayFiles(7)),
    ];
}
