using Edge.Figures.Drawing;
using Edge.Seismology.Events;
using MathNet.Numerics.Statistics;

namespace Edge.Figures.Campaigns;

/// <summary>Histograms of what tells how well a catalogue's events are located.</summary>
internal static class LocationQualityFigure
{
    private const int Across = 3, MostBins = 24;
    private const double PanelWidth = 285, PanelHeight = 235;

    /// <param name="origins">At least one.</param>
    public static Figure Draw(IReadOnlyList<LocationQuality> origins)
    {
        (string Label, Func<LocationQuality, double?> Value, string Format)[] measures =
        [
            ("Horizontal error (km)", origin => origin.Uncertainty?.HorizontalKm, "0.00"),
            ("Depth error (km)", origin => origin.Uncertainty?.VerticalKm, "0.00"),
            ("RMS residual (s)", origin => origin.RmsS, "0.00"),
            ("Phases used", origin => origin.PhaseCount, "0.#"),
            ("Azimuthal gap (°)", origin => origin.GapDeg, "0"),
            ("Nearest station (km)", origin => origin.NearestStationKm, "0.0"),
        ];
        var figure = new Figure(Across * PanelWidth + 5, 2 * PanelHeight, "Histograms of location quality");
        foreach (var (number, (label, value, format)) in measures.Index())
        {
            var box = new Box(
                65 + number % Across * PanelWidth, 30 + number / Across * PanelHeight, PanelWidth - 80, PanelHeight - 80);
            Histogram(figure, box, [.. origins.Select(value).OfType<double>().Where(double.IsFinite)], label, format);
        }

        return figure;
    }

    /// <summary>A few wild values do not set the scale, but are gathered in a last bar of another colour.</summary>
    private static void Histogram(Figure figure, Box box, double[] values, string label, string format)
    {
        double most = values.Length == 0 ? 1 : Math.Max(1e-3, Math.Min(values.Max(), 2 * values.Quantile(0.9)));
        double step = Math.Max(values.All(double.IsInteger) ? 1 : 0, Scale.RoundStep(most / MostBins));
        int beyond = (int)(most / step) + 1;
        var bins = values.CountBy(value => (int)Math.Min(beyond, value / step)).ToList();
        double tallest = bins.Select(bin => bin.Value).Append(4).Max();
        var plot = new Plot(figure, box, new Scale(0, (beyond + 1) * step, label), new Scale(0, 1.1 * tallest, "Events"));
        Paint usual = Paint.Solid(Palette.Blue), wild = Paint.Solid(Palette.Orange);
        foreach (var (bin, count) in bins)
            plot.Bar((bin + 0.06) * step, (bin + 0.94) * step, 0, count, bin < beyond ? usual : wild);
        if (values.Length == 0)
            return;

        double median = values.Median();
        plot.Vertical(median, Paint.Dashed(Palette.Ink, 1));
        string text = median.ToString(median < 0.1 ? "0.000" : format, null);
        figure.Text(new Pixel(box.Right, box.Top - 10), $"median {text}", Anchor.End);
    }
}
