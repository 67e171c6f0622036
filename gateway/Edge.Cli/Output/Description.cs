using System.Text.Json;
using System.Text.Json.Nodes;

namespace Edge.Cli.Output;

/// <summary>What a file holds: a sentence, and a row for each item.</summary>
internal sealed record Description(string Summary, IReadOnlyList<JsonObject> Rows)
{
    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    public void WriteJson(TextWriter output) =>
        output.WriteLine(new JsonArray([.. Rows.Select(row => row.DeepClone())]).Indented());

    /// <summary>Columns with nothing in them are left out.</summary>
    public void WriteText(TextWriter output)
    {
        output.WriteLine(Summary);
        var names = Rows.SelectMany(row => row.Select(field => field.Key)).Distinct();
        string[] shown = [.. names.Where(name => Rows.Any(row => Cell(row[name]) != ""))];
        if (shown.Length > 0)
            output.WriteColumns([shown, .. Rows.Select(row => Array.ConvertAll(shown, name => Cell(row[name])))]);
    }

    /// <summary>A control character in a file's text must not reach the terminal.</summary>
    private static string Cell(JsonNode? value) => value?.GetValueKind() == JsonValueKind.Number
        ? value.ToJsonString()
        : string.Concat((value?.ToString() ?? "").Select(c => char.IsControl(c) ? '?' : c));
}
