namespace Edge.Formats.Csv;

/// <summary>Where a cell lies in a table's text, without its padding and its enclosing quotation marks.</summary>
/// <param name="HasDoubledQuotes">Whether two quotation marks in it stand for one.</param>
internal readonly record struct CellRange(int Start, int Length, bool HasDoubledQuotes)
{
    public ReadOnlySpan<char> In(string text) =>
        HasDoubledQuotes ? text.Substring(Start, Length).Replace("\"\"", "\"") : text.AsSpan(Start, Length);
}
