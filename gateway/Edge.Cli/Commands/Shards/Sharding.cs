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

    /// <summary>Whether this run only calls <see cref="Prepare"/>. It keeps to the rules of a shard.</summary>
    public bool IsPreparation { get; init; }

    /// <summary>Whether this is a shard or the preparation, which leave the results to a merge.</summary>
    public bool IsPart => shard is not null || IsPreparation;

    public bool IsMerge => parsed.InvocationConfiguration is MergeInvocation;

    /// <summary>Does a shard's work and stores the result, unless that of the same job and inputs is already there.</summary>
    /// <param name="folder">The job's output folder, which <c>merge</c> is given.</param>
    public void Store<T>(string folder, Fingerprint inputs, Func<T> work, Action<BinaryWriter, T> write)
    {
        var own = shard ?? throw new InvalidOperationException("Only a shard stores a result.");
        var (path, file) = (ShardSet.PathTo(folder, own), new ShardFile(own.Number, Job(own.Count, inputs)));
        RefuseUnusable(folder);
        bool wasDone = File.Exists(path) && ShardFile.Describe(path)?.IsLike(file) == true;
        if (!wasDone)
        {
            var result = work();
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

    /// <summary>Stores what all the shards need, however many they will be.</summary>
    public void Prepare(string folder, Fingerprint inputs, Action<BinaryWriter> write)
    {
        RefuseUnusable(folder);
        new ShardFile(0, Job(shards: 0, inputs)).Write(ShardSet.PreparationIn(folder), write);
    }

    /// <summary>What was prepared for this job; null if nothing was, or if it is damaged or out of date.</summary>
    /// <param name="inputs">Those of now, which the preparation may help to find.</param>
    public T? Prepared<T>(string folder, Func<BinaryReader, T> read, Func<T, Fingerprint> inputs)
        where T : class
    {
        string path = ShardSet.PreparationIn(folder);
        if (!File.Exists(path) || ShardFile.Describe(path) is not { } file
            || file.Job.Release != Release || !file.Job.IsSameRequest(Job(shards: 0, new Fingerprint())))
        {
            return null;
        }

        var prepared = file.Read(path, read);
        return Job(shards: 0, inputs(prepared)).ChangeSince(file.Job) is null ? prepared : null;
    }

    private static void RefuseUnusable(string folder)
    {
        Folders.RefuseUnusable(folder);
        Folders.RefuseUnusable(Path.Combine(folder, ShardSet.Subfolder));
    }

    private ShardedJob Job(int shards, Fingerprint inputs) =>
        new(Release, JobLine.Of(parsed), JobLine.HasOut(parsed), shards, inputs.Digests);
}
