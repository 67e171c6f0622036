using System.Text;
using Edge.Formats.Bulletins;
using Edge.Formats.Cards;
using Edge.Formats.Conversion;

namespace Edge.Formats.Hash;

/// <summary>The rays through a 3-D model that SIMULPS lists, as HASH's fifth example reads them.</summary>
internal static class SimulpsAngles
{
    private const int HeadBytes = 1000;
    private const string EventPattern = @"^ [ \d]{6} [ \d]{4} [ \d]{2}\.\d\d [ \d]\d[NS ]";

    private static readonly Field Id = new("event id", 56, 8), Code = new("station", 2, 4), Distance = new("distance", 7, 5);
    private static readonly Field Azimuth = new("azimuth", 12, 4), Takeoff = new("take-off angle", 16, 4);
    private static readonly Field AzimuthSigma = new("azimuth uncertainty", 66, 4);
    private static readonly Field TakeoffSigma = new("take-off uncertainty", 70, 4);

    /// <summary>SIMULPS leaves stray bytes in its title, so the file is not taken for text as others are.</summary>
    public static bool Recognises(Input input)
    {
        if (!File.Exists(input.Path))
            return false;
        using var file = TextFile.Peek(input.Path);
        Span<byte> head = stackalloc byte[HeadBytes];
        return head[..file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)].IndexOf("STN  DIST  AZ TOA"u8) >= 0;
    }

    /// <summary>Gives the events' first motions these rays. Those that have none here are left out.</summary>
    public static Bulletin Aim(Input input, Bulletin bulletin)
    {
        Dictionary<string, Card> rays = [];
        string id = "";
        using var reader = new StreamReader(TextFile.Peek(input.Path), Encoding.Latin1);
        string[] lines = reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n');
        foreach (var card in lines.Select((text, index) => new Card(input.Path, index + 1, text)))
        {
            if (card.Matches(EventPattern))
                id = card.Text(Id);
            else if (card.Matches(@"^ \w.{4}[ \d]{3}\.\d.{8} .?P"))
                rays.TryAdd($"{id} {card.Text(Code)}", card);
        }

        // A code of three letters is followed by a letter for its network.
        var byStem = rays.ToLookup(ray => ray.Key[..^1], ray => ray.Value);
        var events = bulletin.Events.Select(listed => listed with
        {
            Polarities =
            [
                .. from reading in listed.FirstMotions
                   let key = $"{listed.Id} {reading.Station.Code}"
                   let card = rays.GetValueOrDefault(key) ?? byStem[key].FirstOrDefault()
                   where card is not null
                   select Aimed(reading, card),
            ],
            Picks = [],
        });
        return new Bulletin([.. events]);
    }

    private static ListedPolarity Aimed(ListedPolarity reading, Card card) => reading with
    {
        DistanceKm = card.Number(Distance),
        AzimuthDeg = card.Number(Azimuth),
        TakeoffDeg = card.Number(Takeoff),
        AzimuthSigmaDeg = card.OptionalNumber(AzimuthSigma),
        TakeoffSigmaDeg = card.OptionalNumber(TakeoffSigma),
    };
}
