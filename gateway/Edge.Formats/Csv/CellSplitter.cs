using System.Text.RegularExpressions;

namespace Edge.Formats.Csv;

/// <summary>
/// Cuts text into rows of trimmed cells, after RFC 4180. Unlike the CSV libraries it takes a run of blanks for one delimiter,
/// and a quotation mark inside a cell for the seconds of 40°37'38".
/// </summary>
internal sealed partial class CellSplitter(string text, char delimiter)
{
    private int position;

    /// <summary>The line on which the next row begins.</summary>
    public int Line { get; private set; } = 1;

    public bool AtEnd => position >= text.Length;

    /// <summary>A spreadsheet's #DIV/0! or #N/A is a cell gone wrong, and its row must not vanish as a comment.</summary>
    public bool AtComment => text.AsSpan(position).TrimStart(" \t") is ['#', .. var rest] && !SpreadsheetError().IsMatch(rest);

    private bool AtLineEnd => AtEnd || text[position] == '\n';

    public void SkipLine()
    {
        while (!AtLineEnd)
            position++;
        position++;
        Line++;
    }

    /// <summary>Null where a quoted cell does not end with its closing quotation mark.</summary>
    public string[]? ReadRow()
    {
        List<CellRange> cells = [];
        return ReadRow(cells) ? [.. cells.Select(cell => cell.In(text).ToString())] : null;
    }

    /// <summary>Adds the row's cells to a list, up to one more than a table may have.</summary>
    /// <returns>False where a quoted cell does not end with its closing quotation mark.</returns>
    public bool ReadRow(List<CellRange> cells)
    {
        for (int first = cells.Count; ;)
        {
            SkipPadding();
            if ((!AtEnd && text[position] == '"' ? ReadQuoted() : ReadPlain()) is not { } cell)
                return false;
            cells.Add(cell);
            SkipPadding();
            if (AtLineEnd || cells.Count - first > Header.MostColumns)
                break;
            if (delimiter != ' ' && text[position++] != delimiter)
                return false;
        }

        SkipLine();
        return true;
    }

    [GeneratedRegex(@"^([A-Z/0]+[!?]|N/A|#+[,;\t])")]
    private static partial Regex SpreadsheetError();

    private void SkipPadding()
    {
        while (!AtLineEnd && char.IsWhiteSpace(text[position]) && (delimiter == ' ' || text[position] != delimiter))
            position++;
    }

    private CellRange ReadPlain()
    {
        int start = position, length = text.AsSpan(start).IndexOfAny('\n', delimiter, delimiter == ' ' ? '\t' : delimiter);
        position = length < 0 ? text.Length : start + length;
        return Trimmed(start, position, hasDoubledQuotes: false);
    }

    private CellRange? ReadQuoted()
    {
        int start = position + 1;
        for (bool isFirst = true; text.IndexOf('"', position + 1) is >= 0 and var close; isFirst = false)
        {
            Line += text.AsSpan(position..close).Count('\n');
            position = close + 1;
            if (AtEnd || text[position] != '"')
                return Trimmed(start, close, hasDoubledQuotes: !isFirst);
        }

        return null;
    }

    private CellRange Trimmed(int start, int end, bool hasDoubledQuotes)
    {
        var rest = text.AsSpan(start..end).TrimStart();
        return new CellRange(end - rest.Length, rest.TrimEnd().Length, hasDoubledQuotes);
    }
}
