using System.Net;
using System.Net.Sockets;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Stations;
using Edge.Station.Security;

namespace Edge.Cli.Tests.Commands.Fieldwork.Operation;

public sealed class RunCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly DemoScenario scenario = new();

    private string Folder => scratch.PathTo("campaign");

    public void Dispose() => scratch.Dispose();

    [FactOnLinux]
    public async Task The_samples_of_a_station_on_a_serial_port_are_archived_bit_for_bit()
    {
        using var cable = new PseudoTerminal();
        var deployment = await InitAsync($"[tcp]\nenabled = false\n[[serial]]\npath = \"{cable.PortName}\"");
        var runs = Record(seconds: 30).FindAll(run => run.Channels[0].Station == scenario.Inventory.Sites[0].Station);
        using var gateway = new RunningGateway(Folder);
        await gateway.UntilLoggedAsync(": open");

        using var link = new StreamLink(cable.Stream);
        var station = new VirtualStation(link, () => deployment.Keys.AddCard(runs[0].Channels[0].Station));
        runs.ForEach(station.Play);
        await gateway.UntilAsync(station.Deliver);

        Assert.Equal(0, (await gateway.StopAsync()).Status);
        AssertArchived(deployment, runs);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Stations_over_TCP_locate_a_simulated_event(bool whileModelIsAdopted)
    {
        var deployment = await InitAsync(
            "[tcp]\nlisten = \"127.0.0.1:0\"\n[[zone]]\nname = 'Lucania'\nlatitude = 40.5\nlongitude = 15.8\nradius_km = 80");
        var truth = scenario.Truth[0].Origin;
        var runs = Record(seconds: Math.Ceiling(truth.Time - scenario.Start) + 20);
        using var gateway = new RunningGateway(Folder);
        var endpoint = await gateway.EndpointAsync();

        var links = scenario.Inventory.Sites.ToDictionary(site => site.Station, _ => new StreamLink(Connect(endpoint)));
        var stations = links.ToDictionary(
            link => link.Key, link => new VirtualStation(link.Value, () => deployment.Keys.AddCard(link.Key)));
        var adoption = whileModelIsAdopted ? Seisedge.RunAsync("adopt", Folder, scratch.PathTo("model.csv")) : null;
        await new VirtualArray(id => stations[id]).RunAsync(runs);
        Assert.Equal(0, adoption is null ? 0 : (await adoption).Status);
        await gateway.UntilAsync(() => stations.Values.Count(station => station.Deliver()) == stations.Count);
        links.Values.ToList().ForEach(link => link.Dispose());

        var outcome = await gateway.StopAsync();
        Assert.Equal(0, outcome.Status);
        Assert.Matches("final .* Lucania", outcome.Output);
        AssertArchived(deployment, runs);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        var found = Assert.Single(catalogue.Events(TimeWindow.Around(truth.Time, 1, 1))).Origin;
        Assert.InRange(truth.Epicentre.DistanceKmTo(found.Epicentre), 0, 2);
        Assert.InRange(found.DepthKm - truth.DepthKm, -4, 4);
    }

    [Fact]
    public async Task A_running_gateway_refuses_strangers_and_passes_on_commands()
    {
        var deployment = await InitAsync("[tcp]\nlisten = \"127.0.0.1:0\"");
        var id = scenario.Inventory.Sites[0].Station;
        var run = Record(seconds: 1).First(run => run.Channels[0].Station == id);
        using var gateway = new RunningGateway(Folder);
        using StreamLink link = new(Connect(await gateway.EndpointAsync())), other = new(Connect(await gateway.EndpointAsync()));
        Assert.Equal(2, (await Seisedge.RunAsync("configure", Folder, id.Code, "mode=picks")).Status);

        var card = deployment.Keys.AddCard(id);
        new VirtualStation(other, () => new Credentials(card.Address + 1, card.Key)).Play(run);
        new VirtualStation(other, () => new Credentials(card.Address, [1])).Play(run);
        await gateway.UntilLoggedAsync("no station's card has its address");
        await gateway.UntilLoggedAsync($"not made with the key of {id}");
        Assert.Equal(0, (await Seisedge.RunAsync("configure", Folder, id.Code, "trigger_ratio=4.5")).Status);
        Assert.Equal(0, (await Seisedge.RunAsync("request", Folder, id.Code, "--start", $"{run.Start}")).Status);
        var station = new VirtualStation(link, () => card);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        int polls = 0;
        await gateway.UntilAsync(() =>
        {
            // The station's time crawls while it is owed an answer, or a busy machine would let the options' trial run out.
            if (station.Deliver() || ++polls % 50 == 0)
                station.Play(run = run with { Start = run.End });
            return catalogue.Commands.Next(id) is null;
        });

        var listed = await Seisedge.RunAsync("commands", Folder);
        Assert.Matches($"^{id}: trigger_ratio=4.5: done\\s+{id}: send .*: done\\s+$", listed.Output);
        Assert.Equal(0, (await gateway.StopAsync()).Status);
    }

    private static NetworkStream Connect(IPEndPoint endpoint)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        socket.Connect(endpoint);
        return new NetworkStream(socket, ownsSocket: true);
    }

    private static void AssertArchived(Deployment deployment, List<SampleRun> runs)
    {
        using var archive = new SdsArchive(deployment.ArchivePath);
        foreach (var station in runs.GroupBy(run => run.Channels[0].Station))
        {
            var traces = archive.Read(station.Key, new TimeWindow(station.First().Start, station.Last().End));
            foreach (var (c, channel) in station.First().Channels.Index())
            {
                var trace = Assert.Single(traces, trace => trace.Channel == channel);
                Assert.Equal(station.First().Start, trace.Start);
                Assert.Equal(station.SelectMany(run => run.Counts[c]).Select(counts => (double)counts), trace.Samples.ToArray());
            }
        }
    }

    private List<SampleRun> Record(double seconds) =>
        [.. scenario.Record().TakeWhile(run => run.Start - scenario.Start < seconds)];

    private async Task<Deployment> InitAsync(string links)
    {
        string stations = scratch.PathTo("stations.csv"), model = scratch.PathTo("model.csv");
        StationTable.Write(stations, scenario.Inventory);
        ModelTable.Write(model, scenario.VelocityModel);
        Assert.Equal(0, (await Seisedge.RunAsync("init", Folder, "--stations", stations, "--model", model)).Status);
        File.WriteAllText(Path.Combine(Folder, Deployment.SettingsName), $"version = 1\n{links}\n");
        return Deployment.Open(Folder);
    }
}
