using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Events;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The picks table: a row a reading, which an empty <c>event_id</c> leaves in no event.</summary>
internal static class PickTable
{
    private const long MinuteNs = 60_000_000_000;

    private static readonly Column PhaseName = new("phase", "", "phase_type", "phase_hint", "type");
    private static readonly Column Time =
        new("time", Column.Utc, "pick_time", "phase_time", "arrival_time", "timestamp", "datetime");
    private static readonly Column Probability = new("probability", "", "prob", "phase_score");
    private static readonly Column SignalToNoise = new("snr", "");
    private static readonly Column Uncertainty = new("uncertainty", "s");
    private static readonly Column Sharpness = new("onset", "");
    private static readonly Column PoorClock = new("poor_clock", "");
    private static readonly Column Residual = new("residual", "s");

    public static Column[] Required => [StationName, PhaseName, Time];

    /// <summary>Events come in the order in which they are first named, and have nothing but picks.</summary>
    public static Bulletin Read(string path, Action<string> warn) => Parse(path, TextFile.Read(path), warn);

    public static Bulletin Parse(string path, string text, Action<string> warn)
    {
        // STA/LTA pickers put their trigger ratio in the column where others put a probability.
        return Parse(Table.Open(path, text, Required), holdsRatios: false, warn)
            ?? Parse(Table.Open(path, text, Required), holdsRatios: true, warn)!;
    }

    /// <summary>Writes picks that belong to no event.</summary>
    public static void Write(string path, IEnumerable<Pick> picks) => Write(path, Bulletin.Of([], picks));

    public static void Write(string path, Bulletin bulletin) => Write(path, bulletin.Events, bulletin.LoosePicks);

    /// <param name="events">Each is asked for only when it is to be written.</param>
    public static void Write(string path, IEnumerable<ListedEvent> events, IEnumerable<ListedPick> loose) =>
        Columns().Write(path, events.SelectMany(Lines).Concat(loose.Select(one => new Line("", one))));

    /// <inheritdoc cref="TableWriter{T}.Tee"/>
    public static IEnumerable<ListedEvent> Tee(string path, IEnumerable<ListedEvent> events) =>
        Columns().Tee(path, events, Lines);

    private static IEnumerable<Line> Lines(ListedEvent listed) => listed.Picks.Select(pick => new Line(listed.Id, pick));

    private static TableWriter<Line> Columns() => new TableWriter<Line>()
        .Text(EventId.Heading, row => row.Id)
        .Text(StationName.Heading, row => row.Pick.Station.Code)
        .Text(PhaseName.Heading, row => row.Pick.Phase == Phase.P ? "P" : "S")
        .Time(Time.Heading, row => row.Pick.Time)
        .Number(Weight.Heading, row => row.Pick.WeightClass)
        .Number(Probability.Heading, row => row.Pick.Probability, 3)
        .Text(Sharpness.Heading, row => Codes.Letter(row.Pick.Onset))
        .Text(FirstMotion.Heading, row => Codes.Letter(row.Pick.Polarity))
        .Text(Network.Heading, row => row.Pick.Station.Network)
        .Number(Residual.Heading, row => row.Listed.ResidualS, 4)
        .Number(Distance.Heading, row => row.Listed.DistanceKm, 3)
        .Number("azimuth_deg", row => row.Listed.AzimuthDeg, 1)
        .Number("takeoff_deg", row => row.Listed.TakeoffDeg, 1)
        .Number(Uncertainty.Heading, row => row.Pick.UncertaintyS, 4)
        .Number(Confidence.Heading, row => row.Pick.Polarity == Polarity.Undecided ? null : row.Pick.PolarityConfidence, 3)
        .Number(LocationWeight.Heading, row => row.Listed.LocationWeight, 3)
        .Number(SignalToNoise.Heading, row => row.Pick.SignalToNoise, 2)
        .Text(Channel.Heading, row => row.Listed.Channel)
        .Text(PoorClock.Heading, row => row.Pick.HasPoorClock ? "true" : "");

