using Edge.Cli.Commands.Shards;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Waveforms;
using Edge.Gateway.Shards;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>
/// A job's recordings as its shards see them. What a plain file holds is known only by reading all of it, so the preparation
/// lists that, and a shard opens only the files that it needs. In a deployment's archive the names tell.
/// </summary>
internal sealed class ShardedRecordings
{
    private readonly RecordingJob job;
    private readonly Sharding sharding;
    private readonly Action<BinaryWriter> writeCatalogue;
    private readonly Preparation? prepared;

    /// <param name="writeCatalogue">Writes all that the shards take from a deployment's catalogue.</param>
    public ShardedRecordings(RecordingJob job, Sharding sharding, Action<BinaryWriter> writeCatalogue)
    {
        (this.job, this.sharding, this.writeCatalogue) = (job, sharding, writeCatalogue);
        Fingerprint? inputs = null;
        prepared = sharding.Prepared(job.Folder, Preparation.Read, earlier => inputs = InputsWith(FilesNow(earlier.Files)));
        Inputs = prepared is null ? InputsWith(Files.Select(file => file.FullPath)) : inputs!;
        if (prepared is null && sharding.Shard is { Count: > 1 } && job.Deployment is null)
            job.Error.Warn($"each shard reads all the recordings; to spare that, first run this with {ShardOption.Name} prepare");
    }

    public Fingerprint Inputs { get; }

    /// <summary>What the command added to the preparation; null if there is none that is up to date.</summary>
    public byte[]? Plan => prepared?.Plan;

    private IReadOnlyList<IndexedFile> Files => prepared?.Files ?? job.Library?.Files ?? [];

    public void Prepare(byte[] plan)
    {
        if (prepared is null)
            sharding.Prepare(job.Folder, Inputs, new Preparation(Files, plan).Write);
        job.Error.WriteLine($"The shards are prepared in {job.Folder}.");
    }

    /// <summary>At least those of some stations in a window.</summary>
    public IWaveformSource Waveforms(IEnumerable<StationId> stations, TimeWindow window)
    {
        if (prepared is null || job.Deployment is not null)
            return job.Waveforms;

        StationId[] wanted = [.. stations.Distinct()];
        string[] paths =
        [
            .. from file in Files
               where file.Window.Overlaps(window) && file.Stations.Any(held => wanted.Any(held.Matches))
               select file.FullPath,
        ];
        return paths.Length > 0 ? WaveformLibrary.Open(paths, job.Error.Warn) : new Unrecorded();
    }

    private static bool IsWaveform(string path)
    {
        try
        {
            return new FileInfo(path).Length > 0 && WaveformFile.Index(path, warn: _ => { }).Count > 0;
        }
        catch (Exception failure) when (failure is InputException or IOException)
        {
            return false;
        }
    }

    private static IEnumerable<string> FilesUnder(string path) =>
        Directory.Exists(path) ? FileTree.FilesUnder(path, warn: _ => { }) : [path];

    /// <summary>Logs and results come and go among the recordings, and are no change to them.</summary>
    private IEnumerable<string> FilesNow(IEnumerable<IndexedFile> earlier)
    {
        HashSet<string> known = [.. earlier.Select(file => file.FullPath)];
        return job.Paths.SelectMany(FilesUnder).Select(Path.GetFullPath).Where(path => known.Contains(path) || IsWaveform(path));
    }

    private Fingerprint InputsWith(IEnumerable<string> plainFiles)
    {
        var inputs = job.Tables.Aggregate(new Fingerprint(), (all, table) => all.AddContent(table))
            .AddFiles("the recordings", job.Deployment is { } deployment ? FilesUnder(deployment.ArchivePath) : plainFiles);
        return job.IsCatalogued ? inputs.Add("the catalogue", writeCatalogue) : inputs;
    }

    private sealed record Preparation(IReadOnlyList<IndexedFile> Files, byte[] Plan)
    {
        public static Preparation Read(BinaryReader reader) => new(
            reader.ReadList(() => new IndexedFile(
                reader.ReadString(), new TimeWindow(reader.ReadTime(), reader.ReadTime()), reader.ReadList(reader.ReadStation))),
            reader.ReadBytes(reader.ReadInt32()));

        public void Write(BinaryWriter writer)
        {
            writer.WriteList(Files, file =>
            {
                writer.Write(file.FullPath);
                writer.WriteTime(file.Window.Start);
                writer.WriteTime(file.Window.End);
                writer.WriteList(file.Stations, writer.WriteStation);
            });
            writer.Write(Plan.Length);
            writer.Write(Plan);
        }
    }

    private sealed class Unrecorded : IWaveformSource
    {
        public IReadOnlyList<Trace> Read(StationId station, TimeWindow window) => [];
    }
}
