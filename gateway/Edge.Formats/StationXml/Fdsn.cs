using System.Xml.Linq;
using static Edge.Formats.Xml.XmlLetters;

namespace Edge.Formats.StationXml;

/// <summary>The names and building blocks of StationXML.</summary>
internal static class Fdsn
{
    public static readonly XNamespace Namespace = "http://www.fdsn.org/xml/station/1";

    /// <summary>For what a table says of a station whose channels are unknown, which the standard has no place for.</summary>
    public static readonly XNamespace Extension = "urn:seisedge:station";

    public static readonly XName Reversed = Extension + "reversed", SensorAzimuth = Extension + "sensorAzimuth";

    /// <summary>Null children are left out.</summary>
    public static XElement Element(string name, params object?[] children) =>
        new(Namespace + name, children.Select(child => child is string text ? Legal(text) : child));

    public static XElement? Optional(string name, object? value) => value is null ? null : Element(name, value);

    public static XAttribute? Attribute(XName name, object? value) =>
        value is null ? null : new XAttribute(name, value is string text ? Legal(text) : value);
}
