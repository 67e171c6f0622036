using Edge.Formats.Csv;
using Edge.Seismology.Studies;
using Edge.Seismology.Zones;

namespace Edge.Formats.Studies;

/// <summary>One fact of a zone, for a table or for JSON.</summary>
/// <param name="Value">A text, a number or null.</param>
internal sealed record ZoneColumn(string Heading, Func<ZoneProfile, object?> Value, int? Decimals = null);

/// <summary>The results of a study of zones.</summary>
internal static class ZoneTables
{
    /// <summary>Those with no decimals are text.</summary>
    public static IReadOnlyList<ZoneColumn> Columns { get; } =
    [
        new("zone", zone => zone.Zone.Name),
        Number("area_km2", zone => zone.Zone.AreaKm2, 1),
        Number("events", zone => zone.Events.Count),
        Number("border_events", zone => zone.BorderCount),
        Number("largest_magnitude", zone => zone.LargestMagnitude, 2),
        Number("layer_top_km", zone => zone.Layer?.TopKm, 2),
        Number("layer_bottom_km", zone => zone.Layer?.BottomKm, 2),
        Number("effective_depth_km", zone => zone.Layer?.EffectiveKm, 1),
        new("depth_class", zone => zone.Layer?.DepthClass),
        Number("mechanisms", zone => zone.Faulting?.Count ?? 0),
        Number("normal", zone => zone.Faulting?.ByStyle[FaultingStyle.Normal].Count() ?? 0),
        Number("reverse", zone => zone.Faulting?.ByStyle[FaultingStyle.Reverse].Count() ?? 0),
        Number("strike_slip", zone => zone.Faulting?.ByStyle[FaultingStyle.StrikeSlip].Count() ?? 0),
        Number("strike", zone => zone.Faulting?.Plane.StrikeDeg),
        Number("dip", zone => zone.Faulting?.Plane.DipDeg),
        Number("rake", zone => zone.Faulting?.Plane.RakeDeg),
        Number("consistency", zone => zone.Faulting?.Sum.Consistency, 2),
        new("prevailing_mechanism", zone => ZoneFaulting.Name(zone.Prevailing)),
        Number("sigma1_trend", zone => zone.Stress?.Stress.Sigma1.Axis.TrendDeg),
        Number("sigma1_plunge", zone => zone.Stress?.Stress.Sigma1.Axis.PlungeDeg),
        Number("sigma3_trend", zone => zone.Stress?.Stress.Sigma3.Axis.TrendDeg),
        Number("sigma3_plunge", zone => zone.Stress?.Stress.Sigma3.Axis.PlungeDeg),
        Number("r", zone => zone.Stress?.Stress.R, 2),
        Number("shmax_deg", zone => zone.Stress?.Stress.SHmaxDeg),
        Number("misfit_deg", zone => zone.Stress?.MisfitDeg, 2),
        Number("mc", zone => zone.Activity?.Law.Mc, 2),
        Number("b", zone => zone.Activity?.Law.B, 3),
        Number("b_sigma", zone => zone.Activity?.Law.BSigma, 3),
        new("b_from", zone => zone.Activity is { } activity ? activity.IsRegional ? "region" : "zone" : null),
        Number("complete_events", zone => zone.Activity?.Law.Count),
        Number("rate_per_year", zone => zone.Activity?.PerYear, 4),
        Number("a_per_year", zone => zone.Activity?.AValue, 3),
        new("note", zone => zone.Refusals.Count == 0 ? null : string.Join("; ", zone.Refusals)),
    ];

    public static void WriteZones(string path, ZoneStudy study) => Columns
        .Aggregate(new TableWriter<ZoneProfile>(), (table, column) => column.Decimals is null
            ? table.Text(column.Heading, zone => (string?)column.Value(zone))
            : table.Number(column.Heading, zone => (double?)column.Value(zone), column.Decimals))
        .Write(path, study.Profiles);

    public static void WriteMembers(string path, ZoneStudy study) =>
        EventColumns.Of<(StudiedEvent Event, Zone? Zone)>(member => member.Event)
            .Text("zone", member => member.Zone?.Name)
            .Text("membership", member =>
                member.Zone is { } zone ? zone.Contains(member.Event.Epicentre!.Value) ? "inside" : "border" : null)
            .Write(path, study.Members);

    private static ZoneColumn Number(string heading, Func<ZoneProfile, double?> value, int decimals = 0) =>
        new(heading, zone => value(zone), decimals);
}
