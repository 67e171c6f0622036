using System.Text.Json.Nodes;
using Edge.Formats.Csv;
using Edge.Seismology.Statistics;
using Edge.Seismology.Time;
using static Edge.Seismology.Rounding;

namespace Edge.Cli.Commands.Studies.Statistics;

/// <summary>Rows that are given both as a table and in the JSON, under the same names.</summary>
internal interface ISeries
{
    JsonArray ToJson();

    /// <summary>With no rows there is no file.</summary>
    void WriteInto(string folder);
}

/// <inheritdoc/>
internal sealed class Series<T>(string fileName, IReadOnlyList<T> rows) : ISeries
{
    private readonly TableWriter<T> table = new();
    private readonly List<(string Name, Func<T, JsonNode?> Value)> fields = [];

    public Series<T> Number(string name, Func<T, double?> number, int decimals = 0)
    {
        table.Number(name, number, decimals);
        fields.Add((name, row => Rounded(number(row), decimals)));
        return this;
    }

    public Series<T> Window(Func<T, EventWindow> window) => Time("start", row => window(row).Start)
        .Time("middle", row => window(row).Middle).Time("end", row => window(row).End).Number("count", row => window(row).Count);

    public JsonArray ToJson() =>
        [.. rows.Select(row => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Name, field.Value(row)))))];

    public void WriteInto(string folder)
    {
        if (rows.Count > 0)
            table.Write(Path.Combine(folder, fileName), rows);
    }

    private Series<T> Time(string name, Func<T, SeismicTime> time)
    {
        table.Time(name, row => time(row));
        fields.Add((name, row => $"{time(row)}"));
        return this;
    }
}
