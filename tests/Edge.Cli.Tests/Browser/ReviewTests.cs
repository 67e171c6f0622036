using System.Net;
using System.Text.Json.Nodes;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Cli.Tests.Browser;

[Collection(nameof(RecordedSwarm))]
public sealed class ReviewTests(RecordedSwarm swarm) : IDisposable
{
    private readonly Deployment deployment = swarm.Copy();
    private RunningConsole view;

    private RunningConsole View => view ??= new RunningConsole("view", deployment.Folder);

    private string Best => $"events/{swarm.Best.Id}";

    public void Dispose() => view?.Dispose();

    [Fact]
    public async Task Reprocessing_never_overwrites_an_analysts_work()
    {
        var (rejected, picks) = (swarm.Events.First(other => other != swarm.Best), await PicksAsync());
        picks.RemoveAt(0);
        var reviewed = await ReviewAsync(Best, "confirmed", picks);
        await ReviewAsync($"events/{rejected.Id}", "rejected");

        var events = Reprocess();

        Assert.Equal($"{reviewed}", $"{await View.JsonAsync(Best)}");
        Assert.Equal(swarm.Events.Except([rejected]).Select(each => each.Id), events.Select(each => each.Id));
        Assert.Equal("confirmed", Results.Read(deployment.Folder, "events.csv").Single(row => row.Id == swarm.Best.Id)["review"]);
        Assert.Contains("<evaluationMode>manual", File.ReadAllText(Path.Combine(deployment.Folder, "catalog.xml")));
        var listed = (await View.JsonAsync("events?status=rejected"))["events"].AsArray();
        Assert.Equal(rejected.Id, (string)Assert.Single(listed)["id"]);
    }

    [Fact]
    public async Task A_confirmed_event_stays_when_the_analysis_no_longer_finds_it()
    {
        await ReviewAsync(Best, "confirmed");
        using (var catalogue = Catalogue.Open(deployment.CataloguePath))
            catalogue.InTransaction(() => catalogue.Triggers(TimeWindow.Always).ToList().ForEach(catalogue.RemoveTrigger));

        Assert.Equal((swarm.Best.Id, Review.Confirmed), Reprocess().Select(each => (each.Id, each.Review)).Single());
    }

    [Fact]
    public async Task Discarding_a_review_brings_the_automatic_solution_back()
    {
        var (automatic, picks) = (await View.JsonAsync(Best), await PicksAsync());
        picks[0]["after_s"] = (double)picks[0]["after_s"] - 0.1;
        var revised = await ReviewAsync(Best, "revised", picks);

        var restored = await View.JsonAsync($"{Best}/review", HttpMethod.Delete);

        Assert.NotEqual($"{automatic["origins"][0]}", $"{revised["origins"][0]}");
        Assert.Equal($"{automatic["origins"][0]}", $"{revised["origins"][1]}");
        Assert.Equal($"{automatic}", $"{restored}");
    }

    [Fact]
    public async Task Viewing_leaves_the_reviews_in_the_exported_tables()
    {
        await ReviewAsync(Best, "rejected");

        await View.StopAsync();

        Assert.Equal(swarm.Events.Count - 1, Results.Read(deployment.Folder, "events.csv").Count);
    }

    [Theory]
    [InlineData("station", "\"NOWHERE\"", "no coordinates for NOWHERE")]
    [InlineData("phase", "\"Lg\"", "must be P or S")]
    [InlineData("after_s", "1e300", "after_s must be from")]
    [InlineData("after_s", "100", "S pick is not after the P")]
    [InlineData("weight_class", "9", "weight_class must be from 0 to 4")]
    [InlineData("polarity", "\"sideways\"", "JSON")]
    public async Task A_senseless_pick_is_refused_and_nothing_is_stored(string field, string value, string cause)
    {
        var picks = await PicksAsync();
        picks.First(pick => (string)pick["phase"] == "P")[field] = JsonNode.Parse(value);

        using var answer = await View.SendAsync(
            HttpMethod.Put, $"{Best}/review", new JsonObject { ["verdict"] = "revised", ["picks"] = picks });

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains(cause, await answer.Content.ReadAsStringAsync());
        Assert.Equal("automatic", (string)(await View.JsonAsync(Best))["event"]["status"]);
    }

    private async Task<JsonArray> PicksAsync() =>
        [.. (await View.JsonAsync(Best))["arrivals"].AsArray().Select(arrival => arrival["pick"].DeepClone())];

    private Task<JsonNode> ReviewAsync(string path, string verdict, JsonArray picks = null) =>
        View.JsonAsync($"{path}/review", HttpMethod.Put, new JsonObject { ["verdict"] = verdict, ["picks"] = picks });

    /// <summary>As late data would have it done.</summary>
    private List<Earthquake> Reprocess()
    {
        const long MinuteNs = 60 * SeismicTime.NanosecondsPerSecond;
        using (var catalogue = Catalogue.Open(deployment.CataloguePath))
        {
            foreach (var earthquake in swarm.Events)
                catalogue.MarkPending(new SeismicTime(earthquake.Origin.Time.UnixNanoseconds / MinuteNs * MinuteNs));
        }

        using var observatory = new Observatory(deployment, new Live.SimulatedField(), NullLogger.Instance);
        observatory.Conclude();
        observatory.Export();
        using var stored = new CatalogueReader(deployment.CataloguePath);
        return stored.Events();
    }
}
