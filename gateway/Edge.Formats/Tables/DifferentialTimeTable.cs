using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Relocation;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The differential times that correlation gave: a row for each pair, station and phase.</summary>
internal static class DifferentialTimeTable
{
    public const string Name = "differential_times.csv";

    private const double LongestS = 3600;

    private static readonly Column First = new("first_id", "", "id1"), Second = new("second_id", "", "id2");
    private static readonly Column PhaseName = new("phase", ""), Difference = new("difference", "s", "dt");
    private static readonly Column Correlation = new("correlation", "", "cc", "coefficient");

    /// <summary>Without a coefficient, a time has full weight.</summary>
    public static IEnumerable<DifferentialTime> Read(string path) =>
        from row in Table.Read(path, First, Second, StationName, PhaseName, Difference).Rows
        select new DifferentialTime(
            row.IdIn(First), row.IdIn(Second), row.StationIn(StationName),
            Codes.PhaseOf(row.Text(PhaseName)) ?? throw row.Error($"the phase {Cell.Quote(row.Text(PhaseName))} is not P or S"),
            row.Number(Difference, -LongestS, LongestS), Math.Pow(row.OptionalNumber(Correlation, -1, 1) ?? 1, 2));

    public static void Write(string path, IEnumerable<DifferentialTime> times) => new TableWriter<DifferentialTime>()
        .Text(First.Heading, time => time.FirstId)
        .Text(Second.Heading, time => time.SecondId)
        .Text(StationName.Heading, time => time.Station.Code)
        .Text(Network.Heading, time => time.Station.Network)
        .Text(PhaseName.Heading, time => $"{time.Phase}")
        .Number(Difference.Heading, time => time.DifferenceS, 5)
        .Number(Correlation.Heading, time => Math.Sqrt(time.Weight), 3)
        .Write(path, times);
}
