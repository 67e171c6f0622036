using System.CommandLine;
using Edge.Gateway.Shards;

namespace Edge.Cli.Commands.Shards;

/// <summary>
/// Lets a command be split. Its positional arguments, and the options whose help names FILE, DIR or PATH, are taken for paths.
/// </summary>
internal sealed class ShardOption
{
    public const string Name = "--shard";

    private readonly Option<string> option = new(Name) { HelpName = "K/N" };

    /// <param name="work">What is split, such as "the time".</param>
    public ShardOption(Command command, string work)
    {
        option.Description = $"Do only part K, from 1, of N parts of {work}, and store it for 'seisedge merge'.";
        command.Add(option);
    }

    public Sharding Read(ParseResult parsed) =>
        new(parsed, parsed.GetValue(option) is { } text ? OptionText.Parse(Name, text, Shard.Parse) : null);
}
