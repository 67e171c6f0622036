using System.Net;
using Edge.Gateway.Deployments;
using Edge.Gateway.Services;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Cli.Tests.Commands.Fieldwork.Operation;

/// <summary>One gateway's SeedLink server stands for a permanent network, and another gateway runs on it.</summary>
public sealed class PermanentStationTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly DemoScenario scenario = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Permanent_stations_are_archived_and_locate_a_simulated_event_and_a_restart_doubles_nothing()
    {
        var truth = scenario.Truth[0].Origin;
        var traces = scenario.Record().TakeWhile(run => run.Start - truth.Time < 20).AsTraces();
        var centre = Create("network", "seedlink.listen = \"127.0.0.1:0\"", traces);
        await using var network = await ServiceHost.StartAsync(centre, NullLogger.Instance);

        // It has the first samples from an earlier run, and so asks for all that followed.
        var campaign = Create("campaign", $"""
            tcp.enabled = false
            web.listen = "127.0.0.1:0"
            [[permanent]]
            server = "{network.SeedLink.Endpoint}"
            streams = [{string.Join(',', traces.Select(trace => $"\"{trace.Channel}\""))}]
            """, traces.Select(trace => trace with { Samples = trace.Samples[..10] }));

        Trace Later(double seconds) => traces[^1] with { Start = traces[^1].End.AddSeconds(seconds), Samples = new double[1] };
        Assert.Equal(await RunAsync(campaign, network, Later(10)), await RunAsync(campaign, network, Later(20)));

        using var catalogue = Catalogue.Open(campaign.CataloguePath);
        var found = Assert.Single(catalogue.Events(TimeWindow.Around(truth.Time, 1, 1))).Origin;
        Assert.InRange(truth.Epicentre.DistanceKmTo(found.Epicentre), 0, 2);
        using var archive = new SdsArchive(campaign.ArchivePath);
        foreach (var sent in traces)
        {
            var kept = archive.Read(sent.Channel.Station, sent.Window).Single(trace => trace.Channel == sent.Channel);
            Assert.Equal(sent.Samples.ToArray(), kept.Samples.ToArray());
        }
    }

    /// <summary>Runs the gateway until it serves a block that is sent live, which follows all that the archive sends.</summary>
    private static async Task<IReadOnlyList<Pick>> RunAsync(Deployment campaign, ServiceHost network, Trace last)
    {
        using var gateway = new RunningGateway(campaign.Folder);
        await gateway.UntilLoggedAsync("receiving by SeedLink 4");
        network.Ring.Add(last);

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        string query = $"{await gateway.WebAddressAsync()}fdsnws/dataselect/1/query?start={last.Start}&end={last.End}";
        await gateway.UntilAsync(() => http.Send(new HttpRequestMessage(HttpMethod.Get, query)).StatusCode == HttpStatusCode.OK);
        Assert.Equal(0, (await gateway.StopAsync()).Status);

        using var catalogue = Catalogue.Open(campaign.CataloguePath);
        return catalogue.Triggers(TimeWindow.Always);
    }

    private Deployment Create(string name, string settings, IEnumerable<Trace> archived)
    {
        var deployment = Deployment.Create(scratch.PathTo(name), scenario.Inventory, scenario.VelocityModel);
        File.WriteAllText(deployment.SettingsPath, $"version = 1\n{settings}\n");
        using var archive = new SdsArchive(deployment.ArchivePath);
        foreach (var trace in archived)
            archive.Append(trace);
        return Deployment.Open(deployment.Folder);
    }
}
