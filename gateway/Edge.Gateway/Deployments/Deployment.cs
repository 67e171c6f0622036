using Edge.Formats;
using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Gateway.Deployments;

/// <summary>The folder that holds all of one campaign: its settings, stations, model, waveforms and catalogue.</summary>
internal sealed class Deployment
{
    public const string SettingsName = "seisedge.toml", StationsName = "stations.csv", ModelName = "model.csv";
    public const string CatalogueName = "catalogue.db", ResponsesName = "responses", KeysName = "keys";
    public const string ArchiveName = "archive", LockName = "gateway.lock";

    private const string StationsTemplate = """
        # One row a station, such as: RT01,39.9415,16.1812,1090,XX,false
        # Degrees are positive north and east. reversed is true where positive vertical counts mean that the ground moved down.
        station,latitude,longitude,elevation_m,network,reversed

        """;

    private const string ModelTemplate = """
        # A generic continental crust: replace it with the region's. Each row is the top of a layer, in km below sea level.
        top_depth_km,vp_km_s,vs_km_s
        0,5.8,3.35
        20,6.5,3.75
        35,8.0,4.5

        """;

    private readonly string? borrowedArchive;

    private Deployment(string folder)
    {
        (Folder, borrowedArchive) = (folder, ArchiveLink.Follow(folder));
        Settings = SettingsFile.Read(SettingsPath);
        Inventory = ResponseFolder.Join(StationFile.ReadAllowingNone(StationsPath), ResponsesPath);
        Earth = Models.Read();
    }

    public string Folder { get; }

    public Settings Settings { get; }

    /// <summary>Empty until the stations are listed.</summary>
    public Inventory Inventory { get; }

    public VelocityModel Model => Earth.Velocities;

    /// <summary>The model with any regions and station delays that the folder holds.</summary>
    public EarthModel Earth { get; private set; }

    public ModelShelf Models => new(Folder);

    public string SettingsPath => Path.Combine(Folder, SettingsName);

    public string StationsPath => Path.Combine(Folder, StationsName);

    public string ResponsesPath => Path.Combine(Folder, ResponsesName);

    public string ModelPath => Path.Combine(Folder, ModelName);

    /// <summary>Its own, or the one that it was reprocessed from.</summary>
    public string ArchivePath => borrowedArchive ?? Path.Combine(Folder, ArchiveName);

    /// <summary>A second archive, for samples that are stamped years ahead.</summary>
    public string AheadPath => Path.Combine(Folder, "ahead");

    public string CataloguePath => Path.Combine(Folder, CatalogueName);

    public KeyFolder Keys => new(Path.Combine(Folder, KeysName));

    public static Deployment Open(string folder) => File.Exists(Path.Combine(folder, SettingsName))
        ? new Deployment(folder)
        : throw new InputException(
            folder, $"this is not a deployment, as it has no {SettingsName}; make one with 'seisedge init'");

    /// <summary>Overwrites nothing. A table that is not given is the one already in the folder, or else a template.</summary>
    public static Deployment Create(string folder, Inventory? inventory = null, VelocityModel? model = null)
    {
        Folders.RefuseUnusable(folder);
        string settingsPath = Path.Combine(folder, SettingsName);
        string stationsPath = Path.Combine(folder, StationsName), modelPath = Path.Combine(folder, ModelName);
        if (File.Exists(settingsPath))
            throw new InputException(folder, "this is already a deployment, and is left as it is");
        if (File.Exists(stationsPath) && StationFile.ReadAllowingNone(stationsPath) is var listed
            && !Agree(listed, inventory ?? listed))
        {
            throw new InputException(stationsPath, "the file exists and lists other stations; move it away first");
        }

        if (File.Exists(modelPath) && ModelTable.Read(modelPath) is var present && !Agree(present, model ?? present))
            throw new InputException(modelPath, "the file exists and holds another model; move it away first");

        Directory.CreateDirectory(folder);
        AddTable(stationsPath, inventory, StationTable.Write, StationsTemplate);
        ResponseFolder.Keep(inventory?.Sites ?? [], Path.Combine(folder, ResponsesName));
        AddTable(modelPath, model, ModelTable.Write, ModelTemplate);

        // The settings come last, since it is they that make the folder a deployment.
        AtomicFile.WriteText(settingsPath, text => text.Write(SettingsFile.Template));
        var deployment = new Deployment(folder);
        Directory.CreateDirectory(deployment.ArchivePath);
        return deployment;
    }

    /// <summary>Whether two files are a deployment's stations, or its model, and differ only in how they are written.</summary>
    public static bool AreSameTable(string path, string other)
    {
        try
        {
            return Path.GetFileName(path) switch
            {
                StationsName => Agree(StationFile.Read(path), StationFile.Read(other)),
                ModelName => Agree(ModelTable.Read(path), ModelTable.Read(other)),
                _ => false,
            };
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Writes events into the folder as tables and QuakeML, each with its zone.</summary>
    public CatalogueCount Export(IEnumerable<Earthquake> events)
    {
        var recorded = new RecordedChannels(new WaveformHoldings(ArchivePath));
        return CatalogueExport.Write(Folder, events.Select(Settings.Zonation.Named), recorded.WithNetwork);
    }

    /// <summary>
    /// Takes the folder for one gateway, until the result is disposed or the process ends, however it ends.
    /// From then on the folder holds live data, so no command will take it for output or a backup that it may replace.
    /// </summary>
    public IDisposable Lock() => TryLock() ?? throw new InputException(Folder, "another gateway is running on this deployment");

    /// <summary>As <see cref="Lock"/>, but null where another holds it.</summary>
    public IDisposable? TryLock()
    {
        string path = Path.Combine(Folder, LockName);
        try
        {
            var held = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            OutputManifest.Delete(Folder);
            File.Delete(Path.Combine(Folder, Backup.MarkName));
            return held;
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    /// <summary>For whoever is about to store samples.</summary>
    public void RefuseBorrowedArchive()
    {
        if (borrowedArchive is not null)
        {
            throw new InputException(
                Folder, $"it only reads the archive {borrowedArchive}; to record here, copy that into this folder first");
        }
    }

    /// <inheritdoc cref="ModelShelf.Install"/>
    public void InstallNextModel() => Earth = Models.Install(Earth);

    /// <summary>In all that a table can hold.</summary>
    private static bool Agree(Inventory a, Inventory b) =>
        a.Sites.Select(site => site with { Channels = [] }).SequenceEqual(b.Sites.Select(site => site with { Channels = [] }));

    private static bool Agree(VelocityModel a, VelocityModel b) => a.Shape == b.Shape && a.Nodes.SequenceEqual(b.Nodes);

    private static void AddTable<T>(string path, T? content, Action<string, T> write, string template)
    {
        if (File.Exists(path))
            return;
        if (content is null)
            AtomicFile.WriteText(path, text => text.Write(template));
        else
            write(path, content);
    }
}
