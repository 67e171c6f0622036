using System.CommandLine;
using System.CommandLine.Parsing;
using Edge.Formats.Csv;

namespace Edge.Cli.Commands.Shards;

/// <summary>A shard's command line in a form that depends on neither the working folder nor the order of the options.</summary>
internal static class JobLine
{
    public const string Out = "--out";

    public static bool HasOut(ParseResult parsed) => Options(parsed).Any(given => given.Option.Name == Out);

    public static string[] Of(ParseResult parsed) =>
    [
        parsed.CommandResult.Command.Name,
        .. from given in parsed.CommandResult.Children.OfType<ArgumentResult>()
           from path in given.Tokens
           select Whole(path.Value),
        .. from given in Options(parsed)
           let name = given.Option.Name
           where name is not (Out or ShardOption.Name)
           orderby name
           from word in given.Tokens.Select(token => $"{name}={Settled(given.Option, token.Value)}").DefaultIfEmpty(name)
           select word,
    ];

    private static IEnumerable<OptionResult> Options(ParseResult parsed) =>
        parsed.RootCommandResult.Children.Union(parsed.CommandResult.Children)
            .OfType<OptionResult>().Where(given => !given.Implicit);

    private static string Settled(Option option, string value) => option switch
    {
        { HelpName: "FILE" or "DIR" or "PATH" } => Whole(value),
        { Name: Assumptions.Option } when value.LastIndexOf('=') is > 0 and var mark => Whole(value[..mark]) + value[mark..],
        _ => value,
    };

    private static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
}
