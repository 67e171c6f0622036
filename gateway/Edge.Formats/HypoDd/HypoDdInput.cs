using Edge.Formats.Bulletins;
using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.Stations;

namespace Edge.Formats.HypoDd;

/// <summary>The events and stations that a control file names, and for ph2dt the picks.</summary>
internal sealed class HypoDdInput
{
    private const double HighestKm = -9, DeepestKm = 800, UnknownElevationM = -999;

    private readonly HashSet<string> deselected = [];

    /// <param name="idLines">The events to keep; none for all.</param>
    private HypoDdInput(
        string eventPath, List<(ListedEvent Listed, Held Held)> events, string stationPath, IEnumerable<Card> idLines,
        Action<string> warn)
    {
        if (events.Count < 2)
            throw new InputException(eventPath, $"a relocation needs two events or more, and the file has {events.Count}");
        if (idLines.FirstOrDefault() is { } firstLine)
        {
            HashSet<string> wanted = [.. idLines.SelectMany(card => card.Words).Select(HypoDdTimes.Id)];
            deselected = [.. events.Select(one => one.Listed.Id).Except(wanted)];
            events.RemoveAll(one => deselected.Contains(one.Listed.Id));
            if (events.Count < 2)
            {
                throw firstLine.Error(
                    $"the ID list leaves {events.Count} of the events in {eventPath}, and a relocation needs two");
            }

            if (wanted.Except(events.Select(one => one.Listed.Id)).ToList() is [var missing, ..] all)
            {
                warn(firstLine.Error(
                    $"{all.Count} events of the ID list, such as {Cell.Quote(missing)}, are not in {eventPath}").Message);
            }
        }

        Events = [.. events.Select(one => one.Listed)];
        var sites = Converter.Read([stationPath], HypoDdStations.Format, warn).Sites;
        Roster = new Roster(
            [.. events.Select(one => one.Listed.ToInitial() with { Held = one.Held })],
            new Inventory([.. sites.Select(site => site.ElevationM == UnknownElevationM ? site with { ElevationM = 0 } : site)]));
    }

    /// <summary>In the roster's order.</summary>
    public IReadOnlyList<ListedEvent> Events { get; }

    public Roster Roster { get; }

    /// <summary>Each event's, where they came from a phase file.</summary>
    public Reading[][] Readings { get; private set; } = [];

    public static HypoDdInput Read(HypoDdControl control, Action<string> warn)
    {
        var input = new Input(control.EventPath, warn);
        List<(ListedEvent, Held)> events = [];
        EventCards.Read(input.FilledCards, _ => true, _ => false, cards =>
        {
            events.Add((Checked(HypoDdEvents.Listed(cards.First), cards.First), HeldBy(cards.First)));
            return events[^1].Item1;
        });
        return new HypoDdInput(input.Path, events, control.StationPath, control.IdLines, warn);
    }

    public static HypoDdInput Read(Ph2dtControl control, IEnumerable<Card> idLines, Action<string> warn)
    {
        var input = new Input(control.PhasePath, warn);
        Dictionary<string, List<Card>> picks = [];
        var events = EventCards.Read(input.FilledCards, card => card.StartsWith("#"), _ => false, cards =>
        {
            var listed = Checked(HypoDdPhases.Header(cards), cards.First);
            picks[listed.Id] = cards.Readings;
            return listed;
        }).Bulletin.Events;

        var read =
            new HypoDdInput(input.Path, [.. events.Select(listed => (listed, Held.None))], control.StationPath, idLines, warn);
        Reading[][] placed =
            [.. read.Events.Select((listed, number) =>
                picks[listed.Id].SelectMany(card => read.Reading(card, number, input)).ToArray())];
        if (placed.All(own => own.Length == 0))
            throw new InputException(input.Path, $"no P or S pick is at a station of {control.StationPath}");
        read.Readings =
            Array.ConvertAll(placed, own => Array.FindAll(own, one => one.IsAlwaysKept || one.Weight >= control.MinWeight));
        if (read.Readings.All(own => own.Length == 0))
            throw control.NoWeight();
        input.Omissions.Report(input.Path, warn);
        return read;
    }

    public bool IsDeselected(string id) => deselected.Contains(id);

    private static ListedEvent Checked(ListedEvent listed, Card card) => listed.Origin!.DepthKm is >= HighestKm and <= DeepestKm
        ? listed with { Id = HypoDdTimes.Id(listed.Id) }
        : throw card.Error($"the depth is {listed.Origin.DepthKm} km; it must be from {HighestKm} to {DeepestKm}");

    /// <summary>Version 2 allows a word after the id.</summary>
    private static Held HeldBy(Card card) => card.OptionalNumber(10, "code of what is fixed") switch
    {
        null or 0 => Held.None,
        1 or -1 => Held.Depth,
        2 => Held.Depth | Held.Time,
        3 => Held.Epicentre | Held.Depth,
        4 => Held.Epicentre | Held.Depth | Held.Time,
        5 => Held.Time,
        6 => Held.Epicentre,
        var code => throw card.Error($"the code of what is fixed is {code}; it must be from -1 to 6"),
    };

    /// <summary>One or none. A minus sign on the weight asks that the pick be kept.</summary>
    private Reading[] Reading(Card card, int number, Input input)
    {
        double travelS = card.Number(1, "travel time"), weight = card.Number(2, "weight");
        if (Codes.PhaseOf(card.Word(3, "phase")) is not { } phase)
        {
            input.Omissions.AddPhase(card.Words[3], card.Line);
        }
        else if (Roster.SensorOf(new StationId("", card.Words[0]), number) is not { } sensor)
        {
            input.Omissions.Add(
                "picks at stations that are not listed are left out", $"{Cell.Quote(card.Words[0])} on line {card.Line}");
        }
        else
        {
            return [new Reading(
                new SensorPhase(sensor, phase), (float)travelS, (float)Math.Abs(weight), IsAlwaysKept: weight < 0)];
        }

        return [];
    }
}
