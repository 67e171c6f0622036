using System.Xml.Linq;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Simulation.Demo;

namespace Edge.Cli.Tests.Commands.Studies.Report;

public sealed class ReportCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new(inMemory: true);

    private string Folder => scratch.PathTo("campaign");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Summary_gives_back_what_the_campaign_was_made_with()
    {
        PaperCampaign.Create(Folder, events: 300);

        var page = await ReportAsync();

        string summary = Text(page, "summary");
        Assert.Contains("The array has 4 stations", summary);
        Assert.Contains("are 80 % complete at the 2 stations that recorded", summary);
        Assert.Contains("300 earthquakes", summary);
        Assert.Contains("0.20 km in epicentre and 0.50 km in depth", summary);
        Assert.Matches(@"b-value of (0\.[89]|1\.[01])", summary);
        Assert.Matches(@"Vp/Vs is 1\.(799|80)", summary);
        Assert.Contains("24 events: normal", summary);
        Assert.DoesNotContain("synthetic", page.Value, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("no data from FJ.ONE and FJ.THREE", Text(page, "array"));
        Assert.Matches(@"dips 4[456]°", Text(page, "seismicity"));
        Assert.Contains("leaves out 6 unconstrained", Text(page, "mechanisms"));
        Assert.Contains("one of normal faulting", Text(page, "stress"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(11)]
    public async Task Part_with_too_few_data_says_why_and_the_rest_appears(int events)
    {
        PaperCampaign.Create(Folder, events);

        var page = await ReportAsync();

        Assert.Contains("Too few data: an inversion for stress needs 8 constrained mechanisms", Text(page, "stress"));
        Assert.Contains("Too few data", Text(page, "magnitudes"));
        Assert.Contains("Magnitudes in time", Text(page, "magnitudes"));
        Assert.Contains("Vp/Vs is 1.", Text(page, "vpvs"));
        Assert.Matches("too few for .*Stress", Text(page, "summary"));
    }

    [Fact]
    public async Task Empty_deployment_has_every_section()
    {
        Deployment.Create(Folder);

        var page = await ReportAsync();

        Assert.Equal(12, page.Descendants("section").Count());
        Assert.Contains("the archive holds no waveforms", Text(page, "array"));
        Assert.Contains("the catalogue holds no earthquake", Text(page, "seismicity"));
        Assert.False(File.Exists(Path.Combine(Folder, Deployment.CatalogueName)));
    }

    [Fact]
    public async Task Station_zone_or_title_named_as_a_script_stays_text()
    {
        const string Name = "</svg></title><script>alert('&')</script>";
        var deployment = PaperCampaign.Create(Folder, events: 30, firstCode: "<script>");
        File.AppendAllText(
            deployment.SettingsPath, $"[[zone]]\nname = \"{Name}\"\nlatitude = -17\nlongitude = 180\nradius_km = 9\n");

        var page = await ReportAsync("--title", $"\"\u0001{Name}");

        Assert.Contains("FJ.<script>", Text(page, "stations"));
        Assert.Contains($"The most active zone is {Name}", Text(page, "zones"));
        Assert.Contains(page.Descendants("text"), label => label.Value == "<script>");
        Assert.EndsWith(Name, page.Descendants("h1").Single().Value);
    }

    [Fact]
    public async Task No_secret_or_address_is_shown()
    {
        var deployment = PaperCampaign.Create(Folder, events: 0);
        scratch.Write("campaign/hush.token", "hush-hush-hush-hush-hush-hush-hush");
        File.WriteAllText(deployment.SettingsPath, """
            version = 1 # hush
            [web]
            listen = "127.0.0.1:0"
            token_file = "hush.token"
            [[alert]]
            name = "felt"
            to = "https://hush.example.org/hush?key=hush"
            min_magnitude = 2.5
            [[alert]]
            name = "quiet"
            on = "silence"
            to = "mqtt://hush:hush@hush.example.org/hush"
            """);

        var page = await ReportAsync();

        Assert.Contains("felt (events from magnitude 2.5) and quiet (silent stations)", Text(page, "settings"));
        Assert.DoesNotContain("hush", $"{page}");
        Assert.DoesNotContain(scratch.Root, $"{page}");
    }

    [Fact]
    public async Task Demo_is_called_synthetic_but_not_its_stations_alone()
    {
        Deployment.Create(Folder, new DemoScenario().Inventory);
        Assert.DoesNotContain("synthetic", Text(await ReportAsync(), "summary"));

        scratch.Write("campaign/truth.csv", "event_id\n");
        Assert.Contains("These data are synthetic", Text(await ReportAsync(), "summary"));
    }

    [Fact]
    public async Task Running_gateway_is_not_waited_for_and_its_unfinished_events_are_left_out()
    {
        var deployment = PaperCampaign.Create(Folder, events: 3);
        using var held = deployment.Lock();
        using var writer = Catalogue.Open(deployment.CataloguePath);
        writer.Save(SampleEvents.Bare("early") with { IsPreliminary = true });

        writer.InTransaction(() =>
        {
            writer.Save(SampleEvents.Bare("uncommitted"));
            Assert.Contains("holds 3 earthquakes", Text(Task.Run(() => ReportAsync()).Result, "summary"));
        });

        Assert.Contains("holds 4 earthquakes", Text(await ReportAsync(), "summary"));
    }

    [Theory]
    [InlineData("campaign/stations.csv", "is not named as a page")]
    [InlineData("campaign", "must name a file")]
    [InlineData("campaign/model.csv/report.html", "this is a file, not a folder")]
    public async Task Out_that_is_no_place_for_a_page_is_refused(string name, string reason)
    {
        Deployment.Create(Folder);

        var outcome = await Seisedge.RunAsync("report", Folder, "--out", scratch.PathTo(name));

        Assert.Equal(2, outcome.Status);
        Assert.Contains(reason, outcome.Error);
        Assert.Empty(Deployment.Open(Folder).Inventory.Sites);
    }

    private static string Text(XElement page, string id) =>
        page.Descendants().Single(element => element.Attribute("id")?.Value == id).Value.Replace('\u00a0', ' ');

    /// <summary>Every report is well formed, runs nothing, and refers to nothing outside itself.</summary>
    private async Task<XElement> ReportAsync(params string[] options)
    {
        string path = scratch.PathTo("pages/report.html");
        var outcome = await Seisedge.RunAsync(["report", Folder, "--out", path, .. options]);
        Assert.True(outcome.Status == 0, outcome.Error);

        string markup = await File.ReadAllTextAsync(path);
        Assert.DoesNotMatch(@"<script|<link|<img|<iframe|://|url\(|@import| src=| on\w+=|href=""[^#]|NaN|Infinity", markup);
        return XElement.Parse(markup);
    }
}
