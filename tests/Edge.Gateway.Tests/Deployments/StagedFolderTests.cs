using Edge.Formats;
using Edge.Formats.Stations;
using Edge.Gateway.Deployments;

namespace Edge.Gateway.Tests.Deployments;

public sealed class StagedFolderTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly StringWriter warnings = new();

    public void Dispose()
    {
        warnings.Dispose();
        scratch.Dispose();
    }

    [Theory]
    [InlineData("")]
    [InlineData("new/out")]
    public void Work_that_is_not_committed_leaves_nothing(string name)
    {
        using (var staged = new StagedFolder(scratch.PathTo(name), warnings))
            Deployment.Create(staged.WorkFolder);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void Only_the_stages_of_this_machines_dead_processes_are_swept_away()
    {
        const int NoProcess = int.MaxValue;
        string Left(string name, int process, string machine, string holding = Stage.NewName)
        {
            Directory.CreateDirectory(scratch.PathTo($".seisedge-{name}/{holding}"));
            return scratch.Write($".seisedge-{name}/owner", $"{process} {machine}");
        }

        Left("dead", NoProcess, Environment.MachineName);
        Left("alive", Environment.ProcessId, Environment.MachineName);
        Left("elsewhere", NoProcess, "another-node");
        Left("replacing", NoProcess, Environment.MachineName, Stage.ReplacedName);
        using (File.Open(Left("contained", NoProcess, Environment.MachineName), FileMode.Open, FileAccess.Write, FileShare.None))
            new StagedFolder(scratch.Root, warnings).Dispose();

        Assert.Equal(
            [".seisedge-alive", ".seisedge-contained", ".seisedge-elsewhere", ".seisedge-replacing"], Names(scratch.Root));
        Assert.Contains(".seisedge-replacing", warnings.ToString());
    }

    [Fact]
    public void Where_one_file_cannot_be_moved_none_is_replaced()
    {
        // The last of these has a name too long for the one under which it would be kept.
        string[] names = ["a.csv", new string('z', 251) + ".csv"];
        Array.ForEach(names, name => scratch.Write(name, "mine"));
        using var staged = new StagedFolder(scratch.Root, warnings);
        Array.ForEach(names, name => File.WriteAllText(Path.Combine(staged.WorkFolder, name), "new"));

        Assert.Contains("nothing is replaced", Assert.Throws<IOException>(staged.Commit).Message);
        Assert.All(names, name => Assert.Equal("mine", File.ReadAllText(scratch.PathTo(name))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("new/out/")]
    public void A_second_run_replaces_the_first(string name)
    {
        string folder = scratch.PathTo(name);
        Replay(folder, "first");
        File.WriteAllText(Path.Combine(folder, "notes.txt"), "mine");
        Replay(folder, "second");

        Assert.Equal("second", File.ReadAllText(Path.Combine(folder, "events.csv")));
        Assert.Equal(["second"], Names(Deployment.Open(folder).ArchivePath));
        Assert.Equal(
            [".seisedge-output", "archive", "events.csv", "model.csv", "notes.txt", "seisedge.toml", "stations.csv"],
            Names(folder));
        Assert.Empty(warnings.ToString());
    }

    [Fact]
    public void An_input_in_the_folder_stays_as_it_was_written()
    {
        const string Stations = "Station;Lat;Lon;Site\nRT03;40,6292;15,6685;Picerno\n";
        string path = scratch.Write("stations.csv", Stations);
        Replay(scratch.Root, "first", path);
        Replay(scratch.Root, "second", path);
        Assert.Equal(Stations, File.ReadAllText(path));
        Assert.Empty(warnings.ToString());
    }

    [Fact]
    public void A_users_file_or_edit_in_the_way_is_kept_under_another_name()
    {
        scratch.Write("events.csv", "the analyst's");
        Replay(scratch.Root, "first");
        scratch.Write("events.csv", "edited");
        scratch.Write("archive/added", "a recording");
        Replay(scratch.Root, "second");

        string[] names = ["events.kept-1.csv", "events.kept-2.csv", "archive.kept-1/added", "events.csv"];
        Assert.Equal(
            ["the analyst's", "edited", "a recording", "second"], names.Select(name => File.ReadAllText(scratch.PathTo(name))));
        Assert.Contains("events.kept-2.csv", warnings.ToString());
    }

    [Fact]
    public void A_deployment_is_refused()
    {
        Deployment.Create(scratch.Root);
        Assert.Contains("live deployment", Assert.Throws<InputException>(() => new StagedFolder(scratch.Root, warnings)).Message);
    }

    [Fact]
    public void Output_on_which_a_gateway_has_since_run_is_refused()
    {
        Replay(scratch.Root, "first");
        using var staged = new StagedFolder(scratch.Root, warnings);
        Deployment.Open(scratch.Root).Lock().Dispose();
        Assert.Throws<InputException>(staged.Commit);
        Assert.Throws<InputException>(() => new StagedFolder(scratch.Root, warnings));
    }

    [Fact]
    public void A_file_is_no_destination() =>
        Assert.Throws<InputException>(() => new StagedFolder(Path.Combine(scratch.Write("file", ""), "out"), warnings));

    private static IEnumerable<string> Names(string folder) =>
        Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order();

    private void Replay(string folder, string result, string stationsPath = null)
    {
        using var staged = new StagedFolder(folder, warnings);
        var deployment = Deployment.Create(staged.WorkFolder, stationsPath is null ? null : StationFile.Read(stationsPath));
        File.WriteAllText(Path.Combine(deployment.Folder, "events.csv"), result);
        File.WriteAllText(Path.Combine(deployment.ArchivePath, result), "");
        staged.Commit();
    }
}
