using Edge.Formats;

namespace Edge.Gateway.Shards;

/// <summary>The stored results of all the shards of one job, which lie in a subfolder of its output folder.</summary>
internal sealed class ShardSet
{
    public const string Subfolder = "shards";

    private readonly string folder;
    private readonly ShardFile[] files;

    private ShardSet(string folder, ShardFile[] files) => (this.folder, this.files) = (folder, files);

    /// <summary>As the first shard saw it. The others have the same request, but may have seen other inputs.</summary>
    public ShardedJob Job => files[0].Job;

    public static string PathTo(string folder, Shard shard) => Path.Combine(folder, Subfolder, ShardFile.NameOf(shard));

    /// <summary>What every shard would otherwise work out for itself. A merge does not need it.</summary>
    public static string PreparationIn(string folder) => Path.Combine(folder, Subfolder, "preparation");

    /// <summary>Refuses a set with a shard that is missing, damaged or of another job, and says what to do about it.</summary>
    public static ShardSet Open(string folder, CancellationToken stop)
    {
        List<ShardFile> sound = [];
        List<string> damaged = [];
        foreach (string path in FilesOf(folder))
        {
            stop.ThrowIfCancellationRequested();
            if (ShardFile.Describe(path) is not { } file)
                damaged.Add(path);
            else if (Path.GetFileName(path) == ShardFile.NameOf(new Shard(file.Number, file.Job.Shards)))
                sound.Add(file);
            else
                throw new InputException(path, $"this is shard {file.Number}/{file.Job.Shards} under another name; delete it");
        }

        if (sound.Count == 0)
            throw damaged is [var first, ..] ? new InputException(first, "it is damaged; run every shard again") : None(folder);

        var set = new ShardSet(folder, [.. sound.OrderBy(file => file.Job.Shards).ThenBy(file => file.Number)]);
        set.RefuseMixture();
        set.RefuseGaps(damaged);
        return set;
    }

    /// <summary>Each shard's result in turn, unless one of them saw other inputs than there are now.</summary>
    public IEnumerable<T> Results<T>(ShardedJob now, Func<BinaryReader, T> read)
    {
        var stale = Array.FindAll(files, file => now.ChangeSince(file.Job) is not null);
        return stale is [var first, ..]
            ? throw new InputException(
                folder, $"{now.ChangeSince(first.Job)} changed after {stale.Length} of the {files.Length} shards ran; "
                + $"run them again: --array={Listed(stale)}")
            : files.Select(file => file.Read(PathTo(folder, new Shard(file.Number, files.Length)), read));
    }

    private static string[] FilesOf(string folder) => Path.Combine(folder, Subfolder) is var own && Directory.Exists(own)
        ? [.. Directory.GetFiles(own, $"*{ShardFile.Extension}").Order(StringComparer.Ordinal)]
        : [];

    /// <summary>A deployment's results lie in a folder within it, which is easily forgotten.</summary>
    private static InputException None(string folder)
    {
        if (!Directory.Exists(folder))
            return new InputException(folder, "there is no such folder");
        string[] within = [.. Directory.GetDirectories(folder).Where(inner => FilesOf(inner).Length > 0).Order()];
        return new InputException(folder, within.Length > 0
            ? $"it holds no shards of its own; merge {string.Join(" or ", within)}"
            : "no shard has finished here; give the output folder of a command that was run with --shard");
    }

    private static string Listed(IEnumerable<ShardFile> some) => Shard.Listed(some.Select(file => file.Number));

    private void RefuseMixture()
    {
        if (Array.Find(files, file => !file.Job.IsSameRequest(Job))?.Job is not { } other)
            return;
        throw new InputException(
            Path.Combine(folder, Subfolder), $"these shards are of different jobs: {Described(Job, other)}, but "
            + $"{Described(other, Job)}; delete those that are not wanted, or run them again");

        string Described(ShardedJob job, ShardedJob rival) =>
            $"{Listed(files.Where(file => file.Job.IsSameRequest(job)))} of {job.Shards} ran "
            + $"'{string.Join(' ', job.CommandLine.Skip(1).Except(rival.CommandLine).Prepend(job.CommandLine[0]))}'";
    }

    private void RefuseGaps(List<string> damaged)
    {
        int[] lacking = [.. Enumerable.Range(1, Job.Shards).Except(files.Select(file => file.Number))];
        if (lacking.Length == 0)
            return;
        string cause = damaged is [var first, ..] ? $"missing or damaged, as {Path.GetFileName(first)} is" : "missing";
        throw new InputException(
            folder, $"{lacking.Length} of the {Job.Shards} shards {(lacking.Length == 1 ? "is" : "are")} {cause}; "
            + $"run them and merge again: --array={Shard.Listed(lacking)}");
    }
}
