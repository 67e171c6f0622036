using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Edge.Gateway;
using Edge.Seismology.Time;

namespace Edge.Benchmarks.Live;

/// <summary><c>seisedge run</c>, seen from outside.</summary>
internal sealed class RunningGateway : IDisposable
{
    private const string Listening = "Listening for stations on ";

    private readonly TaskCompletionSource<IPEndPoint> endpoint = new();
    private readonly ConcurrentQueue<(SeismicTime Origin, SeismicTime Printed)> announced = new();

    public RunningGateway(string seisedge, string folder)
    {
        Process = new Child(seisedge, ["run", folder], hear: Hear);
        while (!endpoint.Task.Wait(TimeSpan.FromSeconds(0.1)))
        {
            if (Process.HasExited)
                Process.Wait();
        }
    }

    public Child Process { get; }

    /// <summary>From an origin to the first line that told of it; null if none did.</summary>
    public double? DelayS(SeismicTime origin) =>
        announced.Where(line => Math.Abs(line.Origin - origin) < 1).Min(line => (double?)(line.Printed - origin));

    public NetworkStream Connect()
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(endpoint.Task.Result);
        return new NetworkStream(socket, ownsSocket: true);
    }

    public Usage Stop()
    {
        Process.Terminate();
        return Process.Wait();
    }

    public void Dispose() => Process.Dispose();

    private void Hear(string line)
    {
        if (line.Split(Listening) is [_, var address])
            endpoint.SetResult(IPEndPoint.Parse(address));
        else if (line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["new" or "update" or "final", var day, var time, ..])
            announced.Enqueue((SeismicTime.Parse($"{day}T{time}Z"), WallClock.Now));
    }
}
