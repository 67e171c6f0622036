using Edge.Formats.Csv;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;

namespace Edge.Formats.Studies;

/// <summary>The tables of a stress study.</summary>
internal static class StressTables
{
    /// <summary>A table of mechanisms, each given by its preferred plane.</summary>
    public static void WriteMisfits(string path, StressStudy study) =>
        new TableWriter<(StudiedEvent Event, MechanismFit Fit)>()
            .Text("event_id", row => row.Event.Id)
            .Time("origin_time", row => row.Event.Time)
            .Number("latitude", row => row.Event.Epicentre?.LatitudeDeg, 6)
            .Number("longitude", row => row.Event.Epicentre?.LongitudeDeg, 6)
            .Number("depth_km", row => row.Event.DepthKm, 3)
            .Number("strike", row => PreferredPlane(row.Event, row.Fit).StrikeDeg, 1)
            .Number("dip", row => PreferredPlane(row.Event, row.Fit).DipDeg, 1)
            .Number("rake", row => PreferredPlane(row.Event, row.Fit).RakeDeg, 1)
            .Number("weight", row => row.Fit.Mechanism.Weight)
            .Text("preferred_plane", row => PlaneName(row.Fit))
            .Number("misfit_deg", row => row.Fit.MisfitDeg, 2)
            .Number("slip_angle_deg", row => row.Fit.SlipAngleDeg, 1)
            .Write(path, study.Events.Zip(study.Inversion.Fits));

    public static void WriteRegion(string path, ConfidenceRegion region) =>
        new TableWriter<LikelyStress>()
            .Number("confidence_percent", row => row.Percent)
            .AxisColumns("sigma1", stress => stress.Sigma1)
            .AxisColumns("sigma2", stress => stress.Sigma2)
            .AxisColumns("sigma3", stress => stress.Sigma3)
            .Number("r", row => row.Stress.R, 3)
            .Number("shmax_deg", row => row.Stress.SHmaxDeg, 1)
            .Write(path, region.Sample);

    public static void WriteCurves(string path, StressStudy study) =>
        new TableWriter<(Ordering Ordering, int Count, double Position, double SumDeg, double? Z)>()
            .Text("order", row => row.Ordering.Name())
            .Number("count", row => row.Count)
            .Number("position", row => row.Ordering.Number(row.Position))
            .Time("origin_time", row => row.Ordering.Time(row.Position))
            .Number("cumulative_misfit_deg", row => row.SumDeg, 2)
            .Number("z", row => row.Z, 2)
            .Write(path,
                from curve in study.Curves
                let tests = curve.Misfit.Splits.ToDictionary(split => split.Before, split => (double?)split.Z)
                from point in curve.Misfit.Curve.Index()
                select (curve.Ordering, point.Index + 1, point.Item.Position, point.Item.SumDeg,
                    tests.GetValueOrDefault(point.Index + 1)));

    /// <summary>A listed plane keeps its very numbers, which for an upright or flat one are not the only ones possible.</summary>
    public static NodalPlane PreferredPlane(StudiedEvent studied, MechanismFit fit) =>
        fit.IsAuxiliary ? fit.Fault.Plane : studied.Mechanism!.Plane;

    public static string PlaneName(MechanismFit fit) => fit.IsAuxiliary ? "auxiliary" : "listed";

    private static TableWriter<LikelyStress> AxisColumns(
        this TableWriter<LikelyStress> table, string name, Func<StressState, Direction> axis) =>
        table.Number($"{name}_trend", row => axis(row.Stress).Axis.TrendDeg, 1)
            .Number($"{name}_plunge", row => axis(row.Stress).Axis.PlungeDeg, 1);
}
