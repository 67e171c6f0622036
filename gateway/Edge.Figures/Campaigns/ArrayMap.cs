using Edge.Figures.Drawing;
using Edge.Figures.Mechanisms;
using Edge.Figures.Statistics;
using Edge.Figures.Zones;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;
using Edge.Seismology.Studies;
using Edge.Seismology.Zones;

namespace Edge.Figures.Campaigns;

/// <summary>The stations among the epicentres and zones, with some events' beachballs around the edge.</summary>
internal static class ArrayMap
{
    private const int MostNamed = 80;
    private const double BallRadius = 15, NameSize = 11;

    private static readonly Key Recorded = new("station", Paint.Outlined(Palette.Vermilion), Symbol.Triangle);
    private static readonly Key Silent = new("station with no data", Paint.Outlined(Palette.Paper), Symbol.Triangle);
    private static readonly Key Border = new("zone", Paint.Dashed(Palette.Green));

    /// <param name="events">Each with an epicentre.</param>
    /// <param name="featured">A dozen at most, each with a mechanism.</param>
    public static Figure Draw(
        IReadOnlyList<(Site Site, bool HasData)> stations, IReadOnlyList<StudiedEvent> events, IReadOnlyList<Zone> zones,
        IReadOnlyList<StudiedEvent> featured)
    {
        var figure = new Figure(860, 630, "Map of the array");
        var panel = new Box(85, 15, 630, 540);
        var map = new Map(
            figure, panel, [.. stations.Select(each => each.Site.Position), .. events.Select(e => e.Epicentre!.Value)]);
        var lettering = new Lettering(map.Inside, panel);
        foreach (var zone in zones)
            map.Inside.Area(ZoneMap.RingsOf(zone, map), Border.Paint);

        var marks = EventMarks.ByDepth(events);
        marks.Draw(map.Plot, events.Select(e => (e, map.At(e.Epicentre!.Value))));
        marks.DrawLegend(figure, panel);

        var named = stations.Take(stations.Count <= MostNamed ? stations.Count : 0).Select(each => each.Site).ToList();
        named.ForEach(site => lettering.Reserve(map.At(site.Position), 6));
        DrawBalls(map, lettering, featured);
        double radius = named.Count > 0 ? 5 : 2.5;
        foreach (var (site, hasData) in stations)
            map.Inside.Mark(map.At(site.Position), Symbol.Triangle, radius, (hasData ? Recorded : Silent).Paint);
        foreach (var site in named)
            lettering.Beside(map.At(site.Position), Brief.Name(site.Station.Code), NameSize);
        foreach (var zone in zones.Where(zone => zone.Parts.Count > 0))
            lettering.Beside(map.At(zone.Middle), Brief.Name(zone.Name), Canvas.TextSize, Palette.Green);

        var keys = stations.Select(each => each.HasData ? Recorded : Silent).Distinct().OrderBy(key => key == Silent);
        Legend.Row(figure, new Pixel(panel.Left - 8, panel.Bottom + 58), zones.Count > 0 ? keys.Append(Border) : keys);
        return figure;
    }

    private static void DrawBalls(Map map, Lettering lettering, IReadOnlyList<StudiedEvent> featured)
    {
        var free = Berths(map.Plot.Box).Where(berth => lettering.IsFree(berth, BallRadius + 14)).ToList();
        var shown = featured.Take(free.Count).ToList();
        var epicentres = shown.ConvertAll(e => map.At(e.Epicentre!.Value));
        List<Pixel> berths = [];
        foreach (var epicentre in epicentres)
        {
            berths.Add(free.MinBy(berth => berth.DistanceTo(epicentre)));
            free.Remove(berths[^1]);
        }

        Untangle(epicentres, berths);
        foreach (var (epicentre, berth) in epicentres.Zip(berths))
            map.Inside.Line(epicentre, berth, Paint.Line(Palette.Grey, 0.7));
        foreach (var (studied, berth) in shown.Zip(berths))
        {
            Beachball.Draw(map.Inside, berth, BallRadius, DoubleCouple.From(studied.Mechanism!.Plane));
            lettering.Reserve(berth, BallRadius);
            lettering.Write(berth.Plus(0, BallRadius + 8), $"{studied.Magnitude?.Value:F1}", NameSize);
        }
    }

    /// <summary>Along the top and down both sides, clear of the scale bar.</summary>
    private static IEnumerable<Pixel> Berths(Box box)
    {
        const double Inset = BallRadius + 10, Spacing = 2 * BallRadius + 22;
        for (double x = box.Left + Inset + Spacing; x <= box.Right - Inset - Spacing; x += Spacing)
            yield return new Pixel(x, box.Top + Inset);
        for (double y = box.Top + Inset; y <= box.Bottom - Inset - Spacing; y += Spacing)
        {
            yield return new Pixel(box.Left + Inset, y);
            yield return new Pixel(box.Right - Inset, y);
        }
    }

    /// <summary>Two lines that cross are shorter with their ends exchanged.</summary>
    private static void Untangle(List<Pixel> from, List<Pixel> to)
    {
        var pairs = Enumerable.Range(0, to.Count).SelectMany(a => Enumerable.Range(0, a), (a, b) => (a, b));
        while (pairs.Where(pair => Gain(pair.a, pair.b) > 1e-6).Take(1).ToList() is [var (a, b)])
            (to[a], to[b]) = (to[b], to[a]);

        double Gain(int i, int j) =>
            from[i].DistanceTo(to[i]) + from[j].DistanceTo(to[j]) - from[i].DistanceTo(to[j]) - from[j].DistanceTo(to[i]);
    }
}
