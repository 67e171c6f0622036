using System.Security.Cryptography;
using System.Text;
using static Edge.Cli.Tests.Commands.Shards.Jobs;
using static Edge.Cli.Tests.Seisedge;
using static Edge.Tests.Support.ScratchFolder;

namespace Edge.Cli.Tests.Commands.Shards;

[Collection(nameof(SwarmOnEdges))]
public sealed class MergeCommandTests(SwarmOnEdges swarm) : IDisposable
{
    private readonly ScratchFolder folder = new(inMemory: true);

    private string Out => folder.PathTo("out");

    private string[] Job => ["correlate", swarm.Recordings, .. swarm.Tables, "--out", Out];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Missing_shards_are_named_as_Slurm_takes_them_and_what_a_killed_one_left_is_no_result()
    {
        await RunShardsAsync(Job, count: 8, leftOut: [2, 5, 6, 7]);
        File.Copy(PathTo("1-of-8.shard"), PathTo("2-of-8.shard.draft.tmp"));

        Assert.EndsWith("--array=2,5-7", await RefusalAsync());
    }

    [Theory]
    [InlineData("cut short")]
    [InlineData("emptied")]
    [InlineData("one bit")]
    public async Task A_damaged_shard_is_refused_and_a_rerun_mends_it(string damage)
    {
        await RunShardsAsync(Job, count: 2);
        byte[] sound = File.ReadAllBytes(PathTo("2-of-2.shard"));
        File.WriteAllBytes(PathTo("2-of-2.shard"), damage switch
        {
            "cut short" => sound[..^40],
            "emptied" => [],
            _ => [.. sound[..^40], (byte)(sound[^40] ^ 1), .. sound[^39..]],
        });

        Assert.Matches("damaged.*2-of-2.shard.*--array=2$", await RefusalAsync());
        Assert.Contains("was already stored", await SucceedAsync([.. Job, "--shard", "1/2"]));
        await SucceedAsync([.. Job, "--shard", "2/2"]);
        Assert.Equal(sound, File.ReadAllBytes(PathTo("2-of-2.shard")));
    }

    [Fact]
    public async Task Duplicates_of_a_shard_at_once_leave_one_result()
    {
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => RunShardsAsync(Job, count: 2)));

        await SucceedAsync("merge", Out);
        Assert.Equal([PathTo("1-of-2.shard"), PathTo("2-of-2.shard")], Directory.GetFiles(PathTo("")).Order());
    }

    [Theory]
    [InlineData("2 of 2 ran 'correlate --neighbours=2'", "--shard", "2/2", "--neighbours", "2")]
    [InlineData("2 of 3 ran", "--shard", "2/3")]
    public async Task Shards_of_different_jobs_are_refused(string cause, params string[] other)
    {
        await SucceedAsync([.. Job, "--shard", "1/2"]);
        await SucceedAsync([.. Job, .. other]);

        Assert.Contains(cause, await RefusalAsync());
    }

    [Fact]
    public async Task A_job_is_the_same_however_its_paths_are_spelt_and_its_options_ordered()
    {
        string relative = Path.GetRelativePath(".", swarm.Recordings) + "/", picks = Path.GetRelativePath(".", swarm.Tables[1]);
        await SucceedAsync([.. Job, "--shard", "1/2", "--assume", $"{swarm.Tables[1]}=utc+1"]);
        string[] options = ["--shard=2/2", .. swarm.Tables[2..], "--out", Out, "--picks", picks];
        await SucceedAsync(["--assume", $"{picks}=utc+1", "correlate", .. options, relative]);
        Directory.Move(Out, folder.PathTo("moved"));

        await SucceedAsync("merge", folder.PathTo("moved"));

        Assert.NotEmpty(Results.Read(folder.PathTo("moved"), "differential_times.csv"));
    }

    [Theory]
    [InlineData("picks.csv", "picks.csv changed")]
    [InlineData("recordings/S0-0.mseed", "the recordings changed")]
    [InlineData("recordings/more.mseed", "the recordings changed")]
    public async Task Shards_that_ran_before_an_input_changed_are_named(string changed, string cause)
    {
        string recordings = Copy(swarm.Recordings, folder.PathTo("recordings"));
        string picks = folder.Write("picks.csv", File.ReadAllText(swarm.Tables[1]));
        string[] job = ["correlate", recordings, "--picks", picks, .. swarm.Tables[2..], "--out", Out];
        await SucceedAsync([.. job, "--shard", "prepare"]);
        await RunShardsAsync(job, count: 3, leftOut: 2);
        if (changed == "picks.csv")
            File.AppendAllText(picks, "\n");
        else
            File.AppendAllBytes(folder.PathTo(changed), File.ReadAllBytes(Path.Combine(recordings, "S1-0.mseed")));
        await SucceedAsync([.. job, "--shard", "2/3"]);

        Assert.Matches($"{cause}.*--array=1,3$", await RefusalAsync());
    }

    [Fact]
    public async Task A_shard_of_a_later_format_is_refused()
    {
        byte[] later = Encoding.UTF8.GetBytes("SeisEdge shard 2\n");
        Directory.CreateDirectory(PathTo(""));
        File.WriteAllBytes(PathTo("1-of-1.shard"), [.. later, .. SHA256.HashData(later)]);

        Assert.Contains("its version is 2", await RefusalAsync());
    }

    [Fact]
    public async Task An_interrupted_shard_leaves_nothing()
    {
        var outcome = await Seisedge.RunAsync([.. Job, "--shard", "1/2"], new CancellationToken(canceled: true));

        Assert.Equal(1, outcome.Status);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("0/4", "K from 1 to 4")]
    [InlineData("5/4", "K from 1 to 4")]
    [InlineData("1/0", "N from 1")]
    [InlineData("/4", "form K/N")]
    [InlineData("1/99999999999", "form K/N")]
    public async Task A_shard_that_cannot_be_is_refused(string shard, string cause)
    {
        var outcome = await Seisedge.RunAsync([.. Job, "--shard", shard]);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
    }

    private string PathTo(string name) => Path.Combine(Out, "shards", name);

    private async Task<string> RefusalAsync()
    {
        var outcome = await Seisedge.RunAsync("merge", Out);
        Assert.Equal(2, outcome.Status);
        Assert.Empty(Contents(Out));
        return outcome.Error.Trim().Split('\n')[^1];
    }
}
