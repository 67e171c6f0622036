using System.CommandLine;
using System.Reflection;
using Edge.Gateway.Deployments;
using Edge.Gateway.Shards;

namespace Edge.Cli.Commands.Shards;

/// <summary>
/// Which of three ways a command is running. As a <see cref="Shard"/> it does its share, calls <see cref="Store"/> and ends.
/// In a merge it is run again with the shards' command line, and takes their <see cref="Results"/> in place of doing the work.
/// Otherwise it does all of the work. The last two end in the same code, and so write the same files.
/// </summary>
internal sealed class Sharding(ParseResult parsed, Shard? shard)
{
    private static readonly string Release =
        typeof(Sharding).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>A shard writes nothing but its result, takes no lock, and reads a <see cref="CatalogueCopy"/>.</summary>
    public Shard? Shard => shard;

    public bool IsMerge => parsed.InvocationConfiguration is MergeInvocation;

    /// <summary>Does a shard's work and stores the result, unless that of the same job and inputs is already there.</summary>
    /// <param name="folder">The job's output folder, which <c>merge</c> is given.</param>
    public void Store<T>(string folder, Fingerprint inputs, Func<T> work, Action<BinaryWriter, T> write)
    {
        var own = shard ?? throw new InvalidOperationException("Only a shard stores a result.");
        var (path, file) = (ShardSet.PathTo(folder, own), new ShardFile(own.Number, Job(own.Count, inputs)));
        Folders.RefuseUnusable(folder);
        Folders.RefuseUnusable(Path.GetDirectoryName(path)!);
        bool wasDone = File.Exists(path) && ShardFile.Describe(path)?.IsLike(file) == true;
        if (!wasDone)
        {
            var result = work();
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            file.Write(path, writer => write(writer, result));
        }

        parsed.InvocationConfiguration.Error.WriteLine(
            $"Shard {own} {(wasDone ? "was already" : "is")} stored in {folder}. When all are, give that to 'seisedge merge'.");
    }

    /// <summary>In a merge, what each shard stored, in their order. Each is read as it is reached.</summary>
    public IEnumerable<T> Results<T>(Fingerprint inputs, Func<BinaryReader, T> read)
    {
        var shards = ((MergeInvocation)parsed.InvocationConfiguration).Shards;
        return shards.Results(Job(shards.Job.Shards, inputs), read);
    }

    private ShardedJob Job(int shards, Fingerprint inputs) =>
        new(Release, JobLine.Of(parsed), JobLine.HasOut(parsed), shards, inputs.Digests);
}
