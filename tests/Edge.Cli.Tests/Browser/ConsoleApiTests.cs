using System.Net;
using System.Xml.Linq;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Browser;

[Collection(nameof(RecordedSwarm))]
public sealed class ConsoleApiTests(RecordedSwarm swarm) : IDisposable
{
    private readonly ScratchFolder scratch = new(inMemory: true);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Every_documented_address_has_a_summary_and_answers()
    {
        using var view = new RunningConsole("view", swarm.Copy().Folder);
        var (origin, paths) = (swarm.Best.Origin, (await view.JsonAsync("openapi.json"))["paths"].AsObject());
        string station = $"{origin.Arrivals.MinBy(arrival => arrival.DistanceKm).Pick.Station}";

        var operations = paths.SelectMany(path => path.Value.AsObject());
        Assert.All(operations, operation => Assert.NotEmpty((string)operation.Value["summary"]));
        Assert.InRange(paths.Count, 25, 40);
        foreach (string path in paths.Where(path => path.Value["get"] is not null).Select(path => path.Key["/api/".Length..]))
        {
            string filled = path.Replace("stations/{id}", $"stations/{station}").Replace("{id}", swarm.Best.Id)
                .Replace("{name}", "catalog.xml").Replace("{number}", "1").Replace("{zoom}/{x}/{y}", "1/0/0");
            using var answer = await view.SendAsync(
                HttpMethod.Get, $"{filled}?station={station}&reference={origin.Time}&from_s=0&to_s=9&cut=0.8");
            string text = await answer.Content.ReadAsStringAsync();

            // So few events give no b-value.
            Assert.True(answer.IsSuccessStatusCode != (path == "catalogue/magnitudes.svg"), text + view.Error);
            if (answer.IsSuccessStatusCode && path.EndsWith(".svg", StringComparison.Ordinal))
                Assert.DoesNotContain("NaN", $"{XElement.Parse(text)}");
        }
    }

    [Fact]
    public async Task A_station_is_the_same_alone_as_in_the_list()
    {
        using var view = new RunningConsole("view", swarm.Copy().Folder);

        var rows = (await view.JsonAsync("stations")).AsArray();

        Assert.Contains(rows, row => row["data_end"] is not null);
        foreach (var row in rows)
            Assert.Equal($"{row}", $"{await view.JsonAsync($"stations/{row["id"]}")}");
    }

