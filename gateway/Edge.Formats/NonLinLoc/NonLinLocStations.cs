using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Stations;

namespace Edge.Formats.NonLinLoc;

/// <summary>The GTSRCE statements of a control file: a label, a place, and then a depth and an elevation in km.</summary>
internal static class NonLinLocStations
{
    public static Format Format { get; } = new("nonlinloc-stations", "NonLinLoc GTSRCE statements", Parts.Stations)
    {
        Recognises = input => input.Head.Any(IsStatement),
        Read = input => StationCards.Read(input, input.Cards.Where(IsStatement), Site),
        Write = (contents, output) => output.Write(StationCards.Latest(contents, output).Select(site =>
            $"GTSRCE {NonLinLocObservations.Label(site.Station, output),-6} LATLON {site.Position.LatitudeDeg,10:F6} "
            + $"{site.Position.LongitudeDeg,11:F6} 0 {site.ElevationM / 1000:F4}")),
    };

    private static bool IsStatement(Card card) => card.Words is ["GTSRCE" or "LOCSRCE", ..];

    private static Site Site(Card card)
    {
        int width = card.Word(2, "kind of coordinates") switch
        {
            "LATLON" => 1,
            "LATLONDM" => 3,
            "LATLONDS" => 4,
            var kind => throw card.Error($"only latitudes and longitudes are read, not {Cell.Quote(kind)}"),
        };
        double Angle(int first, string name) => width == 1
            ? card.Number(first, name)
            : (card.Word(first + width - 1, "hemisphere") is "S" or "W" ? -1 : 1)
                * Enumerable.Range(0, width - 1).Sum(place => card.Number(first + place, name) / Math.Pow(60, place));

        return new Site(
            new StationId("", card.Words[1]),
            PlaceFields.Checked(card, Angle(3, "latitude"), Angle(3 + width, "longitude")),
            Math.Round(1000 * (card.Number(4 + 2 * width, "elevation") - card.Number(3 + 2 * width, "depth")), 3));
    }
}
