using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Seismology.Multiplets.Families;
using Edge.Seismology.Time;

namespace Edge.Formats.Tables;

/// <summary>The multiplets table: every event, and its family if it has one.</summary>
internal static class MultipletTable
{
    public static void Write(string path, Bulletin bulletin) => Membership().Write(path, bulletin.Events);

    /// <inheritdoc cref="TableWriter{T}.Tee"/>
    public static IEnumerable<ListedEvent> Tee(string path, IEnumerable<ListedEvent> events) =>
        Membership().Tee(path, events, listed => [listed]);

    /// <summary>With each member's place in the life of its family.</summary>
    public static void Write(string path, Bulletin bulletin, IEnumerable<Family> families)
    {
        var members = families.SelectMany(family => family.Occurrences.Zip(family.IntervalsS.Cast<double?>().Prepend(null)))
            .ToDictionary(member => member.First.EventId, member => (Own: (Occurrence?)member.First, IntervalS: member.Second));
        Membership()
            .Time("time", e => Occurrence(e)?.Time ?? e.Origin?.Time ?? e.Picks.Min(listed => (SeismicTime?)listed.Pick.Time))
            .Number("interval_s", e => members.GetValueOrDefault(e.Id).IntervalS, 3)
            .Number("similarity", e => Occurrence(e)?.Similarity, 3)
            .Number("relative_magnitude", e => Occurrence(e)?.RelativeMagnitude, 2)
            .Number("magnitude", e => e.Magnitude?.Value, 2)
            .Write(path, bulletin.Events);

        Occurrence? Occurrence(ListedEvent listed) => members.GetValueOrDefault(listed.Id).Own;
    }

    private static TableWriter<ListedEvent> Membership() => new TableWriter<ListedEvent>()
        .Text(SharedColumns.EventId.Heading, e => e.Id)
        .Number("multiplet", e => e.Multiplet);
}
