using Edge.Formats.Bulletins;
using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.HypoDd;

/// <summary>
/// dt.cc and dt.ct. A pair begins "# id1 id2", and in dt.cc goes on to an origin-time correction, which is subtracted from its
/// times. Each line after it has a station, the first travel time less the second (in dt.ct, the two), a weight and a phase.
/// </summary>
internal sealed class HypoDdTimes
{
    private const double NoCorrection = -999, LongestS = 3600;

    /// <summary>A file of more bytes is read line by line, and must be ASCII or Unicode.</summary>
    private const long LargestWhole = 20_000_000;

    private readonly LinkKind kind;
    private readonly Roster roster;
    private readonly Func<string, bool> isDeselected;
    private readonly Omissions omissions = new();

    /// <summary>The sensors that a name stands for at all times.</summary>
    private readonly Dictionary<string, int> unmoving = [];

    /// <summary>Why the last times were left out, to be told if none are left.</summary>
    private string obstacle = "the file has no differential times";

    private HypoDdTimes(LinkKind kind, Roster roster, Func<string, bool> isDeselected) =>
        (this.kind, this.roster, this.isDeselected) = (kind, roster, isDeselected);

    /// <param name="isDeselected">The events that were left out on purpose, whose times need no warning.</param>
    /// <returns>The pairs; or if there are none, the reason.</returns>
    public static (List<EventPair> Pairs, InputException? WhyNone) Read(
        string path, LinkKind kind, Roster roster, Func<string, bool> isDeselected, Action<string> warn, CancellationToken stop)
    {
        var reader = new HypoDdTimes(kind, roster, isDeselected);
        var cards = File.Exists(path) && new FileInfo(path).Length > LargestWhole
            ? File.ReadLines(path).Select((text, index) => new Card(path, index + 1, text.TrimEnd()))
            : new Input(path, warn).Cards;
        var pairs = reader.Read(cards, stop);
        if (pairs.Count == 0)
            return (pairs, new InputException(path, reader.obstacle));
        reader.omissions.Report(path, warn);
        return (pairs, null);
    }

    /// <summary>hypoDD reads ids as numbers, so 007 is 7.</summary>
    public static string Id(string word) =>
        word is ['0', _, ..] && word.All(char.IsAsciiDigit) ? word.TrimStart('0').PadLeft(1, '0') : word;

    /// <summary>Tells it from a table, which may begin with a comment but not with two words and a number alone.</summary>
    public static bool Recognises(string path)
    {
        if (OlderFiles.IsTable(path) || !File.Exists(path))
            return false;
        using var reader = new StreamReader(TextFile.Peek(path));
        string? first;
        do
            first = reader.ReadLine();
        while (first?.Trim() == "");
        return new Card(path, 1, first ?? "").Matches(@"^\s*#\s*\S+\s+\S+(\s+[-+.\deE]+)?\s*$");
    }

    /// <summary>Writes a dt.ct.</summary>
    /// <param name="readings">Those that the pairs were formed from.</param>
    public static void Write(string path, Roster roster, IEnumerable<EventPair> pairs, Reading[][] readings) =>
        AtomicFile.WriteText(path, text =>
        {
            foreach (var pair in pairs)
            {
                text.WriteLine($"# {roster.Events[pair.First].Id} {roster.Events[pair.Second].Id}");
                foreach (var (at, differenceS, weight) in pair.Links)
                {
                    float firstS = Array.Find(readings[pair.First], reading => reading.At == at).TravelTimeS;
                    var station = roster.Sensors[at.Sensor].Station;
                    text.WriteLine($"{station,-7} {firstS,8:F4} {firstS - differenceS,8:F4} {weight:F4} {at.Phase}");
                }
            }
        });

    private List<EventPair> Read(IEnumerable<Card> cards, CancellationToken stop)
    {
        List<EventPair> pairs = [];
        List<Link> links = [];
        (int First, int Second, double CorrectionS)? open = null;
        bool hasBegun = false;
        foreach (var card in cards.Where(card => !card.IsBlank))
        {
            if (card.Words is [['#', ..], ..])
            {
                stop.ThrowIfCancellationRequested();
                Close();
                (open, hasBegun) = (Header(card), true);
            }
            else if (!hasBegun)
            {
                throw card.Error("the file must begin with a pair of events, as '# id1 id2'");
            }
            else if (open is var (first, second, correctionS) && Link(card, first, second, correctionS) is { } link)
            {
                links.Add(link);
            }
        }

        Close();
        return pairs;

        void Close()
        {
            if (open is var (first, second, _) && links.Count > 0)
                pairs.Add(new EventPair(first, second, kind, [.. links]));
            links.Clear();
        }
    }

    private (int First, int Second, double CorrectionS)? Header(Card card)
    {
        // A long id may touch the sign.
        int start = card.Words[0] == "#" ? 1 : 0;
        var (firstId, secondId) = (card.Word(start, "first event").TrimStart('#'), card.Word(start + 1, "second event"));
        double correctionS = kind == LinkKind.Correlation ? card.OptionalNumber(start + 2, "origin-time correction") ?? 0 : 0;
        if (isDeselected(Id(firstId)) || isDeselected(Id(secondId)))
            obstacle = "the selection of events by ID leaves none of its pairs";
        else if (Number(firstId) is not { } first || Number(secondId) is not { } second)
            Omit("pairs with an event that is not among the events", $"{firstId} {secondId} on line {card.Line}");
        else if (first == second)
            Omit("pairs of an event with itself", $"line {card.Line}");
        else if (Math.Abs(correctionS - NoCorrection) < 1e-3)
            Omit("pairs with no origin-time correction (OTC -999)", $"line {card.Line}");
        else
            return (first, second, correctionS);
        return null;

        int? Number(string id) => roster.NumberOf(id) ?? roster.NumberOf(Id(id));
    }

    private Link? Link(Card card, int first, int second, double correctionS)
    {
        int next = kind == LinkKind.Correlation ? 2 : 3;
        double differenceS = kind == LinkKind.Correlation
            ? card.Number(1, "differential time") - correctionS
            : card.Number(1, "first travel time") - card.Number(2, "second travel time");
        double weight = card.Number(next, "weight");
        var phase = Codes.PhaseOf(card.Word(next + 1, "phase"))
            ?? throw card.Error($"the phase {Cell.Quote(card.Words[next + 1])} is not P or S");
        if (Math.Abs(differenceS) > LongestS)
            throw card.Error($"the differential time is {differenceS} s; it must be of travel times, not of arrival times");

        string name = card.Words[0];
        if (SensorOf(name, first, second) is not { } sensor)
            Omit("times at a station that is not among the stations, or that moved,", $"{Cell.Quote(name)} on line {card.Line}");
        else if (weight < 0)
            Omit("times with a negative weight", $"line {card.Line}");
        else
            return new Link(new SensorPhase(sensor, phase), (float)differenceS, (float)weight);
        return null;
    }

    private int? SensorOf(string name, int first, int second)
    {
        if (unmoving.TryGetValue(name, out int known))
            return known;
        int? found = roster.SensorOf(new("", name), first, second) ?? roster.SensorOf(StationId.Parse(name), first, second);
        if (found is { } sensor && roster.Sensors[sensor].Epoch == TimeWindow.Always)
            unmoving[name] = sensor;
        return found;
    }

    private void Omit(string what, string example)
    {
        omissions.Add($"{what} are left out", example);
        obstacle = $"nothing is left once {what} are left out ({example})";
    }
}
