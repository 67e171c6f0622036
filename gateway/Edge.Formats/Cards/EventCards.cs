using System.Globalization;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Cards;

/// <summary>The cards of one event: perhaps a header, its readings, and perhaps a card that ends it.</summary>
internal sealed record EventCards(Card? Header, List<Card> Readings)
{
    public Card? End { get; private set; }

    public Card First => Header ?? Readings[0];

    /// <summary>Cuts a file into events, which begin at a header or after an end, and reads each.</summary>
    public static Contents Read(
        IEnumerable<Card> cards, Func<Card, bool> isHeader, Func<Card, bool> isEnd, Func<EventCards, ListedEvent> read)
    {
        Dictionary<string, int> lines = [];
        List<ListedEvent> events = [];
        foreach (var own in Split(cards, isHeader, isEnd))
        {
            var listed = read(own);
            if (!lines.TryAdd(listed.Id, own.First.Line))
                throw own.First.Error($"the event {Cell.Quote(listed.Id)} is on line {lines[listed.Id]} as well");
            events.Add(listed);
        }

        return new Contents { Bulletin = new Bulletin(events) };
    }

    /// <summary>The events with ids that a Fortran integer holds: their own if all will do, or else 1, 2, 3.</summary>
    public static IEnumerable<ListedEvent> Numbered(IReadOnlyList<ListedEvent> events, Output output)
    {
        static bool IsNumber(string id) =>
            id.Length <= 9 && int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && id == $"{number}";
        if (events.FirstOrDefault(e => !IsNumber(e.Id)) is not { } odd)
            return events;
        output.Omissions.Add(
            "the format's ids are numbers of up to nine digits, so the events are numbered from 1", Cell.Quote(odd.Id));
        return events.Select((e, index) => e with { Id = $"{index + 1}" });
    }

    public Card RequiredHeader() => Header ?? throw First.Error("this is not an event's first line, and none comes before it");

    private static List<EventCards> Split(IEnumerable<Card> cards, Func<Card, bool> isHeader, Func<Card, bool> isEnd)
    {
        List<EventCards> events = [];
        foreach (var card in cards)
        {
            var open = events is [.., { End: null } last] ? last : null;
            if (isHeader(card))
                events.Add(new EventCards(card, []));
            else if (isEnd(card))
                open?.End = card;
            else if (open is null)
                events.Add(new EventCards(null, [card]));
            else
                open.Readings.Add(card);
        }

        return events;
    }
}
