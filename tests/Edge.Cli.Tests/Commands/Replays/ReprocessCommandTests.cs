using Edge.Gateway.Deployments;
using Edge.Gateway.Reprocessing;
using Edge.Gateway.Shards;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using static Edge.Cli.Tests.Commands.Shards.Jobs;
using static Edge.Cli.Tests.Seisedge;
using static Edge.Tests.Support.ScratchFolder;

namespace Edge.Cli.Tests.Commands.Replays;

public sealed class ReprocessCommandTests(MidnightSwarm swarm) : IClassFixture<MidnightSwarm>, IDisposable
{
    private readonly ScratchFolder folder = new(inMemory: true);

    private string Result => folder.PathTo("result");

    public void Dispose() => folder.Dispose();

    /// <summary>The exported catalogue, whole.</summary>
    internal static string[] Exports(string deployment) =>
    [
        .. "events.csv picks.csv mechanisms.csv multiplets.csv catalog.xml".Split()
            .Select(name => File.ReadAllText(Path.Combine(deployment, name))),
    ];

    [Fact]
    public async Task It_gives_the_replays_catalogue_and_copies_no_waveform()
    {
        await SucceedAsync("reprocess", swarm.Deployment, "--out", Result);

        Assert.Equal(Exports(swarm.Deployment), Exports(Result));
        var found = Results.Read(Result, "events.csv").Select(row => row.Time());
        Assert.Equal(MidnightSwarm.Truth.Select(quake => quake.Origin.Time), found, (a, b) => Math.Abs(a - b) < 0.3);
        Assert.NotEmpty(Results.Read(Result, "multiplets.csv").Select(row => (row.Id, row["multiplet"])).Families());
        Assert.False(Path.Exists(Path.Combine(Result, "archive")));
    }

    [Fact]
    public async Task Merged_shards_equal_a_single_run_also_where_there_are_more_than_pieces()
    {
        await SucceedAsync("reprocess", swarm.Deployment, "--out", Result);

        foreach (int count in new[] { 2, 3, 7 })
        {
            string merged = folder.PathTo($"{count}");
            await RunShardsAsync(["reprocess", swarm.Deployment, "--out", merged], count);
            await SucceedAsync("merge", merged);
            Assert.Equal(Contents(Result), Contents(merged));
            Assert.Equal(File.ReadAllBytes($"{Result}/catalogue.db"), File.ReadAllBytes($"{merged}/catalogue.db"));
        }
    }

    [Fact]
    public void The_shards_edges_cut_the_swarm_and_the_join_mends_what_that_spoils()
    {
        var reprocessor = new Reprocessor(Deployment.Open(swarm.Deployment), warn: _ => { });
        var plan = new Plan(reprocessor.Archive, TimeWindow.Always);
        var shares = Enumerable.Range(1, 3).Select(number => plan.PiecesOf(new Shard(number, 3))).ToList();
        Assert.Equal(plan.PiecesOf(Shard.Whole), shares.SelectMany(share => share));
        Assert.Equal(
            [MidnightSwarm.Midnight.AddSeconds(-600), MidnightSwarm.Midnight], shares[1..].Select(share => share[0].Start));

        Piece[] drafts = [.. new[] { shares[1][0], shares[2][0] }.SelectMany(window => reprocessor.Draft([window], default))];
        var mended = reprocessor.Join(drafts, default).Last();

        using var replayed = new CatalogueReader(Deployment.Open(swarm.Deployment).CataloguePath);
        var expected = replayed.Events().Select(each => each.Origin.Focus).Where(focus => focus.Time > MidnightSwarm.Midnight);
        Assert.NotEqual(expected, drafts[1].Findings.Select(finding => finding.Earthquake.Origin.Focus));
        Assert.Equal(expected, mended.Findings.Select(finding => finding.Earthquake.Origin.Focus));
    }

    [Fact]
    public async Task A_span_has_the_events_that_began_in_it_as_the_whole_run_finds_them()
    {
        await SucceedAsync(
            "reprocess", swarm.Deployment, "--out", Result, "--start", "2024-03-02", "--end", "2024-03-02T00:01:00Z");

        Assert.Equal(Origins(swarm.Deployment)[4..7], Origins(Result));

        static string[] Origins(string deployment) =>
            [.. Results.Read(deployment, "events.csv").Select(row => $"{row.Id} {row["origin_time"]} {row["magnitude"]}")];
    }

