using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Ingest;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;
using Edge.Station.Link.Messages;
using Edge.Station.Security;

namespace Edge.Cli.Tests.Survival;

[Collection(nameof(Recording))]
public sealed class UnattendedTests(Recording recording) : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_running_gateway_shows_its_health_logs_in_JSON_and_sends_its_alerts()
    {
        var deployment = recording.Deploy(scratch.PathTo("deployment"), """
            web.listen = "127.0.0.1:0"
            [[zone]]
            name = "Lucania"
            latitude = 40.5
            longitude = 16
            radius_km = 200
            """);
        using var gateway = new RunningCommand("run", deployment.Folder, "--json-log");
        await gateway.UntilLoggedAsync("\"listening\"");
        using var link = Send(IPEndPoint.Parse((string)Logged(gateway, "listening")["endpoint"]), recording.Frames);
        await gateway.UntilLoggedAsync("alert_delivered");
        await gateway.UntilAsync(() => Status.Read(deployment, WallClock.Now).Stations.All(
            station => station.Channels is [{ Noise.Count: > 0 }, ..] && station.CardPercent is not null));

        using var web = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        web.BaseAddress = new Uri((string)Logged(gateway, "serving_web")["address"]);
        var station = JsonNode.Parse(await web.GetStringAsync("health"))["stations"][0];
        Assert.Equal(("locked", 0), ((string)station["clock"], (int)station["gaps"]));
        Assert.Equal(("ok", "full"), ((string)station["channels"][0]["state"], (string)station["channels"][0]["response"]));
        string metrics = await web.GetStringAsync("metrics");
        Assert.Contains($"seisedge_station_silent{{station=\"{station["station"]}\"}} 0\n", metrics);
        Assert.Contains("seisedge_channel_noise_db{", metrics);
        Assert.Contains("Peterson high", (await Seisedge.RunAsync("status", deployment.Folder)).Output);
        var printed = await Seisedge.RunAsync("status", deployment.Folder, "--json");
        Assert.Equal(6, JsonNode.Parse(printed.Output)["stations"].AsArray().Count);

        Assert.Equal((0, ""), ((await gateway.StopAsync()).Status, gateway.Output));
        Assert.InRange((double)Logged(gateway, "event_revised")["latitude"], 39, 42);
        Assert.Equal("Lucania", (string)Logged(gateway, "event_revised")["zone"]);
        Assert.Contains(recording.Hook.Taken, post => post.Key == (string)Logged(gateway, "alert_delivered")["alert"]);
    }

    [FactOnLinux]
    public async Task A_backup_made_while_the_gateway_runs_holds_all_that_was_acknowledged()
    {
        var (deployment, copy) = (recording.Deploy(scratch.PathTo("deployment")), scratch.PathTo("copy"));
        using var gateway = new RunningGateway(deployment.Folder);
        using var link = Send(await gateway.EndpointAsync(), recording.Frames);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        var last = recording.Frames[^1];
        Assert.Equal(0, (await Seisedge.RunAsync("backup", deployment.Folder, "--to", copy)).Status);
        await gateway.UntilAsync(() => catalogue.Journal.Frames().Exists(entry => entry.Frame.SequenceEqual(last.Bytes))
            || catalogue.Journal.Received(last.Header.Address).Exists(run => run.End > last.Header.Sequence));
        File.Delete(deployment.Keys.PathTo(last.Sender.Id));
        Assert.Equal(0, (await Seisedge.RunAsync("backup", deployment.Folder, "--to", copy)).Status);

        using var restored = new RunningGateway(copy);
        await restored.EndpointAsync();
        Assert.Equal(0, (await restored.StopAsync()).Status);
        recording.Uninterrupted.Remains.AssertSame(Remains.Of(Deployment.Open(copy)));
        Assert.Equal(deployment.Keys.Stations, Deployment.Open(copy).Keys.Stations);
        Assert.Contains("unused backup", (await Seisedge.RunAsync("backup", deployment.Folder, "--to", copy)).Error);
    }

    [Theory]
    [InlineData("deployment/inner", "within the deployment")]
    [InlineData(".", "neither empty nor")]
    public async Task A_backup_overwrites_nothing_else(string to, string cause)
    {
        var outcome = await Seisedge.RunAsync(
            "backup", recording.Deploy(scratch.PathTo("deployment")).Folder, "--to", scratch.PathTo(to));
        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public async Task Data_stamped_years_ahead_are_set_aside_and_live_processing_goes_on()
    {
        var run = recording.Runs[0] with { Start = SeismicTime.Parse("2100-01-01T00:00:00Z") };
        var (deployment, log) = await ProcessAfterAsync(run);

        using SdsArchive archive = new(deployment.ArchivePath), ahead = new(deployment.AheadPath);
        var window = new TimeWindow(run.Start, run.End);
        Assert.Contains("set aside", log);
        Assert.Empty(archive.Read(run.Channels[0].Station, window));
        Assert.Equal(
            run.Counts[0].Select(counts => (double)counts),
            ahead.Read(run.Channels[0].Station, window).Single(trace => trace.Channel == run.Channels[0]).Samples.ToArray());
    }

    [Fact]
    public async Task Data_stamped_days_ahead_are_archived_and_do_not_hold_up_the_catalogue()
    {
        var run = recording.Runs[0] with { Start = SeismicTime.FromDateTime(DateTime.UtcNow.Date.AddDays(3)) };
        var (deployment, _) = await ProcessAfterAsync(run);

        using var archive = new SdsArchive(deployment.ArchivePath);
        Assert.NotEmpty(archive.Read(run.Channels[0].Station, new TimeWindow(run.Start, run.End)));
    }

    [Fact]
    public async Task A_thousand_stations_are_connected_and_acknowledged_at_once()
    {
        var deployment = recording.Deploy(scratch.PathTo("deployment"));
        byte[] key = new byte[Credentials.KeyBytes];
        var stations = Enumerable.Range(1, 1000).Select(n => new KnownStation(new("XX", $"N{n}"), new(n, key))).ToList();
        foreach (var station in stations)
            File.WriteAllText(deployment.Keys.PathTo(station.Id), $"key {Convert.ToHexString(key)}\ncard {station.Address:x8}\n");
        using var gateway = new RunningGateway(deployment.Folder);
        var endpoint = await gateway.EndpointAsync();

        var links = stations.ConvertAll(_ => Send(endpoint, []));
        foreach (var (station, link) in stations.Zip(links))
        {
            link.Send(station.Frame(0, frame =>
            {
                HealthMessage.Begin(frame, recording.Runs[0].Start.UnixNanoseconds, gaps: 0, picks: 0, framesDropped: 0);
                HealthMessage.End(frame, batteryMillivolts: 12_600, cardPercent: 0, codes: [], channels: [], withLevels: false);
            }));
        }

        await gateway.UntilAsync(() => links.TrueForAll(link => link.Available > 0));
        await gateway.StopAsync();
        links.ForEach(link => link.Dispose());
        Assert.Equal(1000, Status.Read(deployment, WallClock.Now).Stations.Count(station => station.BatteryV == 12.6));
    }

    private static JsonNode Logged(RunningCommand gateway, string kind) => gateway.Error
        .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))
        .First(entry => (string)entry["kind"] == kind);

    private static Socket Send(IPEndPoint endpoint, IEnumerable<StationFrame> frames)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        socket.Connect(endpoint);
        socket.Send([.. frames.SelectMany(frame => frame.Bytes)]);
        return socket;
    }

    /// <summary>Sends a run and then the recording, and waits for an event to become final before stopping.</summary>
    private async Task<(Deployment Deployment, string Log)> ProcessAfterAsync(SampleRun run)
    {
        var deployment = recording.Deploy(scratch.PathTo("deployment"));
        using var gateway = new RunningGateway(deployment.Folder);
        var socket = Send(await gateway.EndpointAsync(), []);
        using var link = new StreamLink(new NetworkStream(socket, ownsSocket: true));
        new VirtualStation(link, () => deployment.Keys.AddCard(run.Channels[0].Station)).Play(run);
        socket.Send([.. recording.Frames.SelectMany(frame => frame.Bytes)]);

        await gateway.UntilAsync(() => gateway.Output.Contains("final", StringComparison.Ordinal));
        return (deployment, (await gateway.StopAsync()).Error);
    }
}
