using Edge.Benchmarks.Growth.Inputs;

namespace Edge.Benchmarks.Growth.Cases;

/// <summary>Making and refining a catalogue. Unless a case says otherwise, 10 of 20 stations read each event's P and S.</summary>
internal static class EventCases
{
    private const string Picks = "picks.csv --stations stations.csv --model model.csv --out out";

    public static Case[] All =>
    [
        new("associate", 10_000, "picks in a day", $"associate {Picks}",
            picks => Tables.WriteLoosePicks(new Network(20), picks, Tables.DayS)),
        new("associate-days", 1, "day of 10,000 picks", $"associate {Picks}",
            days => Tables.WriteLoosePicks(new Network(20), 10_000 * days, days * Tables.DayS)),
        new("associate-stations", 100, "stations", $"associate {Picks}",
            stations => Tables.WriteLoosePicks(new Network(stations), 20 * stations, Tables.DayS / 24)),
        new("locate", 500, "events", $"locate {Picks}", WriteBulletin),
        new("locate-stations", 100, "stations", $"locate {Picks}", stations => WriteReadByAll(stations, events: 50)),
        new("locate-geiger", 3000, "events", $"locate {Picks} --method geiger", WriteBulletin),
        new("relocate", 2000, "events", $"relocate {Picks} --events events.csv",
            events => Tables.WriteBulletin(new Network(20) { Faults = 1 }, events)) { Time = Need.Sorting },
        new("relocate-stations", 100, "stations", $"relocate {Picks} --events events.csv",
            stations => WriteReadByAll(stations, events: 200)),
        new("vpvs", 3000, "events", "vpvs picks.csv --out out", WriteBulletin),
        new("vpvs-stations", 100, "stations", "vpvs picks.csv --out out", stations => WriteReadByAll(stations, events: 200)),
        new("velocity", 600, "events", $"velocity {Picks}", WriteBulletin),
        new("velocity-stations", 100, "stations", $"velocity {Picks}", WriteWideArray),
        new("jhd", 1000, "events", "jhd campaign --out out", events => new Campaign(new Network(20)).WithCatalogue(events)),
        new("jhd-stations", 100, "stations", $"jhd {Picks}", WriteWideArray),
        new("adopt", 300, "events", "adopt campaign model.csv", events => new Campaign(new Network(20)).WithCatalogue(events))
        {
            Memory = Need.Flat,
        },
        new("mechanism", 100, "events", "mechanism picks.csv --out out",
            events => Tables.WriteBulletin(new Network(20) { Readers = 20 }, events)),
        new("mechanism-stations", 100, "stations", "mechanism picks.csv --out out",
            stations => WriteReadByAll(stations, events: 10)),
        new("convert-bulletin", 2000, "events", "convert events.csv picks.csv catalog.xml", WriteBulletin),
        new("convert-quakeml", 500, "events", "convert catalog.xml picks.csv",
            events => Tables.WriteQuakeMl(new Network(20), events)),
    ];

    private static void WriteBulletin(int events) => Tables.WriteBulletin(new Network(20), events);

    private static void WriteReadByAll(int stations, int events) =>
        Tables.WriteBulletin(new Network(stations) { Readers = stations, Faults = 1 }, events);

    /// <summary>As many events to each station, however many there are.</summary>
    private static void WriteWideArray(int stations) => Tables.WriteBulletin(new Network(stations), 4 * stations);
}
