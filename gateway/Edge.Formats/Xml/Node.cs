using System.Xml;
using System.Xml.Linq;
using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Xml;

/// <summary>An element of a file being read, whose errors give the file and the line.</summary>
internal sealed class Node(string path, XElement element)
{
    private const int DeepestNesting = 64;

    public string Name => element.Name.LocalName;

    public int Line { get => field > 0 ? field : ((IXmlLineInfo)element).LineNumber; private init; }

    public string Text => string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value)).Trim();

    public Node? this[string name] => All(name).FirstOrDefault();

    /// <summary>
    /// The root again and again: first empty, and then with one grandchild at a time. That is an event or a station, so a large
    /// file is never a single tree. Each is good only until the next is read.
    /// </summary>
    public static IEnumerable<Node> Pieces(string path, string text)
    {
        Check(path, text);
        using var reader = Open(text);
        reader.MoveToContent();
        var (top, parent) = (Shell(reader), default(XElement));
        var root = new Node(path, top) { Line = ((IXmlLineInfo)reader).LineNumber };
        yield return root;
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, Depth: 1 })
            {
                top.ReplaceNodes(parent = Shell(reader));
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                using (var piece = reader.ReadSubtree())
                    parent!.ReplaceNodes(XElement.Load(piece, LoadOptions.SetLineInfo));
                yield return root;
            }
        }
    }

    /// <summary>The children of that name in the element's own namespace.</summary>
    public IEnumerable<Node> All(string name) =>
        element.Elements(element.Name.Namespace + name).Select(child => new Node(path, child));

    public IEnumerable<Node> InAnyNamespace(string name) =>
        element.Elements().Where(child => child.Name.LocalName == name).Select(child => new Node(path, child));

    /// <summary>Empty where there is none.</summary>
    public string Attribute(XName name) => element.Attribute(name)?.Value.Trim() ?? "";

    public T? Attribute<T>(XName name, Func<string, T> parse)
        where T : struct => Cell.Parse(path, Line, name.LocalName, Attribute(name), parse);

    public T? Value<T>(Func<string, T> parse)
        where T : struct => Cell.Parse(path, Line, Name, Text, parse);

    public double? Number(string name) => this[name]?.Value(NumberStyle.ParseUngrouped);

    public double RequiredNumber(string name) => Number(name) ?? throw Error($"<{Name}> has no {name}");

    public IEnumerable<double> Numbers(string name) =>
        All(name).Select(child => child.Value(NumberStyle.ParseUngrouped) ?? throw child.Error($"<{name}> has no value"));

    public InputException Error(string cause) => new(path, Line, cause);

    /// <summary>Building a tree takes time with the square of its depth, so that is checked first.</summary>
    private static void Check(string path, string text)
    {
        try
        {
            using var scout = Open(text);
            while (scout.Read())
            {
                if (scout.Depth > DeepestNesting)
                    throw new InputException(path, ((IXmlLineInfo)scout).LineNumber, "the XML is nested too deeply");
            }
        }
        catch (XmlException failure)
        {
            throw new InputException(path, failure.LineNumber, $"the XML is malformed: {failure.Message}");
        }
    }

    /// <summary>The element at which a reader stands, with only its plain attributes.</summary>
    private static XElement Shell(XmlReader reader)
    {
        var shell = new XElement(XName.Get(reader.LocalName, reader.NamespaceURI));
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI == "")
                shell.SetAttributeValue(reader.LocalName, reader.Value);
        }

        reader.MoveToElement();
        return shell;
    }

    /// <summary>Without the DTD, no entity can expand or reach for another file.</summary>
    private static XmlReader Open(string text) =>
        XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
}
