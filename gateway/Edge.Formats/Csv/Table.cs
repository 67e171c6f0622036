using System.Collections;
using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Csv;

/// <summary>A table with a header, in any of the ways that people and spreadsheets save one.</summary>
/// <remarks>
/// It keeps only its text and where the cells lie, so a million rows give the garbage collector nothing to move.
/// </remarks>
internal sealed class Table
{
    private const int MostLines = 20_000_000;

    private readonly string text;
    private readonly List<CellRange> cells = [];
    private readonly List<(int Line, int FirstCell)> rows = [];

    private readonly int lineCount;
    private DateOrder? dates;

    private Table(string path, string text, Header header)
    {
        (Path, this.text, Header, lineCount) = (path, text, header, text.AsSpan().Count('\n') + 1);
        if (lineCount > MostLines)
            throw new InputException(path, $"the table has more than the limit of {MostLines / 1_000_000} million lines");
    }

    public string Path { get; }

    public Header Header { get; }

    /// <summary>Without blank rows, comments and repeats of the header.</summary>
    public IReadOnlyList<Row> Rows => new RowList(this);

    public NumberStyle Numbers => field ??= Header.Assumed.Numbers
        ?? NumberStyle.Of(text, AllCells(), mayHaveCommas: text.Contains(Header.Delimiter == ',' ? '"' : ','));

    /// <summary>As its owner says, or else as its dates show; unknown if they do not.</summary>
    public DateOrder Dates => dates ??= Header.Assumed.Dates ?? DateCell.OrderOf(text, AllCells());

    public int MostRows => Math.Min(lineCount, text.Length / 8);

    private string Columns => string.Join(", ", Header.Headings);

    /// <param name="required">The columns by which the header is known.</param>
    public static Table Read(string path, params Column[] required) => Parse(path, TextFile.Read(path), required);

    public static Table Parse(string path, string text, params Column[] required) =>
        Open(path, text, required).Load(MostLines, "rows");

    /// <summary>Reads only the header. The rows are then had from <see cref="Stream"/> or <see cref="Load"/>.</summary>
    public static Table Open(string path, string text, params Column[] required) =>
        new(path, text, Header.Find(path, text, required));

    /// <summary>Fills <see cref="Rows"/>, and stops at once where there are more than a table of its kind has use for.</summary>
    /// <param name="kind">What the rows are, in the plural.</param>
    public Table Load(int most, string kind)
    {
        // Room for every cell, unless the text is mostly delimiters.
        rows.Capacity = Math.Min(MostRows, most + 1);
        cells.Capacity = (int)Math.Min((long)rows.Capacity * Header.Headings.Count, text.Length / 2);
        rows.AddRange(Split().Take(most + 1));
        return rows.Count <= most ? this : throw Rows[most].Error($"the table has more than the limit of {most:N0} {kind}");
    }

    /// <summary>The rows of a table that was only opened. Each is good only until the next is read.</summary>
    public IEnumerable<Row> Stream()
    {
        foreach (var (line, first) in Split())
        {
            yield return new Row(this, line, first);
            cells.Clear();
        }
    }

    public bool Has(Column column) => Header.IndexOf(column) >= 0;

    /// <summary>An error of the table as a whole, blamed on its header.</summary>
    public InputException Error(string cause) => new(Path, Header.Line, cause);

    /// <inheritdoc cref="Assumptions.Advice"/>
    public string Advice(params string[] words) => Assumptions.Advice(Path, words);

    /// <param name="cell">Counted through all the rows.</param>
    public ReadOnlySpan<char> LettersOf(int cell) => cells[cell].In(text);

    /// <inheritdoc cref="LettersOf"/>
    public string TextOf(int cell) => RecurringText.Of(LettersOf(cell));

    /// <summary>Adds each row's cells in turn.</summary>
    private IEnumerable<(int Line, int FirstCell)> Split()
    {
        var splitter = new CellSplitter(text, Header.Delimiter);
        while (!splitter.AtEnd)
        {
            var (line, first) = (splitter.Line, cells.Count);
            if (line <= Header.Line || splitter.AtComment)
                splitter.SkipLine();
            else if (!splitter.ReadRow(cells))
                throw new InputException(Path, line, "the quotation marks do not pair up");
            else if (Keep(line, first))
                yield return (line, first);
        }
    }

    private IEnumerable<CellRange> AllCells()
    {
        if (rows.Count > 0)
            return cells;
        var again = new Table(Path, text, Header);
        return again.Stream().SelectMany(_ => again.cells);
    }

    /// <summary>False, with its cells taken back, for a row that is blank or repeats the header.</summary>
    private bool Keep(int line, int first)
    {
        if (cells.Count - first > Header.MostColumns)
            throw Misfit($"more than the limit of {Header.MostColumns:N0} cells");
        if (Header.Delimiter == ' ')
            SpacedCells.Join(text, cells, first, Header);

        int width = Header.Headings.Count, count = cells.Count - first, filled = count, named = 0;
        while (filled > 0 && cells[first + filled - 1].Length == 0)
            filled--;
        while (named < Math.Min(filled, width) && cells[first + named].In(text).SequenceEqual(Header.Headings[named]))
            named++;
        if (filled == 0 || (named == width && filled == width))
        {
            cells.RemoveRange(first, count);
            return false;
        }

        if (cells[first].In(text) is "Total" or "Totals" or "Totale" or "Grand Total")
            throw new InputException(Path, line, "this row is a spreadsheet's total; remove it, or start it with #");

        // With a cell too few or too many, there is no telling which values are under the wrong heading.
        if (count < width)
            throw Misfit($"only {count} of the {width} columns {Columns}");

        // Columns with no heading are passed over where the header has an empty cell for each.
        if (filled > width && count != Header.CellCount && !Header.Assumed.LastIsUnheaded)
        {
            string quotes = Header.Delimiter switch
            {
                ',' => "a cell that holds a comma needs quotation marks; ",
                ' ' => "a cell that holds a space needs quotation marks; ",
                _ => "",
            };
            throw Misfit($"{filled} cells for the {width} columns {Columns}; {quotes}"
                + $"if a column has no heading, {Advice("unheaded-last", "unheaded-first")}");
        }

        return true;

        InputException Misfit(string has) => new(Path, line, $"the row {Cell.Quote(TextOf(first))} has {has}");
    }

    private sealed class RowList(Table table) : IReadOnlyList<Row>
    {
        public int Count => table.rows.Count;

        public Row this[int index] => new(table, table.rows[index].Line, table.rows[index].FirstCell);

        public IEnumerator<Row> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
