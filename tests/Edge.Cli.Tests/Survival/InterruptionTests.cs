using Edge.Cli.Tests.Commands.Events.Multiplets;

namespace Edge.Cli.Tests.Survival;

/// <summary>Real signals to the real program.</summary>
public sealed class InterruptionTests(RepeatingSwarm swarm) : IClassFixture<RepeatingSwarm>, IDisposable
{
    /// <summary>Longer than a command gets that has nothing to finish.</summary>
    private static readonly TimeSpan PastGrace = TimeSpan.FromSeconds(1.5);

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathTo("out");

    private string Earlier => Path.Combine(Out, "events.csv");

    public void Dispose() => scratch.Dispose();

    [TheoryNeeding("mkfifo", "env")]
    [InlineData((int)Signal.Interrupt, 1)]
    [InlineData((int)Signal.Terminate, 1)]
    [InlineData((int)Signal.Hangup, 128 + (int)Signal.Hangup)]
    public async Task Work_that_heeds_no_token_is_ended_and_leaves_nothing(int signal, int status)
    {
        Assert.Equal((status, "seisedge: interrupted\n"), await RelocateUntilAsync((Signal)signal));
        Assert.Equal([Earlier], Directory.GetFileSystemEntries(Out));
        Assert.Equal("earlier", File.ReadAllText(Earlier));
    }

    [FactNeeding("mkfifo", "env")]
    public async Task The_next_run_clears_away_what_a_killed_one_left()
    {
        await RelocateUntilAsync(Signal.Kill);
        Assert.Single(Directory.GetDirectories(Out));

        await Seisedge.RunAsync("relocate", "--hypodd", scratch.PathTo("missing.inp"), "--out", Out);
        Assert.Equal([Earlier], Directory.GetFileSystemEntries(Out));
    }

    [TheoryNeeding("mkfifo", "env")]
    [InlineData("scan", "detections.csv")]
    [InlineData("multiplets", "families.csv")]
    [InlineData("mechanism", "mechanisms.csv")]
    [InlineData("jhd", "delays.csv")]
    public async Task A_change_to_a_folder_and_a_catalogue_is_seen_through(string name, string result)
    {
        using var command = await CaughtPublishingAsync(name);
        command.Send(Signal.Terminate);
        await Task.Delay(PastGrace);
        command.Release();

        var (status, error) = await command.EndAsync();
        Assert.True(status == 0, error);
        Assert.True(File.Exists(Path.Combine(Out, result)));
    }

    [FactNeeding("mkfifo", "env")]
    public async Task Another_Ctrl_C_cuts_a_change_short_and_leaves_no_draft()
    {
        using var command = await CaughtPublishingAsync("mechanism");

        // The second is the same key press, as a launcher forwards it.
        command.Send(Signal.Interrupt);
        command.Send(Signal.Interrupt);
        await Task.Delay(PastGrace);
        Assert.False(command.HasExited);
        var ending = command.EndAsync();
        while (!ending.IsCompleted)
        {
            await Task.WhenAny(ending, Task.Delay(PastGrace));
            command.Send(Signal.Interrupt);
        }

        Assert.Equal(128 + (int)Signal.Interrupt, (await ending).Status);
        Assert.EndsWith("seisedge: interrupted\n", (await ending).Error);
        Assert.Empty(Directory.GetFileSystemEntries(Out));
    }

    /// <summary>The list of earlier output is read when the work begins, and again to publish it.</summary>
    private async Task<CaughtCommand> CaughtPublishingAsync(string name)
    {
        string deployment = swarm.CopyTo(scratch.PathTo("campaign"));
        var command = new CaughtCommand(Path.Combine(Out, ".seisedge-output"), name, deployment, "--out", Out);
        await command.CatchAsync();
        await command.CatchAsync();
        return command;
    }

    private async Task<(int Status, string Error)> RelocateUntilAsync(Signal signal)
    {
        Directory.CreateDirectory(Out);
        File.WriteAllText(Earlier, "earlier");
        string control = scratch.PathTo("hypoDD.inp");
        using var command = new CaughtCommand(control, "relocate", "--hypodd", control, "--out", Out);
        await command.CatchAsync();
        Assert.Single(Directory.GetDirectories(Out));
        command.Send(signal);
        return await command.EndAsync();
    }
}
