using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Studies;

namespace Edge.Formats.Studies;

/// <summary>The events of files in any format, for an analysis.</summary>
internal static class StudyFiles
{
    /// <summary>Events of one id become one, so that a table of mechanisms finds its origins.</summary>
    public static List<StudiedEvent> Read(IEnumerable<string> paths, Action<string> warn, CancellationToken stop)
    {
        List<StudiedEvent> events = [];
        foreach (string path in paths)
        {
            var more = Read(new Input(path, warn), stop);
            events = events.Count == 0
                ? more
                : [.. events.Concat(more).GroupBy(e => e.Id).Select(same => same.Aggregate((a, b) => Join(a, b, path)))];
        }

        return events;
    }

    /// <summary>For writing events as a catalogue again.</summary>
    public static ListedEvent Listed(StudiedEvent studied) => new(studied.Id)
    {
        Origin = studied is { Time: { } time, Epicentre: { } epicentre }
            ? new ListedOrigin(time, epicentre, studied.DepthKm)
            {
                HorizontalErrorKm = studied.HorizontalErrorKm,
                VerticalErrorKm = studied.VerticalErrorKm,
                Quality = studied.Quality,
            }
            : null,
        Magnitude = studied.Magnitude,
        OtherMagnitudes = studied.OtherMagnitudes,
        Mechanisms = studied.Mechanism is var (plane, quality, weight, uncertaintyDeg)
            ? [new ListedMechanism(plane) { Quality = quality, Weight = weight, UncertaintyDeg = uncertaintyDeg }]
            : [],
    };

    public static StudiedMechanism? MechanismOf(ListedEvent listed) =>
        listed.Mechanisms is [var first, ..] ? new(first.Plane, first.Quality, first.Weight, first.UncertaintyDeg) : null;

    private static StudiedEvent Of(ListedEvent listed) => new(listed.Id)
    {
        Time = listed.Origin?.Time,
        Epicentre = listed.Origin?.Epicentre,
        DepthKm = listed.Origin?.DepthKm,
        HorizontalErrorKm = listed.Origin?.HorizontalErrorKm,
        VerticalErrorKm = listed.Origin?.VerticalErrorKm,
        Quality = listed.Origin?.Quality ?? "",
        Magnitude = listed.Magnitude,
        OtherMagnitudes = listed.OtherMagnitudes,
        Mechanism = MechanismOf(listed),
    };

    private static List<StudiedEvent> Read(Input input, CancellationToken stop)
    {
        // Places with no times look like stations, and for a file of no known format the table's reader tells what is amiss.
        var format = KnownFormats.Detect(input);
        if (format?.Read is null || format == OwnTables.Events || format == OwnTables.Mechanisms || format == OwnTables.Stations)
            return StudyTable.Parse(input.Path, input.Text, stop);

        var events = format.Read(input).Bulletin.Events.Select(Of)
            .Where(e => e.Has(Facts.Time) || e.Has(Facts.Mechanism)).ToList();
        input.Omissions.Report(input.Path, input.Warn);
        return events.Count > 0
            ? events
            : throw new InputException(input.Path, $"this file, in the format {format.Name}, has no origins or mechanisms");
    }

    private static StudiedEvent Join(StudiedEvent first, StudiedEvent next, string path)
    {
        if (first.Mechanism is null == next.Mechanism is null && first.Epicentre is not null && next.Epicentre is not null)
            throw new InputException(path, $"the event {Cell.Quote(first.Id)} is given an origin twice");

        // The table of events has the better origin, should the mechanisms' have one too.
        bool isNextBetter = next.Epicentre is not null && (first.Epicentre is null || next.Mechanism is null);
        var (origin, other) = isNextBetter ? (next, first) : (first, next);
        var sized = origin.Magnitude is null ? other : origin;
        return origin with
        {
            Time = origin.Time ?? other.Time,
            Magnitude = sized.Magnitude,
            OtherMagnitudes = sized.OtherMagnitudes,
            Mechanism = first.Mechanism ?? next.Mechanism,
        };
    }
}
