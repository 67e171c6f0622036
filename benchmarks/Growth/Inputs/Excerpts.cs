using Edge.Formats.Bulletins;
using Edge.Formats.Tables;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Simulation.Earth;

namespace Edge.Benchmarks.Growth.Inputs;

/// <summary>Events at even intervals, each with a recording of its own at the stations that read it.</summary>
internal static class Excerpts
{
    private const double LeadS = 5;

    /// <summary><c>events.csv</c>, <c>picks.csv</c> and the archive <c>recordings</c>.</summary>
    public static void Write(Network network, int count, double intervalS, double lengthS)
    {
        List<SimulatedEvent> events = [.. network.Events(count, Tables.YearS).Select((quake, number) => quake with
        {
            Origin = quake.Origin with { Time = Seismicity.Start.AddSeconds(LeadS + number * intervalS) },
            Magnitude = Math.Min(quake.Magnitude, 2),
        })];
        var catalogue = network.Catalogue(events).ToList();
        EventTable.Write("events.csv", Bulletin.Of(catalogue));
        PickTable.Write("picks.csv", Bulletin.Of(catalogue));

        var sites = network.Inventory.Sites.ToDictionary(site => site.Station, site => new SimulatedSite(site, Network.RateHz));
        using var archive = new SdsArchive("recordings", Console.Error.WriteLine);
        foreach (var (number, quake) in events.Index())
        {
            var readers = catalogue[number].Origin.Arrivals.Select(arrival => sites[arrival.Pick.Station]).Distinct();
            var window = TimeWindow.Around(quake.Origin.Time, LeadS, lengthS - LeadS);
            foreach (var run in new SyntheticArray([.. readers], Network.Model, seed: number).Record([quake], window))
            {
                foreach (var (channel, counts) in run.Channels.Zip(run.Counts))
                    archive.Append(new Trace(channel, run.Start, run.RateHz, Array.ConvertAll(counts, Convert.ToDouble)));
            }
        }
    }
}
