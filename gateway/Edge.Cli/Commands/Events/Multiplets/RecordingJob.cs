using Edge.Cli.Commands.Replays;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Shards;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>Recordings, where their events come from, and the folder in which results appear on <see cref="Commit"/>.</summary>
internal sealed class RecordingJob : IDisposable
{
    private readonly StagedFolder? staged;
    private readonly Draft? scratch;
    private readonly Lazy<WaveformLibrary> library;
    private readonly Lazy<ArchiveReader> archive;
    private CatalogueCopy? copy;

    /// <param name="isPart">If so, the work folder and a copy of the catalogue are this machine's temporary ones.</param>
    public RecordingJob(
        string[] paths, Deployment? deployment, string? picksPath, string? eventsPath, string folder, bool isPart,
        TextWriter error)
    {
        (Paths, Deployment, Folder, Error) = (paths, deployment, folder, error);
        Tables = [picksPath, eventsPath, deployment?.StationsPath];
        Listed = picksPath is null ? null : ListedEvents.Read(picksPath, eventsPath, Error.Warn);
        library = new(() => RecordingPasses.Index(paths, Error));
        archive = new(() => new ArchiveReader(deployment!.ArchivePath, Error.Warn));
        if (isPart)
            scratch = new Draft(Directory.CreateTempSubdirectory("seisedge-shard-").FullName);
        else
            staged = new StagedFolder(folder, error);
    }

    /// <summary>The recordings as the user named them.</summary>
    public IReadOnlyList<string> Paths { get; }

    public string Name => string.Join(", ", Paths);

    /// <summary>The small files that bear on the results; null for one that was not given.</summary>
    public IReadOnlyList<string?> Tables { get; }

    public string Folder { get; }

    public TextWriter Error { get; }

    public Deployment? Deployment { get; }

    /// <summary>Null where no picks were given.</summary>
    public Bulletin? Listed { get; }

    /// <summary>
    /// Whether the events are a deployment's own. With other picks only its archive is read, and nothing is changed.
    /// </summary>
    public bool IsCatalogued => Deployment is not null && Listed is null;

    /// <summary>Null for a deployment. Every file is read when it is first asked for.</summary>
    public WaveformLibrary? Library => Deployment is null ? library.Value : null;

    /// <summary>There are no samples outside these windows.</summary>
    public IEnumerable<TimeWindow> Recorded =>
        Library?.Channels.SelectMany(Library.CoverageOf).Select(coverage => coverage.Window) ?? archive.Value.Days;

    /// <summary>Leaves out the hours of an archive's first and last days that seem to be empty.</summary>
    public TimeWindow RoughExtent => Deployment is not null && archive.Value.Days.ToList() is [var first, ..] days
        ? new TimeWindow(archive.Value.RoughExtent(first).Start, archive.Value.RoughExtent(days[^1]).End)
        : TimeWindow.Always;

    public IWaveformSource Waveforms =>
        Deployment is null ? library.Value : new ListedWaveforms(Deployment.Inventory, archive.Value);

    public string WorkFolder => staged?.WorkFolder ?? scratch!.Path;

    public string PathTo(string name) => Path.Combine(WorkFolder, name);

    public Catalogue OpenCatalogue() => staged is null
        ? (copy ??= new CatalogueCopy(Deployment!.CataloguePath)).Open()
        : Catalogue.Open(Deployment!.CataloguePath);

    /// <summary>Writes the deployment's tables and QuakeML anew.</summary>
    public void Export(Catalogue catalogue) => Deployment!.Export(catalogue.EachEvent());

    /// <summary>For events that no catalogue holds: their picks, and all that is known of them as QuakeML.</summary>
    public void WriteEvents(Bulletin bulletin, bool withPicks)
    {
        if (withPicks)
            PickTable.Write(PathTo("picks.csv"), bulletin);
        AtomicFile.WriteText(PathTo("catalog.xml"), text => QuakeMlWriter.Write(text, bulletin.Events));
    }

    public void Commit() => staged!.Commit();

    public void Dispose()
    {
        copy?.Dispose();
        scratch?.Dispose();
        staged?.Dispose();
    }
}
