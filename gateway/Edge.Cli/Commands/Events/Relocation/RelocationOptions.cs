using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.HypoDd;
using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Relocation;

/// <summary>The options of <c>relocate</c>, and the job that they come to. One that would have no effect is refused.</summary>
internal sealed class RelocationOptions
{
    private const int FewestSamples = 10, MostSamples = 10_000, MostNeighbours = 10_000;

    private readonly Option<string> hypoDd =
        File("--hypodd", "A hypoDD.inp of version 1 or 2. The files it names are relative to it.");
    private readonly Option<string> ph2dt =
        File("--ph2dt", "A ph2dt.inp, to pair its phase file's events. Add --hypodd or --model.");
    private readonly Option<string> events =
        File("--events", "The origins of the picks' events. Events with none are located first.");
    private readonly Option<string> stations = CommonOptions.Stations(required: false);
    private readonly Option<string> model = CommonOptions.Model(required: false);
    private readonly Option<string> times =
        File("--differential-times", "Correlation times: the table of 'correlate', or a dt.cc.");

    private readonly Option<string[]> waveforms = new("--waveforms")
    {
        Description = "Measure correlation times from these files or folders. A deployment's archive is used unasked.",
        HelpName = "PATH",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<bool> picksOnly = new("--picks-only") { Description = "Do not correlate a deployment's waveforms." };
    private readonly Option<Solver?> solver = new("--solver") { Description = "By default LSQR, or what hypoDD.inp says." };

    private readonly Option<double?> maxSeparation =
        Number<double>("--max-separation", "KM", "Between paired events. By default half the usual path to a station, up to 25.");

    private readonly Option<int?> minLinks =
        Number<int>("--min-links", "N", "Readings that a pair must share. By default 4 to 8.");
    private readonly Option<int?> neighbours =
        Number<int>("--neighbours", "N", "How many each event is paired with. By default 10.");

    private readonly Option<int?> bootstrap = Number<int>(
        "--bootstrap", "N", $"Samples for the errors; 0 for none. By default {RelocationSettings.DefaultBootstrapSamples}.");

    public IEnumerable<Option> All =>
    [
        hypoDd, ph2dt, events, stations, model, times, waveforms, picksOnly,
        maxSeparation, minLinks, neighbours, solver, bootstrap,
    ];

    public RelocationJob ForControlFiles(ParseResult parsed, Action<string> warn, CancellationToken stop)
    {
        var (controlPath, pairingPath) = (parsed.GetValue(hypoDd), parsed.GetValue(ph2dt));
        if ((controlPath ?? pairingPath) is null)
            throw new InputException("Give a deployment, a file of picks, --hypodd or --ph2dt. See 'seisedge relocate --help'.");
        if (controlPath is not null && pairingPath is null && Ph2dtControl.Recognises(controlPath))
            (controlPath, pairingPath) = (null, controlPath);
        Refuse(
            parsed, "hypoDD's control files", events, stations, times, waveforms, picksOnly, maxSeparation, minLinks, neighbours);

        var (source, pairing) = (new HypoDdSource(warn, stop), pairingPath is null ? null : new Ph2dtControl(pairingPath, warn));
        if (controlPath is null && parsed.GetValue(model) is { } modelPath)
            return Adjust(parsed, source.Read(pairing!, OlderFiles.Model(modelPath, warn)));

        Refuse(parsed, "--hypodd, whose file has the model", model);
        string beside = Path.Combine(Path.GetDirectoryName(pairingPath) ?? "", "hypoDD.inp");
        controlPath ??= Path.Exists(beside)
            ? beside
            : throw new InputException(
                pairingPath!, "it has no velocity model and no hypoDD.inp beside it; add --hypodd or --model");
        return Adjust(parsed, source.Read(new HypoDdControl(controlPath, warn), pairing));
    }

    /// <summary>Each run starts from the automatic origins, so that one relocation is never built on another.</summary>
    public RelocationJob ForDeployment(
        ParseResult parsed, Deployment deployment, IReadOnlyList<ListedEvent> listed, Action<string> warn,
        CancellationToken stop)
    {
        Refuse(parsed, "a deployment", hypoDd, ph2dt, events, stations, model);

        // Nothing is appended to it, so it may be read beside a running gateway.
        using var archive = new SdsArchive(deployment.ArchivePath, warn);
        bool isWanted = !parsed.GetValue(picksOnly) && parsed.GetValue(times) is null;
        var source = new BulletinSource(deployment.Folder, listed, deployment.Inventory, deployment.Earth)
        {
            Waveforms = isWanted ? new ListedWaveforms(deployment.Inventory, archive) : null,
        };
        return Read(parsed, source, warn, stop);
    }

    /// <param name="path">Picks or a bulletin, or a folder that holds picks.csv and events.csv.</param>
    public RelocationJob ForTables(ParseResult parsed, string path, Action<string> warn, CancellationToken stop)
    {
        Refuse(parsed, "a file of picks", hypoDd, ph2dt, picksOnly);
        string Needed(Option<string> option) =>
            parsed.GetValue(option) ?? throw new InputException($"Give {option.Name} with the picks.");
        var inventory = StationFile.Read(Needed(stations), warn);
        var earth = new EarthModel(OlderFiles.Model(Needed(model), warn));

        bool isFolder = Directory.Exists(path);
        string picksPath = isFolder ? Path.Combine(path, "picks.csv") : path;
        string? eventsPath = parsed.GetValue(events) ?? (isFolder ? Path.Combine(path, "events.csv") : null);
        var listed = InitialBulletin.Read(picksPath, eventsPath, inventory, earth, warn, stop);
        return Read(parsed, new BulletinSource(picksPath, listed, inventory, earth), warn, stop);
    }

    /// <summary>Refuses impossible numbers before any work is done.</summary>
    public void Check(ParseResult parsed)
    {
        string? fault = parsed.GetValue(maxSeparation) is not (null or > 0 and <= 1000)
            ? "--max-separation must be above 0 and at most 1000 km."
            : parsed.GetValue(minLinks) < 1 ? "--min-links must be at least 1."
            : parsed.GetValue(neighbours) is < 1 or > MostNeighbours ? $"--neighbours must be from 1 to {MostNeighbours}."
            : parsed.GetValue(bootstrap) is not (null or 0 or >= FewestSamples and <= MostSamples)
                ? $"--bootstrap must be 0, or from {FewestSamples} to {MostSamples}."
            : parsed.GetValue(solver) is { } named && !Enum.IsDefined(named) ? "--solver must be lsqr or svd."
            : null;
        if (fault is not null)
            throw new InputException(fault);
        if (parsed.GetValue(picksOnly))
            Refuse(parsed, picksOnly.Name, times, waveforms);
    }

    private static Option<string> File(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    private static Option<T?> Number<T>(string name, string unit, string description)
        where T : struct => new(name) { Description = description, HelpName = unit };

    private static void Refuse(ParseResult parsed, string input, params Option[] useless)
    {
        if (Array.Find(useless, option => parsed.GetResult(option) is { Implicit: false }) is { } given)
            throw new InputException($"{given.Name} cannot be used with {input}.");
    }

    private RelocationJob Read(ParseResult parsed, BulletinSource source, Action<string> warn, CancellationToken stop)
    {
        if (parsed.GetValue(waveforms) is [_, ..] paths)
            source = source with { Waveforms = new ListedWaveforms(source.Inventory, WaveformLibrary.Open(paths, warn)) };
        return Adjust(parsed, (source with { TimesPath = parsed.GetValue(times) }).Read(AdjustRules, warn, stop));

        PairRules AdjustRules(PairRules rules) => rules with
        {
            MaxSeparationKm = parsed.GetValue(maxSeparation) ?? rules.MaxSeparationKm,
            MinLinks = parsed.GetValue(minLinks) ?? rules.MinLinks,
            NeighbourLinks = parsed.GetValue(minLinks) ?? rules.NeighbourLinks,
            Neighbours = parsed.GetValue(neighbours) ?? rules.Neighbours,
        };
    }

    private RelocationJob Adjust(ParseResult parsed, RelocationJob job) => job with
    {
        Settings = job.Settings with
        {
            Solver = parsed.GetValue(solver) ?? job.Settings.Solver,
            BootstrapSamples = parsed.GetValue(bootstrap) ?? job.Settings.BootstrapSamples,
        },
    };
}
