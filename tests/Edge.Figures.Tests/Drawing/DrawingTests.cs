using System.Xml.Linq;
using Edge.Figures.Drawing;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Time;

namespace Edge.Figures.Tests.Drawing;

public class DrawingTests
{
    private static readonly Box Panel = new(70, 20, 400, 300);

    private readonly Figure figure = new(500, 370, "<script>");

    [Fact]
    public void A_users_text_stays_text()
    {
        figure.Titled("</title><script>").Text(default, "</text><script>\u0001\ud800");

        Assert.Empty(Elements("script"));
        Assert.Equal("</text><script>\ufffd\ufffd", Assert.Single(Elements("text")).Value);
    }

    [Fact]
    public void A_missing_value_breaks_a_curve()
    {
        figure.Curve([new(0, 0), new(1, 1), new(2, double.NaN), new(3, 1), new(4, 0)], Paint.Line(Palette.Blue));

        Assert.Equal("M0 0L1 1M3 1L4 0", Assert.Single(Elements("path")).Attribute("d").Value);
    }

    [Fact]
    public void Ticks_fall_on_round_values()
    {
        Assert.Equal(["−0.2", "0.0", "0.2", "0.4"], Texts(new Scale(-0.25, 0.45, "")));
        Assert.Equal(["0.1", "1", "10", "100"], Texts(LogScale.Decades([0, 0.3, 42], "")));
        Assert.Equal(["10⁻⁶", "10⁻⁴", "10⁻²", "10⁰"], Texts(new LogScale(1e-7, 1, "")));
        Assert.Equal(["12:00", "13:00", "14:00"], Texts(Times("2008-11-18T11:50", "2008-11-18T14:40")));
        Assert.Equal(["2000", "2010", "2020"], Texts(Times("1993-01-01", "2021-01-01")));

        static TimeScale Times(string from, string to) => TimeScale.Around([SeismicTime.Parse(from), SeismicTime.Parse(to)]);
        static IEnumerable<string> Texts(Scale scale) => scale.Ticks(5).Select(tick => tick.Text);
    }

    [Fact]
    public void One_value_or_none_still_gives_axes()
    {
        var plot = new Plot(figure, Panel, Scale.Around([3], "x"), Scale.Around([], "y"));

        Assert.Equal(Panel.Centre, plot.At(3, 0));
        Assert.DoesNotContain("NaN", figure.ToSvg());
    }

    [Fact]
    public void A_map_across_180_degrees_keeps_its_scale_and_names_both_sides()
    {
        GeoPoint west = new(-17, 179.7), east = new(-17, -179.8), north = new(-16.8, 179.7);

        var map = new Map(figure, Panel, [west, east, north]);

        Assert.Equal(west.DistanceKmTo(east), (map.At(east).X - map.At(west).X) * map.KmPerPixel, 0.2);
        Assert.Equal(west.DistanceKmTo(north), (map.At(west).Y - map.At(north).Y) * map.KmPerPixel, 0.2);
        Assert.Superset(new HashSet<string> { "179.8°E", "179.8°W" }, Elements("text").Select(text => text.Value).ToHashSet());
    }

    [Fact]
    public void A_stereonet_keeps_areas_and_has_north_up()
    {
        var net = new Stereonet(new Pixel(0, 0), 100);

        // The cone within 60° of the vertical holds half the hemisphere.
        var north = net.At(Direction.OfRay(0, 60));
        Assert.Equal(-100 / Math.Sqrt(2), north.Y, 1e-9);
        Assert.All(net.GreatCircle(0, 45), pixel => Assert.InRange(pixel.X, -1e-9, 55));
    }

    private List<XElement> Elements(string name) =>
        [.. XElement.Parse(figure.ToSvg()).Descendants().Where(element => element.Name.LocalName == name)];
}
