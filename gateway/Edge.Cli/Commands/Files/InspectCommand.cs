using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats.Conversion;
using Edge.Formats.Waveforms;

namespace Edge.Cli.Commands.Files;

internal static class InspectCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A file in any format that SeisEdge reads." };
        var json = new Option<bool>("--json") { Description = "Print a JSON list in place of the table." };
        var command = new Command(
            "inspect",
            "Describe a file as SeisEdge understands it.\n"
            + "Example: seisedge inspect day.mseed --json")
        {
            file, json,
        };
        command.SetAction(parsed =>
        {
            var console = parsed.InvocationConfiguration;
            using var reading = console.Error.Progress("Reading");
            var description = Describe(parsed.GetRequiredValue(file), console.Error.Warn);
            if (parsed.GetValue(json))
                description.WriteJson(console.Output);
            else
                description.WriteText(console.Output);
        });
        return command;
    }

    private static Description Describe(string path, Action<string> warn)
    {
        if (WaveformFile.Recognises(path))
            return WaveformDescription.Of(WaveformFile.Segments(path, warn));

        var format = KnownFormats.Detect(new Input(path, warn));
        var description = Converter.Read([path], format, warn) switch
        {
            { Sites: [_, ..] sites } => StationDescription.Of(sites, warn),
            { Channels: [_, ..] channels } => StationDescription.Of(channels, warn),
            { Reversals: [_, ..] reversals } => StationDescription.Of(reversals),
            { Model: { } model } => ModelDescription.Of(model),
            var other => BulletinDescription.Of(other.Bulletin),
        };
        return description with { Summary = $"{description.Summary} The format is {format?.Name}." };
    }
}
