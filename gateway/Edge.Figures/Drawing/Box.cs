namespace Edge.Figures.Drawing;

/// <summary>A place on a figure, in pixels right of and below its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public Pixel Plus(double right, double down) => new(X + right, Y + down);

    public double DistanceTo(Pixel other) => double.Hypot(X - other.X, Y - other.Y);
}

/// <summary>A rectangle on a figure, in pixels.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Pixel Centre => new(Left + Width / 2, Top + Height / 2);

    public static Box Between(Pixel a, Pixel b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y));

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}
