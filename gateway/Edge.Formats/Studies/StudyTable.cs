using Edge.Formats.Csv;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Studies;

namespace Edge.Formats.Studies;

/// <summary>
/// A table with a row for each event, of which an analysis may need as little as the magnitudes or the fault planes.
/// </summary>
internal static class StudyTable
{
    private static readonly Column Label = new("", "");

    public static List<StudiedEvent> Parse(string path, string text, CancellationToken stop)
    {
        Column[][] kinds =
        [
            MechanismTable.Required, EventTable.Required, [Row.Latitude, Row.Longitude],
            .. EventTable.Sizes.Select(Column[] (size) => [size]),
        ];
        var required = kinds.FirstOrDefault(columns => Header.IsIn(text, columns)) ?? EventTable.Required;
        var table = Table.Open(path, text, required);
        var mechanisms = required == kinds[0] ? MechanismTable.Parse(path, text).Events.ToDictionary(e => e.Id) : null;
        bool hasIds = table.Has(EventTable.Id), hasLabels = !hasIds && HasLabels(table);

        // A catalogue has few different magnitudes, so its events can share them.
        Dictionary<Magnitude, Magnitude> known = [];
        Dictionary<string, int> lines = new(hasIds ? table.MostRows : 0);
        List<StudiedEvent> events = new(table.MostRows);
        var depths = new EventDepths(table);
        foreach (var row in table.Stream())
        {
            stop.ThrowIfCancellationRequested();
            string id = hasIds ? row.IdIn(EventTable.Id) : $"{events.Count + 1}";
            if (hasIds && !lines.TryAdd(id, row.Line))
            {
                // A table of mechanisms lists an event's further solutions below its first.
                if (mechanisms is not null)
                    continue;
                throw row.Error($"the event {Cell.Quote(id)} is on line {lines[id]} as well");
            }

            var sizes = EventTable.Magnitudes(row);
            var studied = new StudiedEvent(hasLabels ? row.Text(Label) : id)
            {
                Time = row.OptionalTime(EventTable.Time),
                Epicentre = row.OptionalPosition(),
                DepthKm = depths.KmIn(row),
                HorizontalErrorKm = row.OptionalNumber(EventTable.Erh),
                VerticalErrorKm = row.OptionalNumber(EventTable.Erz),
                Quality = mechanisms is null ? row.OptionalText(SharedColumns.Quality) : "",
                Magnitude = sizes is [var size, ..] ? known.TryAdd(size, size) ? size : known[size] : null,
                Mechanism = mechanisms is null ? null : StudyFiles.MechanismOf(mechanisms[id]),
            };
            events.Add(sizes.Count > 1 ? studied with { OtherMagnitudes = [.. sizes.Skip(1)] } : studied);
        }

        depths.RefuseDoubtful();
        return events;
    }

    /// <summary>pandas and R write the names of rows in a first column with no heading. Unique ones serve as ids.</summary>
    private static bool HasLabels(Table table)
    {
        HashSet<string> seen = [""];
        return table.Header.Headings is ["", ..] && table.Header.Headings.Count(heading => Column.Simplify(heading) == "") == 1
            && table.Stream().All(row => seen.Add(row.OptionalText(Label)));
    }
}
