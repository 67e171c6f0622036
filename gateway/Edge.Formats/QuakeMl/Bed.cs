using System.Text;
using System.Xml.Linq;
using static Edge.Formats.Xml.XmlLetters;

namespace Edge.Formats.QuakeMl;

/// <summary>The building blocks of QuakeML's Basic Event Description.</summary>
internal static class Bed
{
    private const string Authority = "smi:local/seisedge/";

    public static readonly XNamespace Namespace = "http://quakeml.org/xmlns/bed/1.2";

    /// <summary>Null children are left out.</summary>
    public static XElement Element(string name, params object?[] children) => new(Namespace + name, children);

    public static XElement? Optional(string name, object? value) => value is null ? null : Element(name, value);

    public static XElement Resource(string name, string id, params object?[] children) =>
        Element(name, new XAttribute("publicID", id), children);

    /// <summary>Rounded far below any measurement's error, to spare the reader seventeen digits.</summary>
    public static XElement? Number(string name, double? value) =>
        value is { } number ? Element(name, Math.Round(number, 7)) : null;

    public static XElement Quantity(string name, double value, double? uncertainty = null) =>
        Element(name, Number("value", value), Number("uncertainty", uncertainty));

    /// <summary>
    /// An event's resource identifier. Bytes that one may not hold are written as ~ and two hexadecimal digits.
    /// </summary>
    public static string Id(string kind, string eventId) => $"{Authority}{kind}/" + string.Concat(
        Encoding.UTF8.GetBytes(eventId)
            .Select(b => char.IsAsciiLetterOrDigit((char)b) || "-_.".Contains((char)b) ? $"{(char)b}" : $"~{b:X2}"));

    public static string Id(string kind, string eventId, int number) => $"{Id(kind, eventId)}/{number}";

    public static bool IsOwn(string id) => id.StartsWith(Authority, StringComparison.Ordinal);

    /// <summary>The event id that one of our identifiers was made from; null for another's identifier.</summary>
    public static string? OwnEventId(string id) => IsOwn(id) ? Uri.UnescapeDataString(id.Split('/')[^1].Replace('~', '%')) : null;

    /// <summary>A comment of words and their values, such as "quality B". Empty values are left out.</summary>
    public static XElement? Notes(params (string Word, string Value)[] notes)
    {
        string text = string.Join(", ", notes.Where(note => note.Value != "").Select(note => $"{note.Word} {note.Value}"));
        return text == "" ? null : Element("comment", Element("text", Legal(text)));
    }
}
