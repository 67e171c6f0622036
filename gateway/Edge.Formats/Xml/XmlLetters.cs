using System.Text;
using System.Xml;

namespace Edge.Formats.Xml;

internal static class XmlLetters
{
    /// <summary>XML has no way to write most control characters.</summary>
    public static string Legal(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
}
