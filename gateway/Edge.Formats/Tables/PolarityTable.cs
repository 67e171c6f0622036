using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Seismology.Events;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>
/// The polarities table: first motions, S polarisations and S/P ratios, with their rays. A located picks table is one too.
/// </summary>
internal static class PolarityTable
{
    private static readonly Column AzimuthSigma = new("azimuth_sigma", "deg", "azimuth_uncertainty");
    private static readonly Column TakeoffSigma = new("takeoff_sigma", "deg", "takeoff_uncertainty");
    private static readonly Column ShearAngle = new("s_angle", "deg", "s_polarisation", "s_polarization");
    private static readonly Column ShearSigma = new("s_angle_sigma", "deg");
    private static readonly Column SToP = new("sp_ratio", "", "amplitude_ratio");
    private static readonly Column PhaseName = new("phase", "");

    public static Column[] Required => [EventId, StationName, Azimuth, Takeoff, FirstMotion];

    /// <summary>Every polarity that is read has a ray. An event with only undecided readings is listed with none.</summary>
    public static Bulletin Read(string path) => Parse(path, TextFile.Read(path));

    public static Bulletin Parse(string path, string text) => new(
    [
        .. from row in Table.Parse(path, text, Required).Rows
           where row.OptionalText(EventId) != "" || row.OptionalText(Takeoff) != ""
           group row by row.IdIn(EventId) into rows
           select new ListedEvent(rows.Key) { Polarities = [.. rows.Where(IsUsable).Select(Reading)] },
    ]);

    public static void Write(string path, Bulletin bulletin) => new TableWriter<(string Id, ListedPolarity Reading)>()
        .Text(EventId.Heading, row => row.Id)
        .Text(StationName.Heading, row => row.Reading.Station.Code)
        .Number("azimuth_deg", row => row.Reading.AzimuthDeg, 1)
        .Number("takeoff_deg", row => row.Reading.TakeoffDeg, 1)
        .Text(FirstMotion.Heading, row => Codes.Letter(row.Reading.Polarity))
        .Number(Weight.Heading, row => row.Reading.WeightClass)
        .Number("azimuth_sigma_deg", row => row.Reading.AzimuthSigmaDeg, 1)
        .Number("takeoff_sigma_deg", row => row.Reading.TakeoffSigmaDeg, 1)
        .Text(Network.Heading, row => row.Reading.Station.Network)
        .Text(Channel.Heading, row => row.Reading.Channel)
        .Number(Distance.Heading, row => row.Reading.DistanceKm, 3)
        .Number(Confidence.Heading, row => row.Reading.Confidence, 3)
        .Number("s_angle_deg", row => row.Reading.ShearAngleDeg, 1)
        .Number("s_angle_sigma_deg", row => row.Reading.ShearSigmaDeg, 1)
        .Number(SToP.Heading, row => row.Reading.SToP, 4)
        .Write(path, bulletin.Events.SelectMany(e => e.FirstMotions, (e, reading) => (e.Id, reading)));

    /// <summary>A pick that its location rejected was probably not made on the first arrival.</summary>
    private static bool IsUsable(Row row) => row.OptionalNumber(LocationWeight) != 0
        && (row.OptionalNumber(ShearAngle) is not null || row.OptionalNumber(SToP) is not null
            || (PMotion(row) != Polarity.Undecided && !IsUnlocatedPick(row)));

    private static bool IsUnlocatedPick(Row row) => row.OptionalText(PhaseName) != "" && row.OptionalText(Takeoff) == "";

    private static Polarity PMotion(Row row) =>
        row.OptionalText(PhaseName) == "" || Codes.PhaseOf(row.Text(PhaseName)) == Phase.P ? row.Motion() : Polarity.Undecided;

    private static ListedPolarity Reading(Row row) => new(
        row.StationIn(StationName), PMotion(row), row.WeightClass() ?? 0, row.Line)
    {
        Channel = row.OptionalText(Channel),
        Confidence = row.OptionalNumber(Confidence, 0.5, 1),
        DistanceKm = row.OptionalNumber(Distance),
        AzimuthDeg = row.AzimuthDeg() ?? throw row.Missing(Azimuth),
        TakeoffDeg = row.Number(Takeoff, 0, 180),
        AzimuthSigmaDeg = row.OptionalNumber(AzimuthSigma, 0, 360),
        TakeoffSigmaDeg = row.OptionalNumber(TakeoffSigma, 0, 180),
        ShearAngleDeg = row.OptionalNumber(ShearAngle, -360, 360),
        ShearSigmaDeg = row.OptionalNumber(ShearSigma, 0, 180),
        SToP = row.OptionalNumber(SToP) is not <= 0 and var ratio
            ? ratio
            : throw row.Error("sp_ratio must be above 0; it is no logarithm"),
    };
}
