using System.Text.Json;
using System.Text.Json.Nodes;

namespace Edge.Cli.Output;

/// <summary>What every command prints in the same way.</summary>
internal static class Printing
{
    private const int MostNamed = 10;

    private static readonly JsonSerializerOptions Indenting = new() { WriteIndented = true };

    public static void Warn(this TextWriter error, string message) => error.WriteLine($"warning: {message}");

    /// <summary>Shows how far the work has come until the meter is disposed of, unless it is soon over.</summary>
    /// <param name="activity">Such as "Locating 812 events".</param>
    /// <param name="total">The number of items, where the work will count them.</param>
    public static ProgressMeter Progress(this TextWriter error, string activity, long total = 0)
    {
        var line = StatusLine.Of(error);
        var meter = new ProgressMeter(activity, total, line);
        line?.Begin(meter);
        return meter;
    }

    public static string Indented(this JsonNode json) => json.ToJsonString(Indenting);

    /// <summary>The first few names, for a message.</summary>
    public static string Some(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? ", ..." : "");

    /// <summary>Each column is as wide as its widest cell.</summary>
    public static void WriteColumns(this TextWriter output, IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            output.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
    }
}
