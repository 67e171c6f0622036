using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Tests.Commands.Events.Velocities;

/// <summary>A deployment whose catalogue was located in a wrong model, with no delays.</summary>
public sealed class AdoptCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly LayeredSurvey survey = new(events: 30);

    public AdoptCommandTests()
    {
        var deployment = Deployment.Create(Folder, survey.Inventory, LayeredSurvey.Guess);
        File.WriteAllText(deployment.SettingsPath, "version = 1\n[tcp]\nlisten = \"127.0.0.1:0\"\n");
        File.AppendAllText(deployment.ModelPath, "# From a refraction profile\n");
        var locator = new Locator(new Medium(deployment.Earth), maxDepthKm: 100);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        foreach (var (number, picked) in survey.Events.Index())
        {
            var origin = locator.Locate(picked.Observations, null, LocationMethod.Geiger).Origin;
            catalogue.Save(new Earthquake($"e{number}", origin) { Magnitude = new Magnitude(1.5, "ML") });
        }
    }

    private string Folder => scratch.PathTo("campaign");

    private string Result => scratch.PathTo("minimum");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_catalogue_is_relocated_and_the_former_model_can_be_taken_back()
    {
        string former = File.ReadAllText(Path.Combine(Folder, "model.csv")), kept = Path.Combine(Folder, "models", "1");
        double formerMissKm = MedianMissKm();
        Assert.InRange(formerMissKm, 0.5, 5);
        Assert.Equal(0, (await Seisedge.RunAsync("velocity", Folder, "--out", Result)).Status);
        Assert.Equal(0, (await Seisedge.RunAsync("adopt", Folder, Result)).Status);
        AssertRelocated();
        Assert.Equal(former, File.ReadAllText(Path.Combine(kept, "model.csv")));

        var refused = await Seisedge.RunAsync("adopt", Folder, kept);
        Assert.Equal(2, refused.Status);
        Assert.Contains("--force", refused.Error);
        Assert.Equal(0, (await Seisedge.RunAsync("adopt", Folder, kept, "--force")).Status);
        Assert.Empty(Deployment.Open(Folder).Earth.Delays);
        Assert.Equal(formerMissKm, MedianMissKm(), 0.2);
    }

    [Fact]
    public async Task What_a_template_detected_shapes_no_model_and_moves_with_the_template()
    {
        var template = Events()[0];
        using (var catalogue = Catalogue.Open(Path.Combine(Folder, Deployment.CatalogueName)))
        {
            var origin = template.Origin with { Time = template.Origin.Time.AddSeconds(50), Method = OriginMethod.Template };
            catalogue.Save(new Earthquake("detected", origin) { Match = new TemplateMatch(template.Id, 0.9, -1) });
        }

        Assert.Contains("30 events are located", (await Seisedge.RunAsync("velocity", Folder, "--out", Result)).Output);
        await Seisedge.RunAsync("adopt", Folder, Result);
        var (moved, detected) = (Events()[0].Origin, Events()[1]);
        Assert.NotEqual(template.Origin.DepthKm, moved.DepthKm);
        Assert.Equal(("detected", 0.9, 50), (detected.Id, detected.Match!.Correlation, detected.Origin.Time - moved.Time));
        Assert.Equal((moved.Epicentre, moved.DepthKm), (detected.Origin.Epicentre, detected.Origin.DepthKm));
    }

    [Fact]
    public async Task A_running_gateway_takes_the_model_up()
    {
        using var gateway = new RunningGateway(Folder);
        await gateway.EndpointAsync();
        await Seisedge.RunAsync("velocity", Folder, "--out", Result);
        Assert.Equal(0, (await Seisedge.RunAsync("adopt", Folder, Result)).Status);
        await gateway.UntilLoggedAsync("30 events are relocated");
        AssertRelocated();
        Assert.Equal(0, (await gateway.StopAsync()).Status);
    }

    [Fact]
    public async Task An_adoption_that_was_cut_short_holds_and_is_finished_by_the_next_gateway()
    {
        Deployment.Open(Folder).Models.Offer(new EarthModel(LayeredSurvey.Crust) { Delays = survey.Delays });
        var earth = Deployment.Open(Folder).Earth;
        Assert.Equal(LayeredSurvey.Crust.Nodes, earth.Velocities.Nodes);
        Assert.Equal(survey.Delays, earth.Delays);

        using var gateway = new RunningGateway(Folder);
        await gateway.UntilLoggedAsync("30 events are relocated");
        AssertRelocated();
        Assert.Equal(LayeredSurvey.Crust.Nodes, ModelTable.Read(Path.Combine(Folder, "model.csv")).Nodes);
    }

    [Theory]
    [InlineData("top_km,vp\n0,5800", "station,p_delay_s\nS1,0.1", "line 2")]
    [InlineData("top_km,vp\n0,5.8", "station,p_delay_s\nS1,slow", "line 2")]
    [InlineData("top_km,vp\n0,5.8", "station,p_delay_s\nELSE,0.1", "none of these stations")]
    [InlineData("top_km,vp\n0,3", "station,p_delay_s\nS1,0.1", "median residual")]
    public async Task A_bad_model_changes_nothing(string model, string delays, string cause)
    {
        var outcome =
            await Seisedge.RunAsync("adopt", Folder, scratch.Write("m.csv", model), "--delays", scratch.Write("d.csv", delays));
        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(LayeredSurvey.Guess.Nodes, Deployment.Open(Folder).Model.Nodes);
        Assert.False(Directory.Exists(Path.Combine(Folder, "models")));
    }

    [Fact]
    public async Task Joint_hypocentres_become_the_preferred_origins()
    {
        string truth = scratch.PathTo("truth.csv");
        ModelTable.Write(truth, LayeredSurvey.Crust);
        Assert.Equal(2, (await Seisedge.RunAsync("jhd", Folder, "--out", Folder)).Status);
        Assert.Equal(0, (await Seisedge.RunAsync("jhd", Folder, "--model", truth, "--out", Result)).Status);
        AssertRelocated();
        Assert.Contains("joint_hypocentres", File.ReadAllText(Path.Combine(Folder, "catalog.xml")));
    }

    private IReadOnlyList<Earthquake> Events()
    {
        using var catalogue = Catalogue.Open(Path.Combine(Folder, Deployment.CatalogueName));
        return catalogue.Events(TimeWindow.Always);
    }

    private double MedianMissKm() =>
        Events().Zip(survey.Sources).Median(pair => PaperArray.MissKm(pair.First.PreferredOrigin, pair.Second));

    private void AssertRelocated()
    {
        Assert.InRange(MedianMissKm(), 0, 0.25);
        Assert.Equal(
            survey.Events.Select((_, number) => ($"e{number}", 1.5)), Events().Select(one => (one.Id, one.Magnitude!.Value)));
        Assert.All(Results.Read(Folder, "events.csv").Zip(Events()), pair =>
            Assert.Equal(pair.Second.PreferredOrigin.DepthKm, pair.First.Number("depth_km"), 0.001));
    }
}
