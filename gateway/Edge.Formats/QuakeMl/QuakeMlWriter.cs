using System.Xml;
using System.Xml.Linq;
using Edge.Formats.Bulletins;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using static Edge.Formats.QuakeMl.Bed;
using static Edge.Formats.Xml.XmlLetters;

namespace Edge.Formats.QuakeMl;

/// <summary>Writes QuakeML 1.2, one event at a time so that a large catalogue is never a single tree.</summary>
internal static class QuakeMlWriter
{
    public static void Write(string path, IReadOnlyList<Earthquake> events) =>
        AtomicFile.WriteText(path, text => Write(text, events.Select(ListedEvent.Of)));

    public static void Write(TextWriter text, IEnumerable<ListedEvent> events)
    {
        using var xml = XmlWriter.Create(text, new XmlWriterSettings { Indent = true, NewLineChars = "\n" });
        xml.WriteStartElement("q", "quakeml", "http://quakeml.org/xmlns/quakeml/1.2");
        xml.WriteAttributeString("xmlns", Namespace.NamespaceName);
        xml.WriteStartElement("eventParameters", Namespace.NamespaceName);
        xml.WriteAttributeString("publicID", "smi:local/seisedge/catalogue");
        foreach (var listed in events)
            Event(listed).WriteTo(xml);
        xml.WriteEndDocument();
    }

    private static XElement Event(ListedEvent listed)
    {
        string id = listed.Id;
        XElement[] origins = OriginElement.AllOf(listed);

        // Magnitudes and mechanisms were worked out before any relocation.
        string? originId = origins.LastOrDefault()?.Attribute("publicID")?.Value;
        XElement[] magnitudes =
            [.. listed.Magnitudes.Select((size, number) => Magnitude(Id("magnitude", id, number), originId, size))];
        XElement[] mechanisms =
            [.. listed.Mechanisms.Select((fit, number) => Mechanism(Id("mechanism", id, number), originId, fit))];
        return Resource("event", Id("event", id),
            Optional("preferredOriginID", origins.FirstOrDefault()?.Attribute("publicID")?.Value),
            Optional("preferredMagnitudeID", magnitudes.FirstOrDefault()?.Attribute("publicID")?.Value),
            Optional("preferredFocalMechanismID", mechanisms.FirstOrDefault()?.Attribute("publicID")?.Value),
            Element("type", "earthquake"),
            listed.Zone is { } zone ? Element("description", Element("text", Legal(zone)), Element("type", "region name")) : null,
            Notes(("multiplet", $"{listed.Multiplet}"),
                ("template", $"{listed.Match?.TemplateId}"), ("correlation", $"{listed.Match?.Correlation:F3}")),
            origins,
            magnitudes,
            mechanisms,
            listed.Picks.Select((pick, number) => Pick(Id("pick", id, number), pick.Pick, pick.Channel, listed.IsAutomatic)));
    }

    private static XElement Pick(string id, Pick pick, string channel, bool isAutomatic) => Resource("pick", id,
        Element("time", Element("value", pick.Time.ToString()), Number("uncertainty", pick.UncertaintyS)),
        Element("waveformID",
            new XAttribute("networkCode", Legal(pick.Station.Network)), new XAttribute("stationCode", Legal(pick.Station.Code)),
            channel == "" ? null : new XAttribute("channelCode", Legal(channel))),
        Optional("onset", pick.Onset switch { Onset.Impulsive => "impulsive", Onset.Emergent => "emergent", _ => null }),
        Element("phaseHint", pick.Phase),
        Optional("polarity", (pick.Polarity, pick.Phase) switch
        {
            (Polarity.Up, _) => "positive",
            (Polarity.Down, _) => "negative",
            (_, Phase.P) => "undecidable",
            _ => null,
        }),
        isAutomatic ? Element("evaluationMode", "automatic") : null);

    private static XElement Magnitude(string id, string? originId, Magnitude magnitude) => Resource("magnitude", id,
        Quantity("mag", magnitude.Value, magnitude.Uncertainty),
        magnitude.Type == "" ? null : Element("type", Legal(magnitude.Type)),
        Optional("originID", originId),
        magnitude.StationCount == 0 ? null : Element("stationCount", magnitude.StationCount));

    private static XElement Mechanism(string id, string? originId, ListedMechanism mechanism)
    {
        var source = DoubleCouple.From(mechanism.Plane);
        return Resource("focalMechanism", id,
            Optional("triggeringOriginID", originId),
            Element("nodalPlanes", Plane("nodalPlane1", mechanism.Plane), Plane("nodalPlane2", source.AuxiliaryPlane)),
            Element("principalAxes", Axis("tAxis", source.T, 1), Axis("pAxis", source.P, -1), Axis("nAxis", source.B, 0)),
            Optional("stationPolarityCount", mechanism.PolarityCount),
            Number("misfit", mechanism.MisfitFraction),
            Number("stationDistributionRatio", mechanism.StationDistribution),
            Optional("methodID", mechanism.Method == "" ? null : Id("method", mechanism.Method)),
            Notes(("quality", mechanism.Quality),
                ("uncertainty", mechanism.UncertaintyDeg is { } degrees ? $"{degrees:F0}°" : ""),
                ("probability", $"{mechanism.Probability:F2}"),
                ("constrained", mechanism.IsUnconstrained ? "false" : ""),
                ("composite", mechanism.Composite)));
    }

    /// <summary>The schema demands a length, which first motions do not give, so the moment is taken as 1.</summary>
    private static XElement Axis(string name, Direction axis, double length) => Element(name,
        Quantity("azimuth", axis.Axis.TrendDeg), Quantity("plunge", axis.Axis.PlungeDeg), Quantity("length", length));

    private static XElement Plane(string name, NodalPlane plane) =>
        Element(name, Quantity("strike", plane.StrikeDeg), Quantity("dip", plane.DipDeg), Quantity("rake", plane.RakeDeg));
}
