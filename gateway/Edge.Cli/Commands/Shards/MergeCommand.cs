using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Csv;
using Edge.Gateway.Shards;

namespace Edge.Cli.Commands.Shards;

/// <summary>Tells a command that its work has been done by these shards.</summary>
internal sealed class MergeInvocation(ShardSet shards) : InvocationConfiguration
{
    public ShardSet Shards => shards;
}

internal static class MergeCommand
{
    private const string Description = """
        Join the parts of a job that was run with --shard, and write what a single run would have.
        Example: seisedge merge campaign/scan
        """;

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The output folder that the shards were given." };
        var command = new Command("merge", Description) { folder };
        command.SetAction((parsed, stop) => MergeAsync(parsed, parsed.GetRequiredValue(folder), stop));
        return command;
    }

    private static async Task<int> MergeAsync(ParseResult parsed, string folder, CancellationToken stop)
    {
        var shards = ShardSet.Open(folder, stop);
        string[] line = [.. shards.Job.CommandLine, .. shards.Job.HasOut ? [$"{JobLine.Out}={folder}"] : Array.Empty<string>()];
        var job = parsed.RootCommandResult.Command.Parse(line, parsed.Configuration);
        if (job.Errors.Count > 0 || !job.CommandResult.Command.Options.Any(option => option.Name == ShardOption.Name))
            throw new InputException(folder, $"these shards are of release {shards.Job.Release}; merge them with that one");

        Assumptions.Give(job.GetValue<string[]>(Assumptions.Option) ?? []);
        var own = parsed.InvocationConfiguration;
        var invocation = new MergeInvocation(shards)
        {
            Output = own.Output,
            Error = own.Error,
            EnableDefaultExceptionHandler = own.EnableDefaultExceptionHandler,
            ProcessTerminationTimeout = own.ProcessTerminationTimeout,
        };
        return await job.InvokeAsync(invocation, stop);
    }
}
