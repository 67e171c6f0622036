using Edge.Formats.MiniSeed;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Simulation.Earth;
using Edge.Simulation.Faults;
using Edge.Simulation.Stations;
using Edge.Station;
using Edge.Station.Storage;
using Edge.Station.Timing;

namespace Edge.Benchmarks.Growth.Inputs;

/// <summary>A simulated deployment in the folder <c>campaign</c>, with its array's tables beside it.</summary>
internal sealed class Campaign
{
    private const double EventIntervalS = 60;

    private readonly Network network;
    private readonly Deployment deployment;

    public Campaign(Network network)
    {
        Tables.WriteArray(network);
        (this.network, deployment) = (network, Deployment.Create("campaign", network.Inventory, Network.Model));
    }

    /// <summary>A year's events, and each station's health.</summary>
    public Campaign WithCatalogue(int events) => WithCatalogue(network.Events(events, Tables.YearS));

    /// <summary>A file for every channel and day after the first. Each holds only a minute, to spare the disk.</summary>
    public Campaign WithDayFiles(int days)
    {
        var (layout, random) = (new SdsLayout(deployment.ArchivePath), new Random(4));
        double[] noise = [.. Enumerable.Range(0, 60 * Network.RateHz).Select(_ => (double)random.Next(8))];
        foreach (var trace in
            from site in network.Inventory.Sites
            from channel in SimulatedSensor.Channels(Network.RateHz)
            from day in Enumerable.Range(1, days)
            select new Trace(
                new ChannelId(site.Station, "", channel.Code), Seismicity.Start.AddSeconds(day * Tables.DayS), Network.RateHz,
                noise))
        {
            string path = layout.PathTo(trace.Channel, SdsLayout.DayOf(trace.Start));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var file = File.Create(path);
            MiniSeedWriter.Write(file, trace);
        }

        return this;
    }

    /// <summary>A recording of an event a minute in <c>campaign/archive</c>, and those events in the catalogue.</summary>
    public Campaign WithRecording(int minutes)
    {
        var events = SmallEvents(minutes);
        using var archive = new SdsArchive(deployment.ArchivePath, Console.Error.WriteLine);
        foreach (var run in Record(events, minutes))
        {
            foreach (var (channel, counts) in run.Channels.Zip(run.Counts))
                archive.Append(new Trace(channel, run.Start, run.RateHz, Array.ConvertAll(counts, count => (double)count)));
        }

        return WithCatalogue(events);
    }

    /// <summary>What the firmware of an array's only station writes to its card, in <c>card.img</c>.</summary>
    public void WriteCard(int minutes)
    {
        var id = network.Inventory.Sites.Single().Station;
        CodePair[] channels = [.. SimulatedSensor.Channels(Network.RateHz).Select(channel => new CodePair("", channel.Code))];
        var settings = new StationSettings(
            new CodePair(id.Network, id.Code), channels, new SampleRate(Network.RateHz, 1), deployment.Keys.AddCard(id));
        var card = new MemoryCard();
        card.BeginWrite(Sector.Label, CardLabel.For(settings));
        var firmware = new Datalogger(settings, card, new FaultyLink(new Random(5), baud: 0), Seismicity.Start.UnixNanoseconds);
        foreach (var run in Record(SmallEvents(minutes), minutes))
        {
            for (int i = 0; i < run.Length; i++)
            {
                firmware.Add([run.Counts[0][i], run.Counts[1][i], run.Counts[2][i]]);
                while (firmware.Transmit())
                {
                }
            }
        }

        File.WriteAllBytes("card.img", card.Image());
    }

    /// <summary>None so large as to clip, or to hide the next.</summary>
    private List<SimulatedEvent> SmallEvents(int minutes) => network.Events((int)(60 * minutes / EventIntervalS), 60 * minutes)
        .ConvertAll(quake => quake with { Magnitude = Math.Min(quake.Magnitude, 2) });

    private IEnumerable<SampleRun> Record(List<SimulatedEvent> events, int minutes) =>
        new SyntheticArray([.. network.Inventory.Sites.Select(site => new SimulatedSite(site, Network.RateHz))], Network.Model, 6)
            .Record(events, TimeWindow.Around(Seismicity.Start, 0, 60 * minutes));

    private Campaign WithCatalogue(List<SimulatedEvent> events)
    {
        using var catalogue = Catalogue.Open(deployment.CataloguePath, isDurable: false);
        catalogue.InTransaction(() =>
        {
            foreach (var earthquake in network.Catalogue(events))
                catalogue.Save(earthquake);
        });
        var lastDay = new Coverage([TimeWindow.Around(events[^1].Origin.Time, Tables.DayS, 0)]);
        catalogue.Records.Save(
            network.Inventory.Sites.Select(site => new HealthRecord(site.Station) { Heard = lastDay.End, Coverage = lastDay }));
        return this;
    }
}
