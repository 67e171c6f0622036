using System.Globalization;

namespace Edge.Formats.Csv.Cells;

/// <summary>Numbers as the tables write them.</summary>
internal static class NumberCell
{
    /// <summary>Enough for any double with its decimals.</summary>
    public const int LongestLength = 330;

    /// <summary>Under this, a double holds every whole number and all of its digits are significant.</summary>
    private const double ExactUnits = 1e15;

    private static readonly double[] Powers = [.. Enumerable.Range(0, 16).Select(power => Math.Pow(10, power))];

    /// <summary>Never "-0". The runtime's formatting is exact for any double, and ten times slower than these digits.</summary>
    /// <param name="decimals">Null for as many as it takes to read the same number back.</param>
    public static ReadOnlySpan<char> Write(double value, int? decimals, Span<char> buffer)
    {
        int places = decimals ?? 0;
        double units = Math.Round(value * Powers[places]);
        if (Math.Abs(units) >= ExactUnits || (decimals is null && units != value))
        {
            double rounded = decimals is null ? value : Math.Round(value, places);
            rounded.TryFormat(buffer, out int length, decimals is null ? "R" : $"F{places}", CultureInfo.InvariantCulture);
            return buffer[..length];
        }

        int start = buffer.Length;
        ulong left = (ulong)Math.Abs(units);
        for (int place = 0; left > 0 || place <= places; place++, left /= 10)
        {
            if (place == places && place > 0)
                buffer[--start] = '.';
            buffer[--start] = (char)('0' + left % 10);
        }

        if (units < 0)
            buffer[--start] = '-';
        return buffer[start..];
    }
}
