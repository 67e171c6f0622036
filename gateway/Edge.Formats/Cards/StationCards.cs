using Edge.Formats.Conversion;
using Edge.Formats.Stations;
using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;

namespace Edge.Formats.Cards;

/// <summary>What the older programs' station lists have in common: short codes, and one place a station for all time.</summary>
internal static class StationCards
{
    /// <summary>Where a station is listed again, as for another channel, the programs go by its first card.</summary>
    public static Contents Read(Input input, IEnumerable<Card> cards, Func<Card, Site> read)
    {
        OrderedDictionary<StationId, Site> sites = [];
        foreach (var card in cards)
        {
            var site = read(card);
            string where = $"{site.Station} on line {card.Line}";
            if (site.Position == new GeoPoint(0, 0))
                input.Omissions.Add("stations with no coordinates are left out", where);
            else if (!sites.TryAdd(site.Station, site) && Places.AreApart(site, sites[site.Station]))
                input.Omissions.Add("stations that are listed again at another place keep their first", where);
        }

        return new Contents { Sites = [.. sites.Values] };
    }

    public static StationId Station(Card card, Field code, Field? network = null) => new(
        network is null ? "" : card.Text(network),
        card.Text(code) is { Length: > 0 } name ? name : throw card.Error($"there is no {code}"));

    /// <summary>Each station once, where it last stood.</summary>
    public static IEnumerable<Site> Latest(Contents contents, Output output)
    {
        foreach (var history in contents.Sites.GroupBy(site => site.Station))
        {
            var last = history.MaxBy(site => site.Epoch.Start)!;
            if (history.Any(site => Places.AreApart(site, last)))
                output.Omissions.Add("stations that moved are written where they last stood", $"{last.Station}");
            yield return last;
        }
    }

    /// <summary>A code that the program will read as it is, and not as a comment or as two words.</summary>
    public static string Code(StationId station, int longest, Output output) =>
        station.Code.Length > longest
            ? throw output.Refusal($"the format's station codes have at most {longest} letters; rename {station.Code}")
        : station.Code is not [var first, ..] || !char.IsAsciiLetterOrDigit(first)
            || !station.Code.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            ? throw output.Refusal($"the format's station codes are of letters and digits; rename '{station.Code}'")
        : station.Code;

    public static CardPunch PutStation(this CardPunch card, Field code, StationId station) =>
        card.Put(code, Code(station, code.Width, card.Output));
}
