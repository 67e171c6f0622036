using System.Numerics;

namespace Edge.Simulation.Replay;

/// <summary>How large some samples are, and how they move from each to the next.</summary>
internal readonly record struct Levels(long Count, double Min, double Max, bool AreWhole, double LargestStep, double SquaredSteps)
{
    private const int FullScale = 1 << 23;

    /// <summary>
    /// The power of two that makes 24-bit counts of the samples. It is 1 for whole numbers that fit; otherwise it brings the
    /// peak to at most three quarters of full scale, where nothing takes it for clipping.
    /// </summary>
    public double Scale => AreWhole && Min >= -FullScale && Max < FullScale
        ? 1
        : Math.ScaleB(1, Math.Min(Math.ILogB(0.75 * FullScale / Math.Max(-Min, Max)), 1000));

    /// <summary>
    /// Whether any step is beyond what steady noise gives, whose largest of n is near √(2 ln n) deviations. An input with no
    /// sensor plugged in has none.
    /// </summary>
    public bool HasTransients => LargestStep > (Math.Sqrt(2 * Math.Log(Count)) + 2) * Math.Sqrt(SquaredSteps / Count);

    /// <param name="samples">At least one, and all finite.</param>
    public static Levels Of(ReadOnlySpan<double> samples)
    {
        Vector<double> mins = new(samples[0]), maxes = mins, largestSteps = default, squares = default, fractions = default;

        // The last vector is filled up with the last sample, which adds nothing.
        Span<double> last = stackalloc double[Vector<double>.Count + 1];
        int lastAt = (samples.Length - 1) / Vector<double>.Count * Vector<double>.Count;
        last.Fill(samples[^1]);
        samples[lastAt..].CopyTo(last);
        for (int at = 0; at <= lastAt; at += Vector<double>.Count)
        {
            var part = at < lastAt ? samples[at..] : last;
            Vector<double> before = new(part), now = new(part[1..]), steps = Vector.Abs(now - before);
            mins = Vector.MinNative(mins, now);
            maxes = Vector.MaxNative(maxes, now);
            largestSteps = Vector.MaxNative(largestSteps, steps);
            squares += steps * steps;
            fractions += Vector.Abs(now - Vector.Floor(now));
        }

        double min = samples[0], max = min, largestStep = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            (min, max) = (Math.Min(min, mins[lane]), Math.Max(max, maxes[lane]));
            largestStep = Math.Max(largestStep, largestSteps[lane]);
        }

        bool areWhole = Vector.Sum(fractions) == 0 && double.IsInteger(samples[0]);
        return new Levels(samples.Length, min, max, areWhole, largestStep, Vector.Sum(squares));
    }

    public static Levels Of(IEnumerable<Stretch> stretches) =>
        stretches.Select(stretch => stretch.Levels).Aggregate((a, b) => a + b);

    public static Levels operator +(Levels a, Levels b) => new(
        a.Count + b.Count, Math.Min(a.Min, b.Min), Math.Max(a.Max, b.Max), a.AreWhole && b.AreWhole,
        Math.Max(a.LargestStep, b.LargestStep), a.SquaredSteps + b.SquaredSteps);
}
