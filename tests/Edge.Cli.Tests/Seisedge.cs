namespace Edge.Cli.Tests;

internal sealed record Outcome(int Status, string Output, string Error);

/// <summary>Runs the command in this process.</summary>
internal static class Seisedge
{
    public static Task<Outcome> RunAsync(params string[] args) => RunAsync(args, CancellationToken.None);

    public static async Task<Outcome> RunAsync(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int status = await Program.RunAsync(args, TextWriter.Synchronized(output), TextWriter.Synchronized(error), cancellation);
        return new Outcome(status, output.ToString(), error.ToString());
    }

    /// <returns>What it said on standard error.</returns>
    public static async Task<string> SucceedAsync(params string[] args)
    {
        var outcome = await RunAsync(args);
        Assert.True(outcome.Status == 0, outcome.Error);
        return outcome.Error;
    }
}