    [Fact]
    public async Task A_running_gateways_folder_and_its_reviews_are_left_as_they_are()
    {
        var source = Deployment.Open(Copy(swarm.Deployment, folder.PathTo("campaign")));
        using (var catalogue = Catalogue.Open(source.CataloguePath))
            catalogue.Save(catalogue.Events(TimeWindow.Always)[0] with { Review = Review.Rejected });
        source.Lock().Dispose();
        var (files, reviews) = (Contents(source.Folder), File.ReadAllBytes(source.CataloguePath));

        using (source.Lock())
            await SucceedAsync("reprocess", source.Folder, "--out", Result);

        Assert.Equal(files, Contents(source.Folder));
        Assert.Equal(reviews, File.ReadAllBytes(source.CataloguePath));
        Assert.Equal(MidnightSwarm.Truth.Length, Results.Read(Result, "events.csv").Count);
    }

    [Fact]
    public async Task The_result_reaches_the_waveforms_after_a_move_and_never_records_into_them()
    {
        string source = Copy(swarm.Deployment, folder.PathTo("old \"disk\"/campaign"));
        await SucceedAsync("reprocess", source, "--out", folder.PathTo("old \"disk\"/second"));
        await SucceedAsync("reprocess", folder.PathTo("old \"disk\"/second"), "--out", folder.PathTo("old \"disk\"/third"));
        Directory.Move(folder.PathTo("old \"disk\"/third"), Result);
        Assert.Equal(Path.Combine(source, "archive"), Deployment.Open(Result).ArchivePath);
        Directory.Move(folder.PathTo("old \"disk\""), folder.PathTo("new"));

        string second = folder.PathTo("new/second");
        Assert.Contains($"Known ones: {MidnightSwarm.Truth.Length - 1}", await SucceedAsync("scan", second));
        var refused = await Seisedge.RunAsync("run", second);
        Assert.Equal(2, refused.Status);
        Assert.Contains("only reads the archive", refused.Error);
    }

    [Fact]
    public async Task The_present_settings_stations_and_zones_hold()
    {
        var source = Deployment.Open(Copy(swarm.Deployment, folder.PathTo("campaigns/one")));
        File.WriteAllLines(source.StationsPath, File.ReadAllLines(source.StationsPath).Where(line => !line.Contains("S4")));
        folder.Write(
            "campaigns/basin.geojson", """{"type":"Polygon","coordinates":[[[15,39],[17,39],[17,41],[15,41],[15,39]]]}""");
        File.AppendAllText(source.SettingsPath, "[[zone]]\nname = \"basin\"\nfile = \"../basin.geojson\"\n");

        string said = await SucceedAsync("reprocess", source.Folder, "--out", Result);

        Assert.Single(said.Split('\n'), line => line.Contains("no coordinates for XX.S4"));
        Assert.DoesNotContain("S4", File.ReadAllText(Path.Combine(Result, "picks.csv")));
        Assert.Equal(["basin"], Results.Read(Result, "events.csv").Select(row => row["zone"]).Distinct());
    }

    [Theory]
    [InlineData("model.csv", "30,7,4\n", "the velocity model changed")]
    [InlineData("seisedge.toml", "# a note\n", "seisedge.toml changed")]
    [InlineData("archive/2024/XX/S0/EHZ.D/XX.S0..EHZ.D.2024.062", "more", "the archive changed")]
    public async Task Shards_of_other_inputs_are_not_merged(string file, string added, string cause)
    {
        string source = Copy(swarm.Deployment, folder.PathTo("campaign"));
        await RunShardsAsync(["reprocess", source, "--out", Result, "--start", "2024-03-02T06:00:00Z"], count: 2);
        File.AppendAllText(Path.Combine(source, file), added);

        var outcome = await Seisedge.RunAsync("merge", Result);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(["shards"], Directory.GetFileSystemEntries(Result).Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("the deployment itself", "--out SOURCE/")]
    [InlineData("among the deployment's own files", "--out SOURCE/archive/2024")]
    [InlineData("leave none of its days", "--out RESULT --start 2025-01-01")]
    [InlineData("--start must be before --end", "--out RESULT --start 2024-03-02 --end 2024-03-01")]
    [InlineData("--end 'soon'", "--out RESULT --end soon")]
    public async Task Bad_usage_is_named_and_nothing_is_written(string cause, string options)
    {
        var words = options.Split().Select(word => word.Replace("SOURCE", swarm.Deployment).Replace("RESULT", Result));

        var outcome = await Seisedge.RunAsync(["reprocess", swarm.Deployment, .. words]);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task An_interruption_leaves_nothing()
    {
        var outcome = await Seisedge.RunAsync(["reprocess", swarm.Deployment, "--out", Result], new CancellationToken(true));

        Assert.Equal(1, outcome.Status);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
