using Edge.Figures.Drawing;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Mechanisms.Readings;

namespace Edge.Figures.Mechanisms;

/// <summary>An event's readings on its focal sphere. Each tells its station when it is pointed at.</summary>
internal static class ReadingMarks
{
    /// <summary>Of a composite with more, each station's are pooled.</summary>
    private const int MostMarks = 250;

    private const double NameSize = 9, ShearLength = 13;

    private static readonly Paint Up = Paint.Outlined(Palette.Ink), Down = Paint.Outlined(Palette.Paper);
    private static readonly Paint Misfit = Paint.Line(Palette.Vermilion), Shear = Paint.Line(Palette.Green, 2.5);
    private static readonly Paint Ratio = Paint.Line(Palette.Orange, 1.2);

    /// <returns>The keys to the kinds that were drawn.</returns>
    public static List<Key> Draw(Canvas canvas, Stereonet net, SourceReadings readings, DoubleCouple source)
    {
        readings = readings.All.Length > MostMarks ? readings.Pooled() : readings;
        Canvas Of(Reading reading, string what) => canvas.Titled(
            $"{reading.Station}: {what}, azimuth {reading.AzimuthDeg:F0}°, take-off {reading.TakeoffDeg:F0}°");

        foreach (var ratio in readings.Ratios)
        {
            Of(ratio, $"S/P {Math.Pow(10, ratio.Log10):F1}")
                .Mark(net.At(ratio.Departure.Ray), Symbol.Diamond, Math.Clamp(4 + 4 * ratio.Log10, 2, 12), Ratio);
        }

        foreach (var shear in readings.ShearAngles)
            Of(shear, $"S at {shear.AngleDeg:F0}°").Curve(Bar(net, shear), Shear);
        foreach (var motion in readings.FirstMotions)
        {
            bool isUp = motion.Polarity == Polarity.Up;
            var (at, radius) = (net.At(motion.Departure.Ray), 1.5 + 3 * motion.Weight);
            var mark = Of(motion, isUp ? "up" : "down");
            mark.Circle(at, radius, isUp ? Up : Down);
            if (source.Radiation(motion.AzimuthDeg, motion.TakeoffDeg).P > 0 != isUp)
                mark.Circle(at, radius + 2.5, Misfit);
        }

        Name(canvas, net, readings.All);
        List<Key> keys =
        [
            new("compression", Up, Symbol.Circle), new("dilatation", Down, Symbol.Circle),
            new("contradicted", Misfit, Symbol.Circle),
        ];
        if (readings.ShearAngles.Length > 0)
            keys.Add(new Key("S polarisation", Shear));
        if (readings.Ratios.Length > 0)
            keys.Add(new Key("S/P, by size", Ratio, Symbol.Diamond));
        return keys;
    }

    /// <summary>The way that the ray's point moves as the ray turns towards the S wave's motion.</summary>
    private static Pixel[] Bar(Stereonet net, ShearAngle shear)
    {
        var (ray, sv, sh) = shear.Departure;
        var (sin, cos) = double.SinCosPi(shear.AngleDeg / 180);
        var turn = (sv * cos + sh * sin) * 1e-3;
        Pixel at = net.At(ray), near = net.At(turn.Down * Math.CopySign(1, ray.Down + 1e-12) > 0 ? ray + turn : ray - turn);
        double scale = ShearLength / near.DistanceTo(at);
        var (right, down) = (scale * (near.X - at.X), scale * (near.Y - at.Y));
        return [at.Plus(-right, -down), at.Plus(right, down)];
    }

    /// <summary>Names the stations whose names cover no mark and no other name.</summary>
    private static void Name(Canvas canvas, Stereonet net, Reading[] readings)
    {
        var marks = new Pixel[readings.Length];
        var taken = new Box[2 * readings.Length];
        for (int i = 0; i < readings.Length; i++)
        {
            marks[i] = net.At(readings[i].Departure.Ray);
            taken[i] = new Box(marks[i].X - 4, marks[i].Y - 4, 8, 8);
        }

        HashSet<string> named = [""];
        for (int i = 0; i < readings.Length; i++)
        {
            string code = readings[i].Station.Code;
            double width = 1.1 * Canvas.WidthOf(code, NameSize);
            foreach (double left in (ReadOnlySpan<double>)[marks[i].X + 8, marks[i].X - 8 - width])
            {
                var box = new Box(left, marks[i].Y - NameSize / 2, width, NameSize);
                if (Array.Exists(taken, box.Overlaps) || !named.Add(code))
                    continue;
                taken[readings.Length + i] = box;
                canvas.Text(box.Centre, code, Anchor.Middle, NameSize);
            }
        }
    }
}
