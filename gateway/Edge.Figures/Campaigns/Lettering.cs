using Edge.Figures.Drawing;

namespace Edge.Figures.Campaigns;

/// <summary>Sets names on a map so that none hides another, or a symbol.</summary>
internal sealed class Lettering(Canvas canvas, Box frame)
{
    private const double Gap = 7;

    private static readonly (int Right, int Down)[] Sides =
        [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];

    private readonly List<Box> taken = [];

    public void Reserve(Pixel centre, double radius) => taken.Add(Around(centre, radius, radius));

    public bool IsFree(Pixel centre, double radius) => !Collides(Around(centre, radius, radius));

    /// <summary>On the first side of a place that has room. With none, the name is left out.</summary>
    public void Beside(Pixel place, string text, double size, string colour = Palette.Ink)
    {
        var (across, down) = (HalfWidth(text, size), size / 2);
        var fitting = from side in Sides
                      let box = Around(place.Plus(side.Right * (across + Gap), side.Down * (down + Gap)), across, down)
                      where box.Left > frame.Left && box.Right < frame.Right && box.Top > frame.Top && box.Bottom < frame.Bottom
                      where !Collides(box)
                      select box.Centre;
        foreach (var centre in fitting.Take(1).ToList())
            Write(centre, text, size, colour);
    }

    /// <summary>On a pale ground, so that it can be read among epicentres.</summary>
    public void Write(Pixel centre, string text, double size, string colour = Palette.Ink)
    {
        taken.Add(Around(centre, HalfWidth(text, size), size / 2));
        canvas.Rectangle(taken[^1], Paint.Solid(Palette.Paper, 0.7));
        canvas.Text(centre, text, Anchor.Middle, size, colour: colour);
    }

    /// <summary>Stations' codes are in capitals, which are wider than running text.</summary>
    private static double HalfWidth(string text, double size) => 0.6 * Canvas.WidthOf(text, size);

    private static Box Around(Pixel centre, double across, double down) =>
        Box.Between(centre.Plus(-across, -down), centre.Plus(across, down));

    private bool Collides(Box box) => taken.Exists(box.Overlaps);
}
