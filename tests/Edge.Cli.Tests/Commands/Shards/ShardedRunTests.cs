using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Time;
using static Edge.Cli.Tests.Commands.Shards.Jobs;
using static Edge.Cli.Tests.Seisedge;
using static Edge.Tests.Support.ScratchFolder;

namespace Edge.Cli.Tests.Commands.Shards;

[Collection(nameof(SwarmOnEdges))]
public sealed class ShardedRunTests(SwarmOnEdges swarm) : IDisposable
{
    private readonly ScratchFolder folder = new(inMemory: true);

    private string Whole => folder.PathTo("whole");

    private string Parted => folder.PathTo("it's \"parted\"");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("scan", 1, false)]
    [InlineData("scan", 2, false)]
    [InlineData("scan", 4, true)]
    [InlineData("scan", 7, true)]
    [InlineData("correlate", 3, false)]
    [InlineData("correlate", 7, true)]
    [InlineData("correlate", 45, true)]
    public async Task Merged_files_are_those_of_a_single_run(string command, int shards, bool isPrepared)
    {
        string[] job = [command, swarm.Recordings, .. swarm.Tables, "--out"];
        await SucceedAsync([.. job, Whole]);

        if (isPrepared)
            await SucceedAsync([.. job, Parted, "--shard", "prepare"]);
        await RunShardsAsync([.. job, Parted], shards);
        Assert.Empty(Contents(Parted));
        await SucceedAsync("merge", Parted);

        Assert.Equal(Contents(Whole), Contents(Parted));
        Assert.True(Results.Read(Parted, command == "scan" ? "detections.csv" : "differential_times.csv").Count >= 7);
    }

    [Fact]
    public async Task An_event_on_an_edge_is_found_once_though_templates_match_it_in_two_shards()
    {
        // Without its nearest station, one event makes a template that begins later than the others.
        var picks = Results.Read(swarm.Deployment, "picks.csv");
        string[] ids = [.. picks.Select(pick => pick["event_id"]).Distinct()];
        string nearest = picks.MinBy(pick => pick["time"])["station"];
        var lines = File.ReadLines(swarm.Tables[1]).Where(line => !(line.Contains(ids[0]) && line.Contains($",{nearest},")));
        string[] job =
        [
            "scan", swarm.Recordings, "--picks", folder.Write("picks.csv", string.Join('\n', lines)), .. swarm.Tables[2..],
            .. ids.SelectMany(id => new[] { "--template", id }), "--out",
        ];
        await SucceedAsync([.. job, Whole]);

        await RunShardsAsync([.. job, Parted], count: 4);
        await SucceedAsync("merge", Parted);

        Assert.Equal(Contents(Whole), Contents(Parted));
        var found = Results.Read(Parted, "detections.csv");
        Assert.Equal(SwarmOnEdges.Truth.Length, found.Count);
        Assert.All(found.Zip(SwarmOnEdges.Truth), pair =>
            Assert.Equal(0, SeismicTime.Parse(pair.First["time"]) - pair.Second.Origin.Time, 0.5));
    }

    [Theory]
    [InlineData("scan")]
    [InlineData("correlate")]
    public async Task Only_the_merge_changes_a_deployment_and_it_can_be_run_twice(string command)
    {
        await SucceedAsync(command, Copy(swarm.Deployment, Whole));
        string catalogue = Path.Combine(Copy(swarm.Deployment, Parted), Deployment.CatalogueName);
        using (Deployment.Open(Parted).Lock())
        {
            // Even a file that came and went would change the folder's time.
            Directory.CreateDirectory(Path.Combine(Parted, command));
            var before = (Directory.GetLastWriteTimeUtc(Parted), File.GetLastWriteTimeUtc(catalogue));
            await RunShardsAsync([command, Parted], count: 3);
            Assert.Equal(before, (Directory.GetLastWriteTimeUtc(Parted), File.GetLastWriteTimeUtc(catalogue)));
        }

        Deployment.Open(Whole).Lock().Dispose();
        Assert.Contains($"merge {Path.Combine(Parted, command)}", (await Seisedge.RunAsync("merge", Parted)).Error);
        for (int run = 0; run < 2; run++)
        {
            await SucceedAsync("merge", Path.Combine(Parted, command));
            Assert.Equal(Contents(Whole), Contents(Parted));
        }
    }

    [Theory]
    [InlineData("scan")]
    [InlineData("correlate")]
    public async Task A_shard_sees_what_is_still_in_the_catalogues_log_and_a_merge_sees_a_later_change(string command)
    {
        using var catalogue = Catalogue.Open(Path.Combine(Copy(swarm.Deployment, Parted), Deployment.CatalogueName));
        string[] job = [command, Parted, "--out", Whole];
        await RunShardsAsync(job, count: 2);
        catalogue.Remove(catalogue.Events(TimeWindow.Always)[0].Id);

        Assert.Contains("the catalogue changed", (await Seisedge.RunAsync("merge", Whole)).Error);
        await RunShardsAsync(job, count: 2);
        await SucceedAsync("merge", Whole);
    }

    [Theory]
    [InlineData("scan", "1/4", "S0-0 S1-0 S2-0 S3-0")]
    [InlineData("correlate", "4/4", "S3-0 S3-1200 S3-600")]
    public async Task A_prepared_shard_opens_only_the_files_that_it_needs(string command, string shard, string needed)
    {
        // Each file that is opened is named in a warning.
        string recordings = Copy(swarm.Recordings, folder.PathTo("recordings"));
        foreach (string file in Directory.GetFiles(recordings))
            File.AppendAllText(file, "trailing rubbish");
        string[] job = [command, recordings, .. swarm.Tables, "--out", Path.Combine(recordings, "results"), "--shard"];
        await SucceedAsync([.. job, "prepare"]);
        folder.Write("recordings/slurm-1.out", "A log is no change to the recordings.");

        string warnings = await SucceedAsync([.. job, shard]);

        var opened = Directory.GetFiles(recordings).Where(warnings.Contains).Select(Path.GetFileNameWithoutExtension);
        Assert.Equal(needed.Split(' '), opened.Order());
    }

    [Fact]
    public async Task Without_picks_the_triggers_find_the_same_templates()
    {
        string[] job = ["scan", .. Directory.GetFiles(swarm.Recordings, "*-0.mseed"), "--out"];
        await SucceedAsync([.. job, Whole]);

        await SucceedAsync([.. job, Parted, "--shard", "prepare"]);
        await RunShardsAsync([.. job, Parted], count: 2);
        await SucceedAsync("merge", Parted);

        Assert.Equal(Contents(Whole), Contents(Parted));
    }
}