    /// <summary>Null where what was taken for a probability proves to be a ratio.</summary>
    private static Bulletin? Parse(Table table, bool holdsRatios, Action<string> warn)
    {
        var omissions = new Omissions();
        OrderedDictionary<string, List<ListedPick>> byEvent = [];
        Row? first = null;
        foreach (var row in table.Stream())
        {
            first ??= row;
            if (!holdsRatios && row.OptionalNumber(Probability) > 1)
                return null;
            if (Codes.PhaseOf(row.Text(PhaseName)) is not { } phase)
            {
                omissions.AddPhase(row.Text(PhaseName), row.Line);
                continue;
            }

            string id = EventOf(row);
            if (!byEvent.TryGetValue(id, out var picks))
                byEvent.Add(id, picks = []);
            picks.Add(Listed(row, Reading(row, phase, holdsRatios)));
        }

        if (byEvent.Count == 0 && first is not null)
            throw first.Error("no row has the phase P or S");
        omissions.Report(table.Path, warn);
        byEvent.Remove("", out var loose);
        return new Bulletin([.. byEvent.Select(own => new ListedEvent(own.Key) { Picks = own.Value })])
        {
            LoosePicks = loose ?? [],
        };
    }

    /// <summary>Associators give the picks that they leave over the id -1.</summary>
    private static string EventOf(Row row) => row.OptionalId(EventId) is not ("-1" or "-1.0" or "-1,0") and var id ? id : "";

    private static Pick Reading(Row row, Phase phase, bool holdsRatios)
    {
        var pick = new Pick(row.StationIn(StationName), phase, row.Time(Time));
        if (pick.Time.UnixNanoseconds % MinuteNs == 0)
            RefuseCutShort(row);
        double? score = row.OptionalNumber(Probability, 0, double.MaxValue);
        return pick with
        {
            UncertaintyS = UncertaintyS(row, phase),
            Probability = holdsRatios ? pick.Probability : score ?? pick.Probability,
            SignalToNoise = row.OptionalNumber(SignalToNoise) ?? (holdsRatios ? score : null),
            Onset = Codes.OnsetOf(row.OptionalText(Sharpness)),
            Polarity = row.Motion(),
            PolarityConfidence = row.OptionalNumber(Confidence, 0.5, 1) ?? pick.PolarityConfidence,
            HasPoorClock = row.OptionalFlag(PoorClock) ?? false,
        };
    }

    /// <summary>A spreadsheet saves a time as it shows it, which is to the minute unless it is told otherwise.</summary>
    private static void RefuseCutShort(Row row)
    {
        string time = TimeColumns.Join(row, Time);
        if (!TimeCell.HasSeconds(time))
        {
            throw row.Error(time.Contains(':')
                ? $"the pick's time {Cell.Quote(time)} has no seconds; {TimeCell.SpreadsheetFormat}"
                : "the pick has a date but no time of day");
        }
    }

    /// <summary>
    /// Where the two disagree the class holds, since that is what an analyst edits. With neither, it is class 0.
    /// </summary>
    private static double UncertaintyS(Row row, Phase phase)
    {
        int? weightClass = row.WeightClass();
        return row.OptionalNumber(Uncertainty, 0, double.MaxValue) is > 0 and var stated
            && (weightClass is null || weightClass == WeightClasses.Of(phase, stated))
            ? stated
            : WeightClasses.UncertaintyS(phase, weightClass ?? 0);
    }

    private static ListedPick Listed(Row row, Pick pick) => new(pick, row.Line)
    {
        Channel = row.Letters(StationName).Count('.') == 3 ? row.Text(StationName).Split('.')[3] : row.OptionalText(Channel),
        ResidualS = row.OptionalNumber(Residual),
        LocationWeight = row.OptionalNumber(LocationWeight),
        DistanceKm = row.OptionalNumber(Distance),
        AzimuthDeg = row.AzimuthDeg(),
        TakeoffDeg = row.OptionalNumber(Takeoff, 0, 180),
    };

    private readonly record struct Line(string Id, ListedPick Listed)
    {
        public Pick Pick => Listed.Pick;
    }
}
