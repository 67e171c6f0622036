using Edge.Formats.Conversion;
using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Formats.StationXml;
using Edge.Seismology.Geometry;
using Edge.Seismology.Planning;

namespace Edge.Formats.Tables;

/// <summary>Proposed sites: the stations table, with a column for the noise.</summary>
internal static class SiteTable
{
    private const double QuietestNmS = 0.01, LoudestNmS = 1e6;

    /// <summary>From the middle of the array. Beyond it neither a flat earth nor ML holds.</summary>
    private const double FarthestKm = 500;

    private static readonly Column Noise = new("noise", "nm_s", "noise_rms", "rms_noise", "noise_level");
    private static readonly string[] OtherUnits = ["noiseums", "noisemms", "noisecms", "noisenm", "noisedb"];

    /// <summary>Any file of stations will do, though only a table can give the noise.</summary>
    public static IReadOnlyList<ProposedSite> Read(string path, Action<string> warn)
    {
        string text = TextFile.Read(path);
        return StationXmlReader.Recognises(text) || OlderFiles.Read(path, Parts.Stations, _ => { }) is not null
            ? Propose(path, [.. StationFile.Read(path, warn).Sites.Select(site => new SiteListing(site, 0))], _ => null)
            : Parse(path, text);
    }

    /// <param name="name">What an error calls the table.</param>
    public static IReadOnlyList<ProposedSite> Parse(string name, string text)
    {
        text = text.Replace("\uFEFF", "").ReplaceLineEndings("\n");
        var listings = StationTable.Parse(name, text);
        ListingChecks.Apply(name, listings);

        var table = Table.Parse(name, text, Row.Latitude, Row.Longitude);
        string? other = table.Header.Headings.FirstOrDefault(heading => OtherUnits.Contains(Column.Simplify(heading)));
        if (other is not null && !table.Has(Noise))
            throw table.Error($"the column '{other}' is in another unit; give {Noise.Heading}");
        var noiseByLine = table.Rows.ToDictionary(row => row.Line, row => row.OptionalNumber(Noise, QuietestNmS, LoudestNmS));
        return Propose(name, listings, listing => noiseByLine.GetValueOrDefault(listing.Line));
    }

    /// <summary>A station with several epochs stands where it stood last.</summary>
    private static ProposedSite[] Propose(string name, IReadOnlyList<SiteListing> listings, Func<SiteListing, double?> noiseOf)
    {
        if (listings.Count == 0)
            throw new InputException(name, "the file lists no sites");
        RefuseStray(name, listings);
        return
        [
            .. from station in listings.GroupBy(listing => listing.Site.Station)
               let newest = station.OrderByDescending(listing => listing.Site.Epoch.Start).ToList()
               select new ProposedSite(SiteHistory.Of(station).LastOrDefault() ?? newest[0].Site, NoiseOf(newest)),
        ];

        double? NoiseOf(List<SiteListing> newest)
        {
            var given = newest.FindAll(listing => noiseOf(listing) is not null);
            var rival = given.Find(listing => listing.Site == given[0].Site && noiseOf(listing) != noiseOf(given[0]));
            return rival is { Channel: null, Site.Station: var station }
                ? throw new InputException(
                    name, rival.Line, $"station {station} is already on line {given[0].Line} with another noise")
                : given.Select(noiseOf).FirstOrDefault();
        }
    }

    /// <summary>A lost sign or a swapped pair of coordinates would otherwise make a map of half the earth.</summary>
    private static void RefuseStray(string name, IReadOnlyList<SiteListing> listings)
    {
        var frame = LocalFrame.Amid(listings.Select(listing => listing.Site.Position));
        var (stray, line, _) = listings.MaxBy(listing => frame.ToLocal(listing.Site.Position).LengthKm)!;
        if (frame.ToLocal(stray.Position).LengthKm <= FarthestKm)
            return;
        string cause = $"station {stray.Station} is over {FarthestKm} km from the middle of the sites; check its coordinates";
        throw line > 0 ? new InputException(name, line, cause) : new InputException(name, cause);
    }
}
