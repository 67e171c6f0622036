using System.Text;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Services.SeedLink.Server;

namespace Edge.Gateway.Tests.Services.SeedLink;

public sealed class SessionTests
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(300), Long = TimeSpan.FromMinutes(1);
    private static readonly byte[] Everything = [.. "SLPROTO 4.0\rSTATION *\rDATA ALL\rEND\r"u8];

    private readonly PacketRing ring = new(capacity: 8);

    [Fact]
    public Task A_client_that_never_finishes_its_handshake_times_out() =>
        Assert.ThrowsAsync<TimeoutException>(() => ServeAsync(new([.. "HELLO\rSTAT"u8]) { StaysOpen = true }, Short));

    [Fact]
    public Task A_client_that_stops_reading_times_out()
    {
        Acquire(blocks: 1);
        return Assert.ThrowsAsync<TimeoutException>(() =>
            ServeAsync(new(Everything) { StaysOpen = true, Taking = limit => Task.Delay(Timeout.Infinite, limit) }, Short));
    }

    [Fact]
    public async Task A_slow_client_cannot_stall_acquisition_and_is_dropped_rather_than_given_a_hidden_gap()
    {
        TaskCompletionSource stuck = new(), freed = new();
        Acquire(blocks: 1);
        var session = ServeAsync(
            new(Everything) { StaysOpen = true, Taking = _ => stuck.TrySetResult() ? freed.Task : Task.CompletedTask }, Long);
        await stuck.Task;

        Acquire(blocks: 100);
        Assert.Equal(Recordings.Noon.AddSeconds(99), ring.Of(_ => true)[^1].Header.Start);
        freed.SetResult();
        await Assert.ThrowsAsync<InvalidDataException>(() => session);
    }

    [Fact]
    public async Task Commands_split_at_any_byte_have_the_same_replies()
    {
        var client =
            new ScriptedConnection([.. "STATION A XX\r\n\nSELECT\tHHZ\nSELECT HHHHHHH\rBATCH\rDANCE\rBYE\r"u8], bytesAtOnce: 1);
        await ServeAsync(client, Long);
        Assert.Equal(["OK", "OK", "ERROR", "OK"], client.Replies);
    }

    [Fact]
    public async Task Stations_and_selectors_are_limited()
    {
        string stations = string.Concat(Enumerable.Repeat("STATION A\r", Handshake.MostStations));
        string selectors = string.Concat(Enumerable.Repeat("SELECT *\r", Handshake.MostSelectors + 1));
        var client = new ScriptedConnection(Encoding.ASCII.GetBytes($"SLPROTO 4.0\r{stations}{selectors}STATION B\rDATA\rBYE\r"));
        await ServeAsync(client, Long);
        Assert.Equal(
            ["LIMIT", "LIMIT", "UNEXPECTED"], client.Replies.Where(reply => reply != "OK").Select(reply => reply.Split(' ')[1]));
    }

    private void Acquire(int blocks)
    {
        for (int second = 0; second < blocks; second++)
            ring.Add(Recordings.At(second, Recordings.Noise(100)));
    }

    private async Task ServeAsync(ScriptedConnection client, TimeSpan patience)
    {
        using var scratch = new ScratchFolder();
        using var session = new Session(client, new WaveformHoldings(scratch.Root, ring), patience);
        await session.RunAsync(CancellationToken.None);
    }
}
