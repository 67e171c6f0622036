namespace Edge.Formats.Csv.Cells;

/// <summary>
/// Text in a cell. A leading apostrophe keeps a spreadsheet from taking it for a formula, and us for a comment.
/// </summary>
internal static class TextCell
{
    public static string Write(string text) => NeedsGuard(text) ? $"'{text}" : text;

    public static string Read(string cell) => cell.StartsWith('\'') && NeedsGuard(cell.AsSpan(1)) ? cell[1..] : cell;

    /// <summary>A data frame writes 12 as 12.0 where another cell of the column is empty.</summary>
    public static string PlainId(string id) =>
        id is [_, .., '.' or ',', '0'] && id[..^2].All(char.IsAsciiDigit) ? id[..^2] : id;

    private static bool NeedsGuard(ReadOnlySpan<char> text) => text.TrimStart() is ['=' or '+' or '-' or '@' or '#' or '\'', ..];
}
