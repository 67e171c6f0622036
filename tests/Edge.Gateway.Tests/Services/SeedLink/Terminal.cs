using System.Net;
using System.Net.Sockets;
using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using Edge.Gateway.Services.SeedLink;
using Edge.Seismology.Signals;

namespace Edge.Gateway.Tests.Services.SeedLink;

/// <summary>One end of a SeedLink connection, worked by a test.</summary>
internal sealed class Terminal(TcpClient socket) : IDisposable
{
    private readonly StreamConnection connection = new(socket.GetStream());

    // It only keeps a failure from hanging.
    private readonly CancellationTokenSource limit = new(TimeSpan.FromMinutes(1));

    public static Terminal To(IPEndPoint server) => new(new TcpClient($"{server.Address}", server.Port));

    public static Trace Decode(Payload payload)
    {
        using var bytes = new FileBytes("packet", payload.Bytes);
        return RecordHeader.Read(bytes, 0).Value.Decode(payload.Bytes);
    }

    public Task SayAsync(string line) => connection.SendLineAsync(line, limit.Token).AsTask();

    public Task SendAsync(byte[] bytes) => connection.SendAsync(bytes, limit.Token).AsTask();

    public Task<string> HearAsync() => connection.ReadLineAsync("\n", 1000, limit.Token).AsTask();

    public Task<byte[]> ReadAsync(int count) => connection.ReadAsync(count, limit.Token).AsTask();

    /// <summary>
    /// Sends commands, given with semicolons between, all at once. Each must be accepted, but the last has no reply.
    /// </summary>
    public async Task RequestAsync(string commands)
    {
        await SayAsync(commands.Replace(';', '\r'));
        foreach (string command in commands.Split(';')[..^1])
            Assert.Equal((command, "OK"), (command, await HearAsync()));
    }

    public Task<Payload> NextAsync() => Framing.ReadAsync(connection, limit.Token);

    public async Task<List<Payload>> UntilEndAsync()
    {
        List<Payload> packets = [];
        while (await NextAsync() is { } packet)
            packets.Add(packet);
        return packets;
    }

    public void Dispose()
    {
        socket.Dispose();
        limit.Dispose();
    }
}