    /// <summary>SEISEDGE_CONSOLE_EVENTS sets the number, and SEISEDGE_CONSOLE_FOLDER keeps them for a look.</summary>
    [Fact]
    public async Task A_large_catalogue_comes_in_pages_and_follows_each_change()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("SEISEDGE_CONSOLE_EVENTS") ?? "4000", null);
        string folder = Environment.GetEnvironmentVariable("SEISEDGE_CONSOLE_FOLDER") ?? scratch.Root;
        var deployment = Deployment.Create(folder, swarm.Copy().Inventory);
        var (random, (latitude, longitude)) = (new Random(3), swarm.Best.Origin.Epicentre);
        using var catalogue = Catalogue.Open(deployment.CataloguePath, isDurable: false);
        var numbers = Enumerable.Range(0, count).ToList();
        catalogue.InTransaction(() => numbers.ForEach(number => catalogue.Save(SampleEvents.Full($"{number}") with
        {
            Origin = SampleEvents.Full("").Origin with
            {
                Time = SampleEvents.Time.AddSeconds(300 * number),
                Epicentre = new(latitude + 0.3 * random.NextDouble(), longitude + 0.3 * random.NextDouble()),
                DepthKm = 15 * random.NextDouble(),
            },
            IsPreliminary = false,
            Magnitude = new(number == 7 ? 7 : Math.Round(-Math.Log10(random.NextDouble()), 1), "ML"),
        })));
        using var view = new RunningConsole("view", deployment.Folder);

        var (page, map) = (await view.JsonAsync("events?offset=50&limit=50"), await view.JsonAsync("epicentres"));
        catalogue.Remove($"{count - 1}");

        Assert.Equal((count, 50, $"{count - 51}"),
            ((int)page["total"], page["events"].AsArray().Count, (string)page["events"][0]["id"]));
        Assert.InRange(map["events"].AsArray().Count, 2500, 3000);
        Assert.Equal("7", (string)map["events"][0]["id"]);
        Assert.Equal($"{count - 2}", (string)(await view.JsonAsync("overview"))["newest"]["id"]);
        Assert.Equal(2, (await view.TextAsync("export/events.csv?min_magnitude=6.9")).Trim().Split('\n').Length);
    }

    [Fact]
    public async Task A_day_is_thinned_to_the_screen_and_keeps_its_one_spike_and_its_gap()
    {
        var (deployment, midnight) = (Deployment.Create(scratch.Root), SeismicTime.Parse("2020-03-01"));
        using (var archive = new SdsArchive(deployment.ArchivePath, fault => Assert.Fail($"{fault}")))
        {
            foreach (int hour in Enumerable.Range(0, 24).Where(hour => hour != 9))
            {
                double[] counts = [.. Enumerable.Range(0, 3600 * 20).Select(i => (hour, i) == (15, 777) ? 5000.0 : i % 7)];
                var channel = new ChannelId(new("XX", "DAY"), "", "BHZ");
                archive.Append(new Trace(channel, midnight.AddSeconds(3600 * hour), 20, counts));
            }
        }

        using var view = new RunningConsole("view", deployment.Folder);
        var day = await view.JsonAsync("stations/XX.DAY/traces?end=2020-03-02&span_s=86400&width=500");
        var strokes = day["channels"][0]["strokes"].AsArray();
        var points = strokes.SelectMany(stroke => stroke["values"].AsArray()
            .Select((value, i) =>
                (Hour: ((double)stroke["start_s"] + i * (double)stroke["step_s"]) / 3600, Counts: (double)value)))
            .ToList();

        Assert.InRange(points.Count, 900, 1100);
        Assert.Equal(15, points.Single(point => point.Counts == 5000).Hour, 0.1);
        Assert.DoesNotContain(points, point => point.Hour is > 9.1 and < 9.9);
        Assert.Contains("23:00", await view.TextAsync("stations/XX.DAY/helicorder.svg?day=2020-03-01"));
    }

    [Fact]
    public async Task Tiles_come_from_folders_and_from_MBTiles_whose_rows_count_from_the_south()
    {
        Deployment.Create(scratch.Root);
        Directory.CreateDirectory(scratch.PathTo("maps/tiles/3/4"));
        scratch.Write("maps/tiles/3/4/5.png", "loose");
        scratch.Write("maps/broken.geojson", "{");
        using (var packed = new Database(scratch.PathTo("maps/area.mbtiles")))
        {
            packed.Execute(
                "CREATE TABLE tiles AS SELECT 4 zoom_level, 8 tile_column, 14 tile_row, CAST('packed' AS BLOB) tile_data");
        }

        using var view = new RunningConsole("view", scratch.Root);

        var layers = await view.JsonAsync("layers");

        Assert.Equal(("loose", "packed", ""),
            (await view.TextAsync("tiles/3/4/5"), await view.TextAsync("tiles/4/8/1"), await view.TextAsync("tiles/4/8/14")));
        Assert.Equal(4, (int)layers["deepest_tile_zoom"]);
        Assert.Contains("broken.geojson", (string)layers["problems"][0]);
    }

    [Fact]
    public async Task A_reversed_vertical_is_shown_as_the_ground_moved()
    {
        var (deployment, origin) = (swarm.Copy(), swarm.Best.Origin);
        var p = origin.Arrivals.Where(arrival => arrival.Pick.Polarity != Polarity.Undecided)
            .MinBy(arrival => arrival.DistanceKm).Pick;
        async Task<int> FirstMotionAsync()
        {
            using var view = new RunningConsole("view", deployment.Folder);
            var sketches = await view.JsonAsync($"stations/{p.Station}/waveforms?reference={p.Time}&from_s=-0.02&to_s=0.04");
            var values = sketches[0]["strokes"][0]["values"].AsArray();
            return Math.Sign((double)values[^1] - (double)values[0]);
        }

        int asListed = await FirstMotionAsync();
        Formats.Tables.StationTable.Write(
            deployment.StationsPath,
            new([.. deployment.Inventory.Sites.Select(site => site with { Reversed = !site.Reversed })]));

        Assert.Equal(((int)p.Polarity, -(int)p.Polarity), (asListed, await FirstMotionAsync()));
    }

    [Theory]
    [InlineData("events?start=yesterday", HttpStatusCode.BadRequest, "start")]
    [InlineData("events?limit=5000", HttpStatusCode.BadRequest, "limit must be from 0 to 1000")]
    [InlineData("events?min_magnitude=big", HttpStatusCode.BadRequest, "big")]
    [InlineData("events/none", HttpStatusCode.NotFound, "no event none")]
    [InlineData("stations/A", HttpStatusCode.NotFound, "no station A")]
    [InlineData("stations/A/traces?span_s=1e9", HttpStatusCode.BadRequest, "span_s must be from")]
    [InlineData("export/seisedge.toml", HttpStatusCode.NotFound, "events.csv")]
    [InlineData("catalogue/section.svg", HttpStatusCode.UnprocessableEntity, "no event")]
    public async Task A_refusal_names_its_cause(string path, HttpStatusCode status, string cause)
    {
        using var view = new RunningConsole("view", Deployment.Create(scratch.Root).Folder);

        using var answer = await view.SendAsync(HttpMethod.Get, path);

        Assert.Equal(status, answer.StatusCode);
        Assert.Contains(cause, (await answer.Content.ReadAsStringAsync()).Split("\n\n")[1]);
    }
}
