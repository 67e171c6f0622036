using System.Text;
using System.Text.Json.Nodes;
using Edge.Formats.Conversion;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Services.Fdsn;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Tests.Ingest;
using Edge.Seismology.Events;

namespace Edge.Gateway.Tests.Alerts;

public sealed class NamedZoneTests : IDisposable
{
    private const string Name = "Val d'Agri, <upper>";

    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly Deployment deployment;

    /// <summary>In the zone; 2 km north of it; 4 km north; and in the town within it.</summary>
    private readonly Earthquake[] events =
    [
        .. new[] { 40.9, 41.02, 41.04, 40.5 }.Select(
            (latitudeDeg, n) => new Earthquake($"e{n}", new Origin(WallClock.Now, new(latitudeDeg, 15.5), 5))),
    ];

    public NamedZoneTests()
    {
        Deployment.Create(scratch.Root);
        scratch.Write("zones.geojson", $$$"""
            {"type": "Feature", "properties": {"Name": "{{{Name}}}"},
             "geometry": {"type": "Polygon", "coordinates": [[[15, 40], [16, 40], [16, 41], [15, 41], [15, 40]]]}}
            """);
        scratch.Write("seisedge.toml", $$"""
            version = 1
            [zones]
            border_km = 3
            [[zone]]
            name = "town"
            latitude = 40.5
            longitude = 15.5
            radius_km = 5
            [[alert]]
            name = "a"
            to = "http://127.0.0.1/"
            zone = "{{Name}}"
            """);
        deployment = Deployment.Open(scratch.Root);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_rule_watches_a_zone_of_the_file_and_its_alerts_name_each_events_zone()
    {
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        _ = new Caretaker(deployment, catalogue, new NoWaveforms(), new HealthWatch(catalogue.Records), new Bench());
        Array.ForEach(events, catalogue.Save);

        var bodies = catalogue.Alerts.Waiting("a").ConvertAll(alert => JsonNode.Parse(alert.Body));
        Assert.Equal([Name, "town"], bodies.Select(body => (string)body["zone"]));
        Assert.EndsWith($"in zone {Name}", (string)bodies[0]["text"]);
    }

    [Fact]
    public void The_table_and_the_QuakeML_name_it_too()
    {
        deployment.Export(events);

        string[] expected = [Name, Name, null, "town"];
        Assert.Equal(expected, EventTable.Read(scratch.PathTo("events.csv")).Events.Select(e => e.Zone));
        Assert.Equal(
            expected, QuakeMlReader.Read(new Input(scratch.PathTo("catalog.xml"), Assert.Fail)).Events.Select(e => e.Zone));
    }

    [Theory]
    [InlineData("text", "|Val d'Agri, <upper>\n")]
    [InlineData("xml", ">Val d'Agri, &lt;upper&gt;<")]
    public async Task So_does_the_FDSN_event_service(string format, string expected)
    {
        using (var catalogue = Catalogue.Open(deployment.CataloguePath))
            Array.ForEach(events, catalogue.Save);
        var service = new EventService(deployment.CataloguePath, new(deployment.ArchivePath), deployment.Settings.Zonation);

        using var body = new MemoryStream();
        await service.Ask(new Query(service.Parameters, [("format", format), ("eventid", "e1")]), default)
            .WriteAsync(body, default);

        Assert.Contains(expected, Encoding.UTF8.GetString(body.ToArray()));
    }
}
