namespace Edge.Formats.Csv;

/// <summary>The line that names a table's columns.</summary>
internal sealed class Header
{
    public const int MostColumns = 10_000;

    private const int SearchedLines = 200;
    private const int LongestLine = 100_000;

    private readonly string path;
    private readonly string[] simplified;
    private Place[] found = [];

    private Header(string path, int line, char delimiter, string[] cells)
    {
        (this.path, Line, Delimiter, CellCount) = (path, line, delimiter, cells.Length);
        Headings = cells[..(Array.FindLastIndex(cells, cell => cell != "") + 1)];
        simplified = [.. Headings.Select(Column.Simplify)];
    }

    public int Line { get; }

    public char Delimiter { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>With the empty cells that follow the last heading.</summary>
    public int CellCount { get; }

    public Assumptions Assumed { get; private set; } = new();

    /// <summary>
    /// The first line that names the required columns, which also settles the delimiter. Whatever is above it is a title.
    /// Spaces are tried last, since a title may well use the columns' words.
    /// </summary>
    public static Header Find(string path, string text, Column[] required)
    {
        string[] head = Head(text);
        var best = Candidates(path, head).FirstOrDefault(header => required.All(header.Names));
        if (best is not null)
        {
            var assumed = Assumptions.Of(path, head);
            best = assumed.FirstIsUnheaded ? new Header(path, best.Line, best.Delimiter, ["", .. best.Headings]) : best;
            (best.Assumed, best.found) = (assumed, new Place[256]);
            return best;
        }

        best = Candidates(path, head).MaxBy(header => required.Count(header.Names));
        string expected = string.Join(", ", required.Select(column => column.Heading));
        if (best is null || !required.Any(best.Names))
        {
            throw string.IsNullOrWhiteSpace(text)
                ? new InputException(path, $"the file is empty; it needs the columns {expected}")
                : new InputException(path, 1, $"there is no header that names the columns {expected}");
        }

        string missing = string.Join(" or ", required.Where(column => !best.Names(column)).Select(column => column.Heading));
        throw new InputException(path, best.Line, $"the header has no {missing} column");
    }

    public static bool IsIn(string text, Column[] required) =>
        Candidates("", Head(text)).Any(header => required.All(header.Names));

    /// <summary>Where a column stands; -1 if the table lacks it.</summary>
    public int IndexOf(Column column) => PlaceOf(column).Index;

    /// <summary>A number of a column, in the column's own unit and sense.</summary>
    public double Convert(Column column, double number) =>
        PlaceOf(column).Factor is not { } factor ? number
        : Math.Abs(number) < 1e20 ? (double)((decimal)number * factor) + 0.0
        : number * (double)factor;

    /// <summary>Whether the heading or the table's owner says what unit a column is in.</summary>
    public bool StatesUnit(Column column) => PlaceOf(column).StatesUnit;

    private static string[] Head(string text)
    {
        List<string> lines = [];
        for (int start = 0; lines.Count < SearchedLines && start < text.Length;)
        {
            int end = text.IndexOf('\n', start) is >= 0 and var next ? next : text.Length;
            lines.Add(end - start <= LongestLine ? text[start..end] : "");
            start = end + 1;
        }

        return [.. lines];
    }

    private static IEnumerable<Header> Candidates(string path, string[] lines) =>
        Candidates(path, lines, "\t;|,").Where(header => header.Headings.Count > 1).Concat(Candidates(path, lines, " "));

    private static IEnumerable<Header> Candidates(string path, string[] lines, string delimiters) =>
        from line in lines.Index()
        from delimiter in delimiters
        let cells = new CellSplitter(line.Item.TrimStart('#', '%'), delimiter).ReadRow()
        where cells is { Length: <= MostColumns }
        select new Header(path, line.Index + 1, delimiter, delimiter == ' ' ? SpacedCells.JoinHeadings(cells) : cells);

    private bool Names(Column column) => HasHeading(column) || (column.Unit == Column.Utc && TimeColumns.AreIn(HasHeading));

    private bool HasHeading(Column column) => simplified.Any(heading => column.Match(heading) is not null);

    private ref Place PlaceOf(Column column)
    {
        ref var known = ref found[column.Number & (found.Length - 1)];
        if (known.Column != column)
            known = Search(column);
        return ref known;
    }

    private Place Search(Column column)
    {
        var (index, rank, stated) = (-1, int.MaxValue, "");
        for (int i = 0; i < simplified.Length; i++)
        {
            if (column.Match(simplified[i]) is { } match && match.Rank < rank)
                (index, rank, stated) = (i, match.Rank, match.Unit);
        }

        if (index < 0)
            return new Place(column, -1, null, false);
        if (Array.LastIndexOf(simplified, simplified[index]) != index)
            throw new InputException(path, Line, $"the header has two {column.Heading} columns");

        // To pass over elevation_mi as an unknown column would put every station at sea level.
        stated = Assumed.UnitOf(column.Quantity) ?? stated;
        decimal factor = (stated == "" ? 1 : Units.Factor(stated, column.Unit))
            ?? throw new InputException(path, Line, $"the column '{Headings[index]}' is in another unit; give {column.Heading}");

        // A depth "above sea level" is a height, and an elevation "below" it a depth.
        bool isTurned = column.Quantity == Quantity.Depth
            ? Assumed.DepthIsUp ?? stated.Contains("asl")
            : column.Quantity == Quantity.Elevation && stated.Contains("bsl");
        factor = isTurned ? -factor : factor;
        return new Place(column, index, factor == 1 ? null : factor, stated != "");
    }

    /// <param name="Factor">Null where the numbers are taken as they stand.</param>
    private readonly record struct Place(Column? Column, int Index, decimal? Factor, bool StatesUnit);
}
