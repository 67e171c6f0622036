using static System.Math;

namespace Edge.Seismology.Mechanisms;

/// <summary>A vector in the right-handed frame north, east, down.</summary>
internal readonly record struct Direction(double North, double East, double Down)
{
    public double Length => Sqrt(Dot(this));

    public Direction Unit => this * (1 / Length);

    public Axis Axis => Down < 0
        ? (-this).Axis
        : new Axis(
            (double.RadiansToDegrees(Atan2(East, North)) + 360) % 360,
            double.RadiansToDegrees(Atan2(Down, double.Hypot(North, East))));

    /// <summary>The way a ray leaves: azimuth clockwise from north, take-off from straight down.</summary>
    public static Direction OfRay(double azimuthDeg, double takeoffDeg)
    {
        var (sinAzimuth, cosAzimuth) = double.SinCosPi(azimuthDeg / 180);
        var (sinTakeoff, cosTakeoff) = double.SinCosPi(takeoffDeg / 180);
        return new Direction(sinTakeoff * cosAzimuth, sinTakeoff * sinAzimuth, cosTakeoff);
    }

    public static Direction operator +(Direction a, Direction b) => new(a.North + b.North, a.East + b.East, a.Down + b.Down);

    public static Direction operator -(Direction a, Direction b) => a + -b;

    public static Direction operator -(Direction a) => a * -1;

    public static Direction operator *(Direction a, double times) => new(a.North * times, a.East * times, a.Down * times);

    public double Dot(Direction other) => North * other.North + East * other.East + Down * other.Down;

    public Direction Cross(Direction other) => new(
        East * other.Down - Down * other.East, Down * other.North - North * other.Down, North * other.East - East * other.North);

    /// <summary>A record's own would print <see cref="Unit"/>, and its unit, until the stack ran out.</summary>
    public override string ToString() => $"({North} N, {East} E, {Down} down)";
}
