using Edge.Formats.Bulletins;
using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;
using Edge.Seismology.Velocities;

namespace Edge.Formats.Velest;

/// <summary>
/// velest.cmn: a title, ten lines of settings and the names of files, among comments that begin with a star. What defines the
/// problem is taken; what steers VELEST's iterations is not needed.
/// </summary>
internal sealed class VelestControl
{
    // Among the lines that are not comments, from zero.
    private const int Counts = 2, Mode = 3, Limits = 4, Waves = 5, Stations = 7;
    private const int ModelName = 11, StationName = 12, PhaseName = 18;

    private const int POnly = 1, OneRatio = 3;

    private readonly Card[] lines;
    private readonly string path;
    private readonly Action<string> warn;

    public VelestControl(string path, Action<string> warn)
    {
        (this.path, this.warn) = (path, warn);
        lines = [.. new Input(path, warn).Cards.Where(card => !card.StartsWith("*"))];
        if (lines.Length <= PhaseName)
            throw new InputException(path, $"a VELEST control file has 24 or 32 lines besides its comments, not {lines.Length}");
    }

    private bool IsSingleEventMode => lines[Mode].Number(0, "isingle") != 0;

    private double Phases => lines[Waves].Number(0, "nsp");

    public static bool Recognises(string path) => path.EndsWith(".cmn", StringComparison.OrdinalIgnoreCase);

    /// <summary>The earthquakes that the file asks for.</summary>
    public Bulletin ReadPicks()
    {
        var input = Named(PhaseName, "earthquake data");
        var format = VelestPhases.Format.Recognises(input) ? VelestPhases.Format : null;
        var events = Converter.Read([input.Path], format, warn).Bulletin.Events;
        double wanted = IsSingleEventMode ? events.Count : lines[Counts].Number(0, "neqs");
        if (wanted < 1)
            throw lines[Counts].Error($"neqs is {wanted}, which leaves no earthquake");
        if (wanted != events.Count)
            warn($"{path}, line {lines[Counts].Line}: neqs is {wanted}, and {input.Path} has {events.Count} events");
        if (lines[Counts].Number(1, "nshot") > 0)
            warn($"{path}, line {lines[Counts].Line}: shots are left out");
        return new Bulletin([.. events.Take((int)wanted)]);
    }

    public (Inventory Inventory, EarthModel Earth, InversionSettings Settings) ReadProblem()
    {
        var (stations, layers) = (Named(StationName, "stations"), Named(ModelName, "model"));
        var corrections = VelestStations.Corrections(stations);
        if (corrections.DistinctBy(correction => correction.Number).Count() < corrections.Count)
            warn($"{stations.Path}: stations that share a number get a delay each");
        bool hasElevations = lines[Stations].Number(3, "iuseelev") != 0;
        bool hasDelays = lines[Stations].Number(4, "iusestacorr") != 0;
        var sites =
            VelestStations.Format.Read!(stations).Sites.Select(site => hasElevations ? site : site with { ElevationM = 0 });
        var earth = new EarthModel(ReadModel(layers))
        {
            Delays = hasDelays ? [.. corrections.Select(correction => correction.Delay)] : [],
        };
        return (new Inventory([.. sites]), earth, new InversionSettings
        {
            SolvesVelocities = !IsSingleEventMode,
            SolvesDelays = !IsSingleEventMode && lines[Stations].Number(0, "nsinv") != 0,
            MaxDistanceKm = lines[Limits].Number(0, "dmax", 0.001, 1e7),
            ShallowestKm = lines[Limits].Number(2, "zmin", -100, 100),
            AllowsLowVelocityLayers = lines[Limits].Number(5, "lowveloclay") != 0,
            SWeight = Phases == POnly ? 0 : lines[Waves].Number(1, "swtfac", 0, 100),
            HoldsVpVs = Phases is POnly or OneRatio,
            HeldLayers = VelestModel.HeldLayers(layers),
            Reference = corrections.MaxBy(correction => correction.Number)?.Delay.Station,
        });
    }

    private VelocityModel ReadModel(Input input)
    {
        var model = VelestModel.Format.Read!(input).Model!;
        if (Phases != OneRatio && VelestModel.Lists(input, Phase.S))
            return model;
        double vpVs = lines[Waves].Number(2, "vpvs", 1.2, 10);
        return model with { Nodes = [.. model.Nodes.Select(node => node with { VsKmS = node.VpKmS / vpVs })] };
    }

    /// <summary>Names are taken from the control file's folder.</summary>
    private Input Named(int line, string what) => lines[line].Text(new Field("name", 1, 4096)) is { Length: > 0 } name
        ? new Input(Path.Combine(Path.GetDirectoryName(path) ?? "", name), warn)
        : throw lines[line].Error($"the line should name the file of the {what}");
}
