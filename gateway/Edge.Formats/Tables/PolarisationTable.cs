using System.Text.Json;
using Edge.Formats.Csv;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The polarisation table: a row a P pick.</summary>
internal static class PolarisationTable
{
    /// <summary>
    /// An angle from an unoriented horizontal has a column of its own, so that nobody takes it for a back-azimuth.
    /// </summary>
    public static void Write(string path, IEnumerable<PolarisationRow> rows) => new TableWriter<PolarisationRow>()
        .Text(EventId.Heading, row => row.EventId)
        .Text(StationName.Heading, row => $"{row.Site.Station}")
        .Time("p_time", row => row.P)
        .Flag("oriented", row => row.Wave.IsOriented)
        .Number("back_azimuth_deg", row => row.Wave.IsOriented ? row.Wave.BackAzimuthDeg : null, 1)
        .Number("from_first_horizontal_deg", row => row.Wave.IsOriented ? null : row.Wave.BackAzimuthDeg, 1)
        .Number("back_azimuth_sigma_deg", row => row.Wave.BackAzimuthSigmaDeg, 1)
        .Number("apparent_incidence_deg", row => row.Wave.Motion.IncidenceDeg, 1)
        .Number("incidence_deg", row => row.Frame.IncidenceDeg, 1)
        .Number("rectilinearity", row => row.Wave.Motion.Rectilinearity, 3)
        .Number("planarity", row => row.Wave.Motion.Planarity, 3)
        .Number("snr", row => row.Wave.SignalToNoise, 1)
        .Number("located_back_azimuth_deg", row => row.LocatedBackAzimuthDeg, 1)
        .Number(Distance.Heading, row => row.DistanceKm, 3)
        .Number("s_angle_deg", row => row.S?.AngleDeg, 1)
        .Number("s_linearity", row => row.S?.Linearity, 3)
        .Text("s_verdict", row => row.Verdict is { } verdict ? JsonNamingPolicy.SnakeCaseLower.ConvertName($"{verdict}") : null)
        .Write(path, rows);
}
