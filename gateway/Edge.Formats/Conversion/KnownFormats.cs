using Edge.Formats.Csv.Cells;
using Edge.Formats.GeoJson;
using Edge.Formats.Hash;
using Edge.Formats.Hypo71;
using Edge.Formats.HypoDd;
using Edge.Formats.Hypoellipse;
using Edge.Formats.Hypoinverse;
using Edge.Formats.NonLinLoc;
using Edge.Formats.QuakeMl;
using Edge.Formats.Velest;

namespace Edge.Formats.Conversion;

/// <summary>Every format, and how one is chosen for a file.</summary>
internal static class KnownFormats
{
    /// <summary>
    /// In the order in which they are tried. Binary formats belong first, since the others refuse a file that is not text; the
    /// tables are last, since the comments of a control file may well name their columns.
    /// </summary>
    public static IReadOnlyList<Format> All { get; } =
    [
        WaveformFormats.MiniSeed2, WaveformFormats.MiniSeed3, WaveformFormats.Sac,
        StationFormats.Xml, StationFormats.Text, StationFormats.Resp,
        QuakeMlReader.Format, GeoJsonWriter.Format,
        HashPhases.Format, HashPhases.LaterFormat, HashAngles.Format, HashStations.Format, HashStations.LaterFormat,
        HashReversals.Format, HashModel.Format,
        Hypo71Phases.Format, Hypo71Stations.Format, Hypo71Model.Format,
        HypoellipseStations.Format, HypoellipseModel.Format,
        HypoinverseArchive.Format, HypoinverseStations.Format, HypoinverseModel.Format, HypoinverseModel.ShearFormat,
        NonLinLocObservations.Format, NonLinLocStations.Format, NonLinLocModel.Format,
        VelestPhases.Format, VelestPhases.WideFormat, VelestStations.Format, VelestModel.Format,
        HypoDdPhases.Format, HypoDdEvents.Format, HypoDdEvents.RelocatedFormat, HypoDdStations.Format, HypoDdModel.Format,
        OwnTables.Picks, OwnTables.Polarities, OwnTables.Mechanisms, OwnTables.Events, OwnTables.Stations, OwnTables.Model,
    ];

    public static Format Named(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{Cell.Quote(name)} is not a format. See 'seisedge convert --help'.");

    /// <summary>By content alone; null if it is none of them.</summary>
    public static Format? Detect(Input input) => All.FirstOrDefault(format => format.Recognises(input));

    /// <summary>By the extension, and among those that share one by the file's name or else by what there is to write.</summary>
    public static Format ForOutput(string path, Parts parts)
    {
        var fitting = All.Where(format => format.Extensions.Any(end => path.EndsWith(end, StringComparison.OrdinalIgnoreCase)))
            .ToList();
        if (fitting.Count == 0)
            throw new InputException(path, "its name does not tell which format to write; give one with --to");

        var named = fitting.FindAll(format => Path.GetFileName(path).Contains(format.Name, StringComparison.OrdinalIgnoreCase));
        var possible = fitting.FindAll(format => (format.Subject & parts) != 0);
        if (named is [var meant])
            return meant;

        // A table of picks has the polarities too.
        possible.RemoveAll(format => format == OwnTables.Polarities && parts.HasFlag(Parts.Picks));
        return possible.Count > 1
            ? throw new InputException(path, $"choose its format with --to: {string.Join(", ", possible.Select(f => f.Name))}")
            : possible.FirstOrDefault(fitting[0]);
    }
}
