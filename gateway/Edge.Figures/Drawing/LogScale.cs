namespace Edge.Figures.Drawing;

/// <summary>A logarithmic axis for positive values.</summary>
internal sealed record LogScale(double From, double To, string Label) : Scale(From, To, Label)
{
    /// <summary>The whole decades that hold all the positive values.</summary>
    public static LogScale Decades(IEnumerable<double> values, string label)
    {
        var (least, most) = Range(values.Select(Math.Log10).Where(double.IsFinite));
        return new LogScale(Math.Pow(10, Math.Ceiling(least) - 1), Math.Pow(10, Math.Floor(most) + 1), label);
    }

    public override double ShareOf(double value) => Math.Log(value / From) / Math.Log(To / From);

    public override IEnumerable<(double Value, string Text)> Ticks(int most)
    {
        int first = (int)Math.Ceiling(Math.Log10(Least) - 1e-9), last = (int)Math.Floor(Math.Log10(Most) + 1e-9);
        if (last <= first)
            return base.Ticks(most);
        int every = (last - first) / (most + 1) + 1;
        bool isPlain = first >= -3 && last <= 4;
        return from exponent in Enumerable.Range(first, last - first + 1)
               where exponent % every == 0
               let value = Math.Pow(10, exponent)
               select (value, isPlain ? $"{value:0.###}" : $"10{Raised(exponent)}");
    }

    private static string Raised(int exponent) =>
        string.Concat($"{exponent}".Select(sign => sign == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign - '0']));
}
