using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Templates;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;

namespace Edge.Gateway.Tests.Pipeline;

public sealed class DetectionRegistrarTests : IEventListener, IDisposable
{
    private const double FirstS = 10;

    private static readonly PaperArray Array = new();

    private readonly ScratchFolder folder = new(inMemory: true);
    private readonly Catalogue catalogue;
    private readonly EventPipeline pipeline;
    private readonly Earthquake first;

    public DetectionRegistrarTests()
    {
        var deployment = Deployment.Create(folder.Root, Array.Inventory, PaperArray.Model);
        catalogue = Catalogue.Open(deployment.CataloguePath);
        pipeline = new EventPipeline(deployment, catalogue, new NoWaveforms(), this, warn: _ => { });
        Trigger(laterS: 0);
        first = Assert.Single(Events);
    }

    private IReadOnlyList<Earthquake> Events => catalogue.Events(TimeWindow.Always);

    [Fact]
    public void Reprocessing_withdraws_no_detection()
    {
        Scan(Repeat(25), Repeat(100));
        var before = Events;

        pipeline.ExpectSamples(TimeWindow.Around(PaperArray.Noon, 0, 300));
        pipeline.Settle(dataHaveEnded: true);

        Assert.Equal(
            [OriginMethod.Network, OriginMethod.Template, OriginMethod.Template], before.Select(each => each.Origin.Method));
        Assert.Equal(SampleEvents.Whole(before), SampleEvents.Whole(Events));
    }

    [Fact]
    public void An_event_that_is_catalogued_is_not_entered_again()
    {
        var named = Assert.Single(Scan(Repeat(0.02)));

        Assert.Equal((first.Id, true), (named.EventId, named.WasKnown));
        Assert.Null(Assert.Single(Events).Match);
    }

    [Fact]
    public void A_detection_that_late_data_locate_keeps_its_id_and_is_not_doubled()
    {
        string id = Assert.Single(Scan(Repeat(100))).EventId;

        Trigger(laterS: 100.1);

        Assert.Equal([first.Id, id], Events.Select(each => each.Id));
        Assert.Equal((OriginMethod.Network, null), (Events[1].Origin.Method, Events[1].Match));
    }

    [Fact]
    public void A_second_scan_keeps_ids_and_takes_out_what_it_no_longer_finds_in_its_span()
    {
        string[] ids = [.. Scan(Repeat(24.99), Repeat(100), Repeat(200)).Select(named => named.EventId)];

        new DetectionRegistrar(catalogue)
            .Enter(TimeWindow.Around(PaperArray.Noon, 0, 150), [Repeat(25.01)], wasSought: _ => true);

        Assert.Equal([first.Id, ids[0], ids[2]], Events.Select(each => each.Id));
    }

    [Fact]
    public void A_scan_with_other_templates_leaves_the_detections_alone()
    {
        Scan(Repeat(100));

        new DetectionRegistrar(catalogue).Enter(TimeWindow.Always, [], wasSought: id => id == "another");

        Assert.Equal(2, Events.Count);
    }

    [Fact]
    public void A_detection_follows_its_templates_multiplet()
    {
        Scan(Repeat(100));

        catalogue.SetMultiplet(first.Id, 4);
        Assert.Equal([4, 4], Events.Select(each => each.Multiplet));
        catalogue.Remove(first.Id);
        Assert.Null(Assert.Single(Events).Multiplet);
    }

    [Fact]
    public void A_new_model_moves_a_detection_with_its_templates_event()
    {
        Scan(Repeat(100));
        var slower = new VelocityModel(VelocityShape.Layers, [new(0, 5.6, 3.2)]);
        var deployment = Deployment.Create(folder.PathTo("slower"), Array.Inventory, slower);

        var revisal = new Revisal(catalogue, new Analyst(deployment, catalogue, new NoWaveforms(), warn: _ => { }));
        while (revisal.Advance())
            Assert.Equal(1, revisal.Relocated);

        var (template, detected) = (Events[0].Origin, Events[1].Origin);
        Assert.NotEqual(first.Origin.DepthKm, template.DepthKm, 0.1);
        Assert.Equal((template.Epicentre, template.DepthKm), (detected.Epicentre, detected.DepthKm));
        Assert.Equal((OriginMethod.Template, first.Id), (detected.Method, Events[1].Match.TemplateId));
        Assert.Equal(100, detected.Time - template.Time, 1e-6);
        Assert.Equal(template.RmsS, detected.RmsS, 1e-6);
    }

    public void Dispose()
    {
        catalogue.Dispose();
        folder.Dispose();
    }

    void IEventListener.Hear(Revision revision, Earthquake earthquake) => Assert.NotEqual(Revision.Withdrawn, revision);

    private List<NamedDetection> Scan(params Detection[] found) =>
        new DetectionRegistrar(catalogue).Enter(TimeWindow.Always, found, wasSought: _ => true);

    private Detection Repeat(double laterS)
    {
        var signature = EventSignature.Cut(first.Origin, new NoWaveforms());
        var template = new Template(ComparedEvent.Of(first, signature), null, signature, []);
        var stations = Array.Inventory.Sites.Select(site => new StationFit(site.Station, 0.6, 0));
        return new Detection(template, template.Time.AddSeconds(laterS), 0.6, 20, 10, -1, [.. stations]);
    }

    private void Trigger(double laterS)
    {
        foreach (var seen in Array.Observe(Array.Source(3, 3, 8, FirstS + laterS)))
        {
            pipeline.ExpectTrigger(seen.Pick.Time);
            catalogue.AddTrigger(seen.Pick);
        }

        pipeline.Settle(dataHaveEnded: true);
    }
}
