using System.Net;
using Edge.Formats;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Edge.Gateway.Deployments;

/// <summary>
/// The values of a TOML file, or of one of its <c>[[blocks]]</c>, by dotted name. It keeps their lines and notes which were
/// asked for, so that a misspelt key is an error and not a silent default.
/// </summary>
internal sealed class TomlSection(string path, int line)
{
    private readonly Dictionary<string, KeyValueSyntax> values = [];
    private readonly List<(string Name, TomlSection Block)> blocks = [];
    private readonly List<string> asked = [];

    private int Line => line;

    public static TomlSection Read(string path)
    {
        var document = SyntaxParser.Parse(TextFile.Read(path), path);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } fault)
            throw new InputException(path, fault.Span.Start.Line + 1, $"this is not valid TOML: {fault.Message}");

        var root = new TomlSection(path, 1);
        root.Add("", document.KeyValues);
        foreach (var table in document.Tables)
        {
            var section = table is TableArraySyntax ? new TomlSection(path, LineOf(table.Name!)) : root;
            section.Add($"{NameOf(table.Name!)}.", table.Items);
            if (section != root)
                root.blocks.Add((NameOf(table.Name!), section));
        }

        return root;
    }

    public string? Text(string key) => Value(key) switch
    {
        null => null,
        StringValueSyntax text => text.Value,
        _ => throw Error(key, "must be text in quotation marks"),
    };

    /// <summary>A block's name, which it must have and no other may.</summary>
    public string Name(string key, IEnumerable<string> taken) => Text(key) switch
    {
        null or "" => throw Error(key, "is missing"),
        var name when taken.Contains(name) => throw Error(key, $"is {name} a second time"),
        var name => name,
    };

    /// <summary>The file's <c>version</c>, if it gives one. A newer one than this program knows is refused.</summary>
    public int? Version(int newest)
    {
        int? version = Integer("version", 1, int.MaxValue);
        return version > newest
            ? throw Error("version", $"is {version}, and this SeisEdge reads up to {newest}; use a newer release")
            : version;
    }

    /// <param name="kind">What the items must be, for the error.</param>
    public string[] Texts(string key, string kind, Func<string, bool> isValid) => Value(key) switch
    {
        null => [],
        ArraySyntax list when list.Items.All(item => item.Value is StringValueSyntax { Value: { } text } && isValid(text)) =>
            [.. list.Items.Select(item => ((StringValueSyntax)item.Value!).Value!)],
        _ => throw Error(key, $"must be a list, in square brackets, of {kind}"),
    };

    /// <param name="kind">What the two numbers are, for the error.</param>
    public (double X, double Y)[]? Pairs(string key, string kind)
    {
        return Value(key) is { } list ? [.. Items(list).Select(Pair)] : null;

        (double, double) Pair(ValueSyntax? pair) =>
            Items(pair).Select(AsNumber).ToArray() is [{ } x, { } y] ? (x, y) : throw Fault();

        IEnumerable<ValueSyntax?> Items(ValueSyntax? value) =>
            (value as ArraySyntax ?? throw Fault()).Items.Select(item => item.Value);

        InputException Fault() => Error(key, $"must be a list, in square brackets, of {kind}");
    }

    public IPEndPoint? Endpoint(string key) => Text(key) switch
    {
        null => null,

        // The parser would take a bare "18100" for an address, and an address with no port for port 0.
        var text when IPEndPoint.TryParse(text.Replace("localhost:", "127.0.0.1:"), out var address)
            && text.EndsWith($":{address.Port}", StringComparison.Ordinal) => address,
        _ => throw Error(key, "must be an IP address and a port, such as \"127.0.0.1:18100\""),
    };

    public bool? Flag(string key) => Value(key) switch
    {
        null => null,
        BooleanValueSyntax flag => flag.Value,
        _ => throw Error(key, "must be true or false"),
    };

    public int? Integer(string key, int least, int most) => Value(key) switch
    {
        null => null,
        IntegerValueSyntax { Value: var number } when number >= least && number <= most => (int)number,
        _ => throw Error(key, $"must be a whole number from {least} to {most}"),
    };

    public double? Number(string key, double least, double most) => Value(key) switch
    {
        null => null,
        var value when AsNumber(value) is { } number && number >= least && number <= most => number,
        _ => throw Error(key, $"must be a number from {least} to {most}"),
    };

    public IEnumerable<TomlSection> Blocks(string name)
    {
        asked.Add($"[[{name}]]");
        return blocks.Where(entry => entry.Name == name).Select(entry => entry.Block);
    }

    public InputException Error(string key, string cause) =>
        new(path, values.TryGetValue(key, out var pair) ? LineOf(pair.Key!) : line, $"{key} {cause}");

    public void RefuseUnread()
    {
        string cause = $"is not a setting; there are {string.Join(", ", asked)}";
        if (values.Keys.Except(asked).FirstOrDefault() is { } key)
            throw Error(key, cause);
        if (blocks.Find(entry => !asked.Contains($"[[{entry.Name}]]")) is ({ } name, var block))
            throw new InputException(path, block.Line, $"[[{name}]] {cause}");
    }

    private static double? AsNumber(ValueSyntax? value) =>
        (value as FloatValueSyntax)?.Value ?? (value as IntegerValueSyntax)?.Value;

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string NameOf(KeySyntax key) => string.Join('.', key.DotKeys.Select(dotted => dotted.Key).Prepend(key.Key)
        .Select(part => part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value));

    private void Add(string prefix, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
            values[prefix + NameOf(pair.Key!)] = pair;
    }

    private ValueSyntax? Value(string key)
    {
        asked.Add(key);
        return values.GetValueOrDefault(key)?.Value;
    }
}
