using System.Xml.Linq;
using Edge.Seismology;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Zones;
using NetTopologySuite.Geometries;
using static Edge.Formats.Xml.XmlLetters;

namespace Edge.Formats.OpenQuake;

/// <summary>Writes area sources as an OpenQuake source model, in NRML 0.5.</summary>
internal static class NrmlWriter
{
    private const string Region = "Active Shallow Crust";

    private static readonly XNamespace Nrml = "http://openquake.org/xmlns/nrml/0.5", Gml = "http://www.opengis.net/gml";

    /// <summary>
    /// A source is one ring, so a zone of several parts or with holes becomes several, which share its rate by area.
    /// </summary>
    public static void Write(string path, IEnumerable<AreaSource> sources)
    {
        HashSet<string> ids = [];
        var elements = from source in sources
                       let pieces = source.Zone.Parts.SelectMany(Outline.WithoutHoles).ToList()
                       let wholeKm2 = pieces.Sum(Outline.AreaKm2)
                       from piece in pieces
                       select Source(NewId(source.Zone.Name, ids), source, piece, Outline.AreaKm2(piece) / wholeKm2);
        var group = Element("sourceGroup", new XAttribute("name", "zones"), new XAttribute("tectonicRegion", Region), elements);
        var model = Element("sourceModel", new XAttribute("name", "SeisEdge zones"), group);
        var root = Element("nrml", new XAttribute(XNamespace.Xmlns + "gml", Gml), model);
        AtomicFile.WriteText(path, text => text.WriteLine($"{new XDeclaration("1.0", "utf-8", null)}\n{root}"));
    }

    private static XElement Source(string id, AreaSource source, Polygon piece, double share) => Element("areaSource",
        new XAttribute("id", id), new XAttribute("name", Legal(source.Zone.Name)), new XAttribute("tectonicRegion", Region),
        source.Assumptions.Select(assumption => new XComment($" {assumption} ")),
        Element("areaGeometry",
            new XElement(Gml + "Polygon", new XElement(Gml + "exterior", new XElement(Gml + "LinearRing", Corners(piece)))),
            Element("upperSeismoDepth", Math.Round(source.Layer.TopKm, 2)),
            Element("lowerSeismoDepth", Math.Round(source.Layer.BottomKm, 2))),
        Element("magScaleRel", "WC1994"),
        Element("ruptAspectRatio", 1),
        Element("truncGutenbergRichterMFD",
            Number("aValue", source.Activity.AValue + Math.Log10(share), 4), Number("bValue", source.Activity.Law.B, 4),
            Number("minMag", source.MinMagnitude, 2), Number("maxMag", source.MaxMagnitude, 2)),
        Element("nodalPlaneDist", Planes(source.Planes)),
        Element(
            "hypoDepthDist", Element("hypoDepth", Number("probability", 1, 0), Number("depth", source.Layer.EffectiveKm, 2))));

    /// <summary>The ring is left open, as in OpenQuake's examples.</summary>
    private static XElement Corners(Polygon piece) => new(Gml + "posList", string.Join(' ', piece.Shell.Coordinates
        .Select(Outline.PlaceOf).Select(place => $"{place.LongitudeDeg:0.######} {place.LatitudeDeg:0.######}").Distinct()));

    /// <summary>The first takes up the rounding, since the probabilities must add up to exactly 1.</summary>
    private static IEnumerable<XElement> Planes(IReadOnlyList<(NodalPlane Plane, double Share)> planes)
    {
        double[] shares = [.. planes.Select(plane => Math.Max(1e-4, Math.Round(plane.Share, 4)))];
        shares[0] += 1 - shares.Sum();
        return planes.Zip(shares, (plane, share) => Plane(plane.Plane, share));
    }

    /// <summary>OpenQuake refuses a strike of 360, a dip of 0 and a rake of -180.</summary>
    private static XElement Plane(NodalPlane plane, double probability) => Element("nodalPlane",
        Number("probability", probability, 4), Number("strike", Math.Round(plane.StrikeDeg) % 360, 0),
        Number("dip", Math.Max(1, plane.DipDeg), 0), Number("rake", Math.Round(plane.RakeDeg) <= -180 ? 180 : plane.RakeDeg, 0));

    /// <summary>Of the letters and the length that OpenQuake allows, and unlike any before it.</summary>
    private static string NewId(string name, HashSet<string> taken)
    {
        string stem = string.Concat(name.Take(50).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : $"{stem}-{number}").First(taken.Add);
    }

    private static XAttribute Number(string name, double value, int decimals) => new(name, Rounding.Round(value, decimals));

    private static XElement Element(string name, params object[] content) => new(Nrml + name, content);
}
