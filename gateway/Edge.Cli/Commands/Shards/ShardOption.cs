using System.CommandLine;
using Edge.Gateway.Shards;

namespace Edge.Cli.Commands.Shards;

/// <summary>
/// Lets a command be split. Its positional arguments, and the options whose help names FILE, DIR or PATH, are taken for paths.
/// </summary>
internal sealed class ShardOption
{
    public const string Name = "--shard", Prepare = "prepare";

    private readonly Option<string> option = new(Name) { HelpName = "K/N" };
    private readonly bool canPrepare;

    /// <param name="work">What is split, such as "the time".</param>
    /// <param name="canPrepare">Whether the command has work that its shards would all repeat, and can do it ahead.</param>
    public ShardOption(Command command, string work, bool canPrepare = false)
    {
        this.canPrepare = canPrepare;
        option.Description = $"Do only part K, from 1, of N parts of {work}, and store it for 'seisedge merge'."
            + (canPrepare ? $" '{Name} {Prepare}', run first, does once what every part would repeat." : "");
        command.Add(option);
    }

    public Sharding Read(ParseResult parsed) => parsed.GetValue(option) switch
    {
        null => new Sharding(parsed, shard: null),
        Prepare when canPrepare => new Sharding(parsed, shard: null) { IsPreparation = true },
        var text => new Sharding(parsed, OptionText.Parse(Name, text, Shard.Parse)),
    };
}
