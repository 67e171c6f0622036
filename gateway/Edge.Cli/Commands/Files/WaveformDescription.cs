using System.Text.Json.Nodes;
using Edge.Cli.Output;
using Edge.Formats.Waveforms;
using static Edge.Cli.Output.Description;

namespace Edge.Cli.Commands.Files;

internal static class WaveformDescription
{
    public static Description Of(IReadOnlyList<Segment> segments) => new(
        $"Waveforms: {Count(segments.Count, "continuous segment")} of "
            + $"{Count(segments.DistinctBy(segment => segment.Channel).Count(), "channel")}.",
        [.. segments.Select(Row)]);

    private static JsonObject Row(Segment segment) => new()
    {
        ["id"] = segment.Channel.ToString(),
        ["start"] = segment.Start.ToString(),
        ["rate_hz"] = segment.RateHz,
        ["samples"] = segment.Length,
        ["first"] = segment.First,
        ["last"] = segment.Last,
    };
}
