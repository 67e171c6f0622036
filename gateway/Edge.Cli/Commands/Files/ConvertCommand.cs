using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Conversion;

namespace Edge.Cli.Commands.Files;

internal static class ConvertCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("FILES")
        {
            Description = "One or more inputs, and last the output. Inputs are joined: events.csv picks.csv out.arc.",
            Arity = ArgumentArity.OneOrMore,
        };
        var from = new Option<string>("--from")
        {
            Description = "The inputs' format, if their content does not tell.",
            HelpName = "FORMAT",
        };
        var to = new Option<string>("--to")
        {
            Description = "The output's format, if its name does not tell. The formats are:\n"
                + string.Join('\n', KnownFormats.All.Select(Entry)),
            HelpName = "FORMAT",
        };
        var command = new Command(
            "convert",
            "Convert waveforms, picks, events, stations and models between formats.\n"
            + "Example: seisedge convert picks.csv picks.arc")
        {
            files, from, to,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetRequiredValue(files) is not [_, .., var output] paths)
                throw new InputException("Give an input and an output. See 'seisedge convert --help'.");
            Format? Named(Option<string> option) => parsed.GetValue(option) is { } name ? KnownFormats.Named(name) : null;
            var (source, target) = (Named(from), Named(to));
            CheckOutput(output, paths[..^1]);

            var error = parsed.InvocationConfiguration.Error;
            using var meter = error.Progress("Converting");
            Converter.Write(Converter.Read(paths[..^1], source, error.Warn), output, target, error.Warn);
        });
        return command;
    }

    private static string Entry(Format format) => $"{format.Name,-21}{format.Description}"
        + (format.Extensions.Count > 0 ? $" [{string.Join(' ', format.Extensions)}]" : "")
        + (format.Read is null ? "; written only" : format.Write is null ? "; read only" : "");

    private static void CheckOutput(string output, string[] inputs)
    {
        if (output == "" || inputs.Contains(""))
            throw new InputException("A file's name is empty.");
        string full = Path.GetFullPath(output);
        if (inputs.Any(input => Path.GetFullPath(input) == full))
            throw new InputException(output, "this is an input; write to another file");
        if (Directory.Exists(full))
            throw new InputException(output, "this is a folder; name the file to write");
        if (!Directory.Exists(Path.GetDirectoryName(full)))
            throw new InputException(output, "there is no such folder to write it in");
    }
}
