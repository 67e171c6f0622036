namespace Edge.Formats.Csv;

/// <summary>The kinds of column whose unit <see cref="Assumptions"/> can state.</summary>
internal enum Quantity { Other, Depth, Elevation, Velocity }

/// <summary>
/// A column and the headings that it goes by. Case, spaces and punctuation do not count, and the unit may be left off.
/// </summary>
/// <param name="unit">As a heading spells it: <c>km_s</c>. Empty for none.</param>
/// <param name="aliases">Other names, the likeliest first.</param>
internal sealed class Column(string name, string unit, params string[] aliases)
{
    /// <summary>The unit of a time that may also be spread over <see cref="TimeColumns"/>.</summary>
    public const string Utc = "utc";

    private static int made;

    private readonly string symbol = unit.Replace('_', '/');

    public string Name => name;

    public string Unit => unit;

    public Quantity Quantity { get; init; }

    /// <summary>The usual heading, such as <c>vp_km_s</c>.</summary>
    public string Heading => unit is "" or "deg" or Utc ? name : $"{name}_{unit}";

    /// <summary>Its own among all columns. Every cell that is read looks its column up, and a hash would be slow.</summary>
    public int Number { get; } = Interlocked.Increment(ref made);

    private string[] Names => field ??= [.. aliases.Prepend(name).Select(Simplify)];

    public static string Simplify(string heading) => string.Concat(heading.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    /// <summary>The 1090 of "1090 m".</summary>
    public string WithoutUnit(string cell) =>
        symbol != "" && cell.EndsWith(symbol, StringComparison.OrdinalIgnoreCase) ? cell[..^symbol.Length].TrimEnd() : cell;

    /// <summary>How a simplified heading names this quantity, in the right unit or not. Null if it does not.</summary>
    /// <returns>A rank that is least for the likeliest heading, and the unit that it states, if any.</returns>
    public (int Rank, string Unit)? Match(string heading)
    {
        for (int i = 0; i < Names.Length; i++)
        {
            if (!heading.StartsWith(Names[i], StringComparison.Ordinal))
                continue;
            string stated = heading[Names[i].Length..];
            if (stated == "" || Units.Factor(stated, unit) == 1)
                return (2 * i + (stated == "" ? 1 : 0), stated);
            if (unit is not ("" or Utc) && Units.IsKnown(stated))
                return (2 * Names.Length + i, stated);
        }

        return null;
    }
}
