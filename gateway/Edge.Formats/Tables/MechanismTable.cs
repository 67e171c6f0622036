using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Seismology.Mechanisms;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The mechanisms table. An event may have several rows, of which the first is preferred.</summary>
internal static class MechanismTable
{
    private static readonly Column Strike = new("strike", "deg", "strike1");
    private static readonly Column Dip = new("dip", "deg", "dip1");
    private static readonly Column Rake = new("rake", "deg", "rake1");
    private static readonly Column Uncertainty = new("uncertainty", "deg");
    private static readonly Column Polarities = new("polarities", "");
    private static readonly Column Misfit = new("misfit_fraction", "");

    public static Column[] Required => [Strike, Dip, Rake];

    /// <summary>Without an <c>event_id</c> column each row is an event, and they are numbered from 1.</summary>
    public static Bulletin Read(string path) => Parse(path, TextFile.Read(path));

    public static Bulletin Parse(string path, string text)
    {
        var table = Table.Parse(path, text, Required);
        return new Bulletin(
        [
            .. from entry in table.Rows.Index()
               let id = table.Has(EventTable.Id) ? entry.Item.IdIn(EventTable.Id) : $"{entry.Index + 1}"
               group entry.Item by id into rows
               select new ListedEvent(rows.Key) { Mechanisms = [.. rows.Select(Mechanism)] },
        ]);
    }

    public static void Write(string path, Bulletin bulletin) => Columns().Write(path, bulletin.Events.SelectMany(Lines));

    /// <inheritdoc cref="TableWriter{T}.Tee"/>
    public static IEnumerable<ListedEvent> Tee(string path, IEnumerable<ListedEvent> events) =>
        Columns().Tee(path, events, Lines);

    /// <summary>A row for each solution of each group, which names its events.</summary>
    public static void WriteComposites(string path, Bulletin groups, ILookup<string, string> members) => Columns()
        .Number("event_count", row => members[row.Id].Count())
        .Text("events", row => string.Join(' ', members[row.Id]))
        .Write(path, groups.Events.SelectMany(Lines));

    private static IEnumerable<Line> Lines(ListedEvent listed) =>
        listed.Mechanisms.Select((fit, index) => new Line(listed.Id, index + 1, fit, DoubleCouple.From(fit.Plane)));

    private static TableWriter<Line> Columns() =>
        new TableWriter<Line>()
            .Text(EventId.Heading, row => row.Id)
            .Number(Strike.Heading, row => row.Fit.Plane.StrikeDeg, 1)
            .Number(Dip.Heading, row => row.Fit.Plane.DipDeg, 1)
            .Number(Rake.Heading, row => row.Fit.Plane.RakeDeg, 1)
            .Text(Quality.Heading, row => row.Fit.Quality)
            .Number("uncertainty_deg", row => row.Fit.UncertaintyDeg, 1)
            .Number(Polarities.Heading, row => row.Fit.PolarityCount)
            .Number(Misfit.Heading, row => row.Fit.MisfitFraction, 3)
            .Number("aux_strike", row => row.Source.AuxiliaryPlane.StrikeDeg, 1)
            .Number("aux_dip", row => row.Source.AuxiliaryPlane.DipDeg, 1)
            .Number("aux_rake", row => row.Source.AuxiliaryPlane.RakeDeg, 1)
            .Number("p_trend", row => row.Source.P.Axis.TrendDeg, 1)
            .Number("p_plunge", row => row.Source.P.Axis.PlungeDeg, 1)
            .Number("t_trend", row => row.Source.T.Axis.TrendDeg, 1)
            .Number("t_plunge", row => row.Source.T.Axis.PlungeDeg, 1)
            .Number("b_trend", row => row.Source.B.Axis.TrendDeg, 1)
            .Number("b_plunge", row => row.Source.B.Axis.PlungeDeg, 1)
            .Number(Weight.Heading, row => row.Fit.Weight)
            .Number("solution", row => row.Number)
            .Text("zoback_class", row => $"{Faulting.ByPlunge(row.Source)}")
            .Text("rake_class", row => Faulting.ByRake(row.Fit.Plane).Name())
            .Text("aux_rake_class", row => Faulting.ByRake(row.Source.AuxiliaryPlane).Name())
            .Text("method", row => row.Fit.Method)
            .Text("constrained", row => row.Fit.IsUnconstrained ? "false" : row.Fit.Method == "" ? "" : "true")
            .Number("probability", row => row.Fit.Probability, 2)
            .Number("region90_deg", row => row.Own?.Region90Deg, 1)
            .Number("plane_uncertainty_deg", row => row.Own?.PlaneUncertaintyDeg, 1)
            .Number("aux_uncertainty_deg", row => row.Own?.AuxiliaryUncertaintyDeg, 1)
            .Number("station_distribution_ratio", row => row.Fit.StationDistribution, 2)
            .Number("s_angles", row => row.Own?.ShearAngleCount)
            .Number("sp_ratios", row => row.Own?.RatioCount)
            .Text("fit_quality", row => row.Own?.Ranges is null ? "" : $"{row.Own.FitQuality}")
            .Text("constraint_quality", row => $"{row.Own?.Ranges?.Quality}")
            .Number("strike_range_deg", row => row.Own?.Ranges?.StrikeDeg, 1)
            .Number("dip_range_deg", row => row.Own?.Ranges?.DipDeg, 1)
            .Number("rake_range_deg", row => row.Own?.Ranges?.RakeDeg, 1)
            .Text("composite", row => row.Fit.Composite);

    private static ListedMechanism Mechanism(Row row)
    {
        double strikeDeg = row.Number(Strike, -360, 360), rakeDeg = row.Number(Rake, -360, 360);
        return new ListedMechanism(
            new NodalPlane(strikeDeg < 0 ? strikeDeg + 360 : strikeDeg, row.Number(Dip, 0, 90), Math.IEEERemainder(rakeDeg, 360)))
        {
            Quality = row.OptionalText(Quality),
            Weight = row.OptionalNumber(Weight, 0, double.MaxValue),
            UncertaintyDeg = row.OptionalNumber(Uncertainty),
            PolarityCount = row.OptionalCount(Polarities),
            MisfitFraction = row.OptionalNumber(Misfit),
        };
    }

    private sealed record Line(string Id, int Number, ListedMechanism Fit, DoubleCouple Source)
    {
        public FocalMechanism? Own => Fit.Solution;
    }
}
