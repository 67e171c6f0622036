using Edge.Figures.Drawing;
using Edge.Seismology.Multiplets.Families;

namespace Edge.Figures.Multiplets;

/// <summary>A family's aligned waveforms over their stack, on three channels of the stations that have most of them.</summary>
internal static class StackFigure
{
    private const int MostPanels = 3, MostTraces = 25, LongestName = 20;
    private const double LeastPanelWidth = 230, NamesWidth = 125, Gap = 24, Pitch = 30, NameSize = 10;

    public static Figure Draw(Family family, double width = 1200)
    {
        int panels = Math.Clamp((int)((width - NamesWidth) / (LeastPanelWidth + Gap)), 1, MostPanels);
        var channels = family.Stations.OrderByDescending(station => station.Members.Count)
            .SelectMany(
                station => station.Stack.Snippets.OrderByDescending(each => each.Component), (station, each) => (station, each))
            .Take(panels).ToList();
        string[] all = [.. family.Occurrences.Where(each => !each.IsDetection).Select(each => each.EventId)];
        int count = Math.Min(all.Length, MostTraces);
        string[] shown = [.. Enumerable.Range(0, count).Select(row => all[(int)((long)row * all.Length / count)])];

        // A row for each event from the top, and a deeper one for the stack.
        var rows = new Unmarked(count + 1.2, -0.8);
        var first = new Box(NamesWidth, 66, (width - NamesWidth) / Math.Max(1, channels.Count) - Gap, Pitch * (count + 2) + 40);
        string title = $"Multiplet {family.Number}: {(count < all.Length ? $"{count} of " : "")}{all.Length} events";
        var figure = new Figure(width, first.Bottom + 50, title);
        figure.Text(new Pixel(10, 18), $"{title}, each to its peak", size: 14);
        foreach (var (row, name) in shown.Select(id => Brief.Id(id, LongestName)).Append("stack").Index())
        {
            var beside = new Pixel(first.Left - 6, first.Bottom - rows.ShareOf(row < count ? row : count + 0.3) * first.Height);
            figure.Text(beside, name, Anchor.End, NameSize, colour: row < count ? Palette.Ink : Palette.Vermilion);
        }

        foreach (var (number, (station, snippet)) in channels.Index())
        {
            var (box, band) = (first with { Left = first.Left + number * (first.Width + Gap) }, station.Stack.Band);
            var seconds = new Scale(-band.PickErrorS, snippet.Samples.Length / band.RateHz - band.PickErrorS, "Time after P, s");
            var plot = new Plot(figure, box, seconds, rows);
            figure.Text(
                new Pixel(box.Left, box.Top - 12), $"{station.Station} {snippet.Component}, {band.LowHz} to {band.HighHz} Hz");
            if (station.SMinusPS is { } sMinusPS && sMinusPS < seconds.To)
            {
                plot.Vertical(sMinusPS, Paint.Dashed(Palette.Grey, 1));
                figure.Text(plot.At(sMinusPS, rows.To).Plus(4, 9), "S", colour: Palette.Grey);
            }

            foreach (var member in station.Members)
            {
                if (Array.IndexOf(shown, member.Event.Id) is >= 0 and var row)
                    Wiggle(plot, member.Counts(snippet.Component), band.RateHz, row, 0.55, Paint.Line(Palette.Ink, 0.7));
            }

            Wiggle(plot, snippet.Counts(), band.RateHz, count + 0.3, 0.75, Paint.Line(Palette.Vermilion, 1.1));
        }

        return figure;
    }

    /// <summary>Rows count downwards, and rising counts are drawn upwards.</summary>
    private static void Wiggle(Plot plot, float[] counts, double rateHz, double row, double height, Paint paint)
    {
        double peak = counts.Select(Math.Abs).DefaultIfEmpty().Max();
        plot.Curve(counts.Select((count, i) => (plot.X.From + i / rateHz, row - height * count / peak)), paint);
    }
}
