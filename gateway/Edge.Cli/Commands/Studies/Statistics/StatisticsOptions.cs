using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Geometry;
using Edge.Seismology.Statistics;

namespace Edge.Cli.Commands.Studies.Statistics;

/// <summary>The options of <c>stats</c>, none of which is needed.</summary>
internal sealed class StatisticsOptions
{
    private const int MostSections = 26;

    private readonly NumbersOption mc, window, m0, grid, range, cell, energy, width;
    private readonly Option<bool> epicentres = new("--epicentres") { Description = "Find dimension and entropy without depths." };
    private readonly Option<string[]> sections = new("--section")
    {
        Description = "The ends of a cross-section; may be repeated. Default: across and along the best plane's strike.",
        HelpName = "LAT/LON/LAT/LON",
    };

    public StatisticsOptions(Command command)
    {
        mc = new(command, "--mc", "M", "The completeness magnitude. Default: where b becomes stable.", (-10, 10));
        window = new(command, "--window", "EVENTS", "The length of the moving windows. Default: a 25th of all.", (10, 1e9));
        m0 = new(command, "--m0", "M", "The scaling law's reference magnitude. Default: Mc.", (-10, 10));
        grid = new(command, "--grid", "DEG", "The cells of the scaling law and its maps, such as 0.0625.", (0.0001, 20));
        range = new(command, "--dimension-range", "KM/KM", "The distances to fit the dimension over.", (0, 20_000), (0, 20_000));
        cell = new(command, "--entropy-cell", "KM", "The side of the entropy's cells.", (0.001, 10_000));
        command.Add(epicentres);
        energy = new(command, "--energy-law", "SLOPE/INTERCEPT", "For log10 of the energy in J. Default: 1.5/4.8.",
            (0.1, 5), (-20, 20));
        command.Add(sections);
        width = new(command, "--section-width", "KM", "The whole width of a section's strip. Default: a quarter of its length.",
            (0.001, 40_000));
    }

    public StatisticsSettings Read(ParseResult parsed) => new()
    {
        Mc = mc.One(parsed),
        WindowCount = (int?)window.One(parsed),
        M0 = m0.One(parsed),
        GridDeg = grid.One(parsed),
        DimensionRange = range.All(parsed) switch
        {
            null => null,
            [var fromKm, var toKm] when toKm >= 2 * fromKm => (fromKm, toKm),
            _ => throw new InputException("--dimension-range must end at twice the distance where it starts, or more"),
        },
        EntropyCellKm = cell.One(parsed),
        IgnoresDepths = parsed.GetValue(epicentres),
        EnergyLaw = energy.All(parsed) is [var slope, var intercept] ? new EnergyLaw(slope, intercept) : EnergyLaw.Standard,
        SectionLines = (parsed.GetValue(sections) ?? []) is { Length: <= MostSections } lines
            ? [.. lines.Select(text => OptionText.Parse(sections.Name, text, LineOf))]
            : throw new InputException($"{sections.Name} may be given {MostSections} times at most"),
        SectionWidthKm = width.One(parsed),
    };

    private static (GeoPoint, GeoPoint) LineOf(string text)
    {
        if (text.Split('/') is not { Length: 4 } angles)
            throw new FormatException("is not the two ends of a line, such as 40.5/15.8/40.6/15.9");
        GeoPoint End(int first) => new(AngleCell.ParseLatitude(angles[first]), AngleCell.ParseLongitude(angles[first + 1]));
        return End(0).DistanceKmTo(End(2)) > 1e-3 ? (End(0), End(2)) : throw new FormatException("has both ends in one place");
    }
}
