using Edge.Seismology.Mechanisms;

namespace Edge.Figures.Drawing;

/// <summary>The lower hemisphere in Lambert's equal-area projection, with north up.</summary>
internal sealed record Stereonet(Pixel Centre, double Radius)
{
    /// <summary>A direction that points up is drawn by its other end, at azimuth + 180°.</summary>
    public Pixel At(Direction direction)
    {
        var unit = direction * ((direction.Down < -1e-12 ? -1 : 1) / direction.Length);
        double stretch = Radius / Math.Sqrt(1 + unit.Down);
        return Centre.Plus(stretch * unit.East, -stretch * unit.North);
    }

    /// <summary>The trace of a plane, from its strike through its dip.</summary>
    public Pixel[] GreatCircle(double strikeDeg, double dipDeg, int steps = 48)
    {
        Direction along = Direction.OfRay(strikeDeg, 90), down = Direction.OfRay(strikeDeg + 90, 90 - dipDeg);
        var trace = new Pixel[steps + 1];
        for (int step = 0; step <= steps; step++)
            trace[step] = At(along * double.CosPi((double)step / steps) + down * double.SinPi((double)step / steps));
        return trace;
    }

    /// <summary>The rim, with a tick every 30° and north named.</summary>
    public void DrawRim(Canvas canvas)
    {
        var ink = Paint.Line(Palette.Ink, 1);
        canvas.Circle(Centre, Radius, ink with { Width = 1.5 });
        for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30)
        {
            var (east, north) = double.SinCosPi(azimuthDeg / 180.0);
            canvas.Line(
                Centre.Plus(Radius * east, -Radius * north), Centre.Plus((Radius + 5) * east, -(Radius + 5) * north), ink);
        }

        canvas.Text(Centre.Plus(0, -Radius - 14), "N", Anchor.Middle);
    }
}
