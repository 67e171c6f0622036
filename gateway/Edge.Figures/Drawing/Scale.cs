namespace Edge.Figures.Drawing;

/// <summary>What an axis measures, and where its ticks go. <paramref name="From"/> is at the left or the bottom.</summary>
/// <param name="Label">The quantity and its unit.</param>
internal record Scale(double From, double To, string Label)
{
    protected double Least => Math.Min(From, To);

    protected double Most => Math.Max(From, To);

    /// <summary>Holds all the finite values with a margin, and has a length even for one value or none.</summary>
    public static Scale Around(IEnumerable<double> values, string label)
    {
        var (least, most) = Range(values.Where(double.IsFinite));
        double margin = most > least ? 0.05 * (most - least) : Math.Max(0.5, 0.05 * Math.Abs(most));
        return new Scale(least - margin, most + margin, label);
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is at least a length.</summary>
    public static double RoundStep(double length)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(length)));
        return power * ((length / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }

    /// <summary>As for depth, which grows downward.</summary>
    public Scale Reversed() => this with { From = To, To = From };

    /// <summary>0 at <see cref="From"/> and 1 at <see cref="To"/>.</summary>
    public virtual double ShareOf(double value) => (value - From) / (To - From);

    public virtual IEnumerable<(double Value, string Text)> Ticks(int most)
    {
        double step = RoundStep((Most - Least) / most);
        if (!double.IsNormal(step))
            return [];
        string format = $"F{Math.Max(0, (int)-Math.Floor(Math.Log10(step)))}";
        return Multiples(step).Select(value => (value, value.ToString(format, null).Replace('-', '−')));
    }

    protected static (double Least, double Most) Range(IEnumerable<double> values) =>
        values.ToList() is [_, ..] all ? (all.Min(), all.Max()) : (0, 0);

    protected IEnumerable<double> Multiples(double step)
    {
        double first = Math.Ceiling(Least / step - 1e-9), last = Math.Floor(Most / step + 1e-9);
        return Enumerable.Range(0, (int)(last - first) + 1).Select(number => (first + number) * step + 0.0);
    }
}
