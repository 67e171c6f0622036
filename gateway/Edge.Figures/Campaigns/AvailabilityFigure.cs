using Edge.Figures.Drawing;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Figures.Campaigns;

/// <summary>A row for each station's data through a campaign, beneath the number of stations that have any.</summary>
internal static class AvailabilityFigure
{
    private const int MostNamed = 50;

    private const double Pitch = 14, NameSize = 11;

    private static readonly Key None = new("no data", Paint.Solid("#e9e9e9"), Symbol.Square);

    /// <summary>The share of a part of the campaign that must be passed, the fullest first.</summary>
    private static readonly (double Share, Key Key)[] Grades =
    [
        (0.99, new("complete", Paint.Solid(Palette.Blue), Symbol.Square)),
        (0.5, new("over half", Paint.Solid(Palette.Sky), Symbol.Square)),
        (0, new("under half", Paint.Solid(Palette.Orange), Symbol.Square)),
    ];

    /// <param name="span">It holds all the data.</param>
    /// <param name="parts">The columns into which the span is divided.</param>
    public static Figure Draw(IReadOnlyList<StationAvailability> stations, TimeWindow span, int parts)
    {
        bool isNamed = stations.Count <= MostNamed;
        string[] names = [.. stations.Select(station => Brief.Name($"{station.Station}"))];
        double left = isNamed ? Math.Max(70, names.Max(name => Canvas.WidthOf(name, NameSize)) + 22) : 70;
        var upper = new Box(left, 15, 830 - left, 110);
        var lower = upper with { Top = 160, Height = Pitch * Math.Min(stations.Count, MostNamed) };
        var figure = new Figure(860, lower.Bottom + 75, "Data availability of each station");
        var time = new TimeScale(
            TimeScale.ValueOf(span.Start), TimeScale.ValueOf(span.End), $"Time (UTC), from {span.Start.ToDateTime():yyyy-MM-dd}");
        double[][] shares = [.. stations.Select(station => station.Shares(span, parts))];

        var count = new Plot(
            figure, upper, time with { Label = "" }, new Scale(0, 1.1 * Math.Max(2, stations.Count), "Stations"));
        var steps = from part in Enumerable.Range(0, parts)
                    let recording = shares.Count(row => row[part] > 0)
                    from edge in new[] { part, part + 1 }
                    select count.At(TimeAt(edge), recording);
        count.Inside.Polygon([count.At(time.From, 0), .. steps, count.At(time.To, 0)], Paint.Solid(Palette.Grey, 0.6));

        var order = isNamed ? new Unmarked(stations.Count, 0) : new Scale(stations.Count, 0, "Row of the station list");
        var rows = new Plot(figure, lower, time, order);
        double inset = isNamed ? 0.12 : 0;
        rows.Inside.Area(shares.Select((_, row) => Bar(row, 0, parts)), None.Paint);
        var bars = from row in shares.Index() from run in Runs(row.Item) group Bar(row.Index, run.First, run.End) by run.Key;
        foreach (var alike in bars)
            rows.Inside.Area(alike, alike.Key.Paint);
        foreach (var (row, name) in names.Take(isNamed ? names.Length : 0).Index())
            figure.Text(rows.At(time.From, row + 0.5).Plus(-6, 0), name, Anchor.End, NameSize);
        Legend.Row(figure, new Pixel(left - 8, lower.Bottom + 58), Grades.Select(grade => grade.Key).Append(None));
        return figure;

        double TimeAt(int edge) => double.Lerp(time.From, time.To, (double)edge / parts);

        Pixel[] Bar(int row, int first, int end) =>
        [
            rows.At(TimeAt(first), row + inset), rows.At(TimeAt(end), row + inset),
            rows.At(TimeAt(end), row + 1 - inset), rows.At(TimeAt(first), row + 1 - inset),
        ];
    }

    /// <summary>Neighbouring parts of one grade make one bar, which keeps the file small.</summary>
    private static IEnumerable<(int First, int End, Key Key)> Runs(double[] shares)
    {
        int[] grades = Array.ConvertAll(shares, share => Array.FindIndex(Grades, grade => share > grade.Share));
        for (int first = 0, end = 1; first < grades.Length; end++)
        {
            if (end < grades.Length && grades[end] == grades[first])
                continue;
            if (grades[first] >= 0)
                yield return (first, end, Grades[grades[first]].Key);
            first = end;
        }
    }
}
