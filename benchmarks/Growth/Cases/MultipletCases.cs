using Edge.Benchmarks.Growth.Inputs;

namespace Edge.Benchmarks.Growth.Cases;

/// <summary>The commands that compare waveforms. Each event is recorded by its four nearest stations.</summary>
internal static class MultipletCases
{
    private const int Readers = 4, EventsForEachStation = 10;
    private const string Given = "recordings --picks picks.csv --events events.csv --out out";

    public static Case[] All =>
    [
        new("multiplets", 200, "events in a region", $"multiplets {Given}", Region),
        new("multiplets-swarm", 100, "events at one spot", $"multiplets {Given}", Swarm) { Time = Need.Square },
        new("correlate", 200, "events in a region", $"correlate {Given}", Region),
        new("correlate-swarm", 100, "events at one spot", $"correlate {Given}", Swarm),
        new("scan", 200, "events in a region", $"scan {Given} --singles --end 2021-01-01T00:15", Region),
        new("scan-days", 3, "days of an hour each", $"scan {Given} --template 1 --template 2 --template 3", Days)
        {
            Memory = Need.Flat,
        },
    ];

    /// <summary>The region grows with its events, so each has as many neighbours as before.</summary>
    private static void Region(int events) =>
        Excerpts.Write(new Network(Math.Max(Readers, events / EventsForEachStation)) { Readers = Readers }, events, 30, 20);

    private static void Swarm(int events) => Excerpts.Write(new Network(Readers) { Readers = Readers }, events, 30, 20);

    private static void Days(int days) => Excerpts.Write(new Network(Readers) { Readers = Readers }, days, Tables.DayS, 3600);
}
