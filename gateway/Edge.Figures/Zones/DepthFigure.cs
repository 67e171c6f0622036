using Edge.Figures.Drawing;
using Edge.Seismology.Zones;

namespace Edge.Figures.Zones;

/// <summary>A histogram of depths for each zone, all to one scale of depth.</summary>
internal static class DepthFigure
{
    private const int MostAcross = 5;
    private const double PanelWidth = 255, PanelHeight = 310;

    private static readonly Key Layer = new("seismogenic layer, 5 to 95 %", Paint.Solid(Palette.Sky, 0.3), Symbol.Square);
    private static readonly Key Effective = new("effective depth", Paint.Line(Palette.Vermilion, 2));

    /// <param name="profiles">At least one, and each with a layer.</param>
    public static Figure Draw(IReadOnlyList<ZoneProfile> profiles)
    {
        int across = Math.Clamp(profiles.Count, 2, MostAcross), down = (profiles.Count + across - 1) / across;
        var figure = new Figure(across * PanelWidth + 10, down * PanelHeight + 35, "Depths in each zone");
        double topKm = Math.Min(0, profiles.Min(profile => profile.Layer!.DepthsKm[0]));
        double bottomKm = Math.Max(topKm + 0.5, profiles.Max(profile => profile.Layer!.DepthsKm[^1]));
        double stepKm = Scale.RoundStep((bottomKm - topKm) / 40);
        var depth = new Scale(bottomKm + stepKm, topKm - stepKm / 2, "Depth (km)");
        foreach (var (number, profile) in profiles.Index())
        {
            var box = new Box(
                65 + number % across * PanelWidth, 35 + number / across * PanelHeight, PanelWidth - 70, PanelHeight - 85);
            figure.Heading(box, $"{Brief.Name(profile.Zone.Name)}: {profile.Layer!.DepthClass}");
            DrawPanel(figure, box, profile.Layer, depth, stepKm);
        }

        Legend.Row(figure, new Pixel(55, figure.Bounds.Bottom - 18), Layer, Effective);
        return figure;
    }

    private static void DrawPanel(Figure figure, Box box, SeismogenicLayer layer, Scale depth, double stepKm)
    {
        var bins = layer.DepthsKm.CountBy(depthKm => Math.Floor(depthKm / stepKm + 1e-9) * stepKm).ToList();
        var count = new Scale(
            0, 1.1 * Math.Max(4, bins.Max(bin => bin.Value)), $"Events in {stepKm:0.##} km, of {layer.DepthsKm.Count}");
        var plot = new Plot(figure, box, count, depth);
        plot.Bar(0, count.To, layer.TopKm, layer.BottomKm, Layer.Paint);
        foreach (var (fromKm, events) in bins)
            plot.Bar(0, events, fromKm, fromKm + stepKm, Paint.Solid(Palette.Blue));
        plot.Horizontal(layer.EffectiveKm, Effective.Paint);
    }
}
