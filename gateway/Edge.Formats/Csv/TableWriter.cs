using Edge.Formats.Csv.Cells;
using Edge.Seismology.Time;
using nietras.SeparatedValues;

namespace Edge.Formats.Csv;

/// <summary>The columns of a CSV file and how each is filled from an item. A null leaves its cell empty.</summary>
internal sealed class TableWriter<T>
{
    private readonly List<(string Heading, CellOf Cell)> columns = [];

    /// <param name="buffer">May hold the result, until the next cell.</param>
    private delegate ReadOnlySpan<char> CellOf(T item, Span<char> buffer);

    public TableWriter<T> Text(string heading, Func<T, string?> text) =>
        Add(heading, (item, _) => TextCell.Write(text(item) ?? ""));

    public TableWriter<T> Flag(string heading, Func<T, bool> isSet) => Add(heading, (item, _) => isSet(item) ? "true" : "false");

    public TableWriter<T> Time(string heading, Func<T, SeismicTime?> time) =>
        Add(heading, (item, buffer) => time(item) is { } value ? value.Write(buffer) : []);

    /// <param name="decimals">Null for as many as it takes to read the same number back.</param>
    public TableWriter<T> Number(string heading, Func<T, double?> number, int? decimals = null) => Add(heading, (item, buffer) =>
        number(item) is { } value && double.IsFinite(value) ? NumberCell.Write(value, decimals, buffer) : []);

    /// <summary>Writes the file atomically, with its header even where there are no items.</summary>
    public void Write(string path, IEnumerable<T> items) => _ = Tee(path, [items], all => all).Last();

    /// <summary>
    /// Passes each source on once its rows are written, so that one reading can fill several files. The file takes its place when
    /// the last has passed.
    /// </summary>
    public IEnumerable<TSource> Tee<TSource>(string path, IEnumerable<TSource> sources, Func<TSource, IEnumerable<T>> rowsOf)
    {
        using var file = new DraftFile(path);
        using (var text = file.OpenText())
        using (var writer = new Sep(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: true))
        {
            writer.Header.Add(columns.Select(column => column.Heading).ToArray());
            writer.Header.Write();
            char[] buffer = new char[NumberCell.LongestLength];
            foreach (var source in sources)
            {
                WriteRows(writer, rowsOf(source), buffer);
                yield return source;
            }
        }

        file.Commit();
    }

    private void WriteRows(SepWriter writer, IEnumerable<T> items, char[] buffer)
    {
        foreach (var item in items)
        {
            using var row = writer.NewRow();
            for (int i = 0; i < columns.Count; i++)
                row[i].Set(columns[i].Cell(item, buffer));
        }
    }

    private TableWriter<T> Add(string heading, CellOf cell)
    {
        columns.Add((heading, cell));
        return this;
    }
}
