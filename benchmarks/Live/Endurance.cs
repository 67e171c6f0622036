using System.CommandLine;
using System.Net.Sockets;
using Edge.Gateway;
using Edge.Gateway.Ingest;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;
using Edge.Simulation.Stations;

namespace Edge.Benchmarks.Live;

/// <summary>Weeks of continuous data through one run of the published gateway, as fast as it takes them.</summary>
internal sealed class Endurance : IMeasurement
{
    private const double RadiusKm = 20, DayS = 86_400;

    private readonly Option<int> stations = new("--stations") { DefaultValueFactory = _ => 4 };
    private readonly Option<int> days = new("--days") { DefaultValueFactory = _ => 30 };
    private readonly Option<int> episodes = new("--episodes")
    {
        Description = "How often in a day the demo's swarm of 40 events comes.",
        DefaultValueFactory = _ => 1,
    };

    public Command Command => new("endurance", "The gateway's memory, day by day.") { stations, days, episodes };

    public void Run(string seisedge, ParseResult parsed)
    {
        var field = new Field(parsed.GetValue(stations), RadiusKm);
        var window = TimeWindow.Around(WallClock.Now, parsed.GetValue(days) * DayS, 0);
        int count = parsed.GetValue(days) * parsed.GetValue(episodes);
        SimulatedEvent[] truth =
            [.. Enumerable.Range(0, count).SelectMany(n => Episode(window.Start.AddSeconds(n * window.DurationS / count), n))];

        using var gateway = new RunningGateway(seisedge, field.Deployment.Folder);
        var sockets = field.Cards.ToDictionary(card => card.Key, _ => gateway.Connect());
        var onward = sockets.ToDictionary(socket => socket.Key, socket => new BufferedStream(socket.Value));
        Task[] hearing = [.. sockets.Values.Select(socket => socket.CopyToAsync(Stream.Null))];
        var (day, cpuS) = (0, 0.0);
        Console.WriteLine("day  resident MB  CPU s");
        new VirtualArray(id => new(Relay.For(new KnownStation(id, field.Cards[id]), onward[id]), () => field.Cards[id]))
        {
            Progress = time =>
            {
                if (time - window.Start < (day + 1) * DayS)
                    return;
                Console.WriteLine($"{++day,3}  {gateway.Process.ResidentMB,11:F0}  {gateway.Process.CpuS - cpuS,5:F1}");
                cpuS = gateway.Process.CpuS;
            },
        }.RunAsync(field.Array.Record(truth, window)).GetAwaiter().GetResult();

        // The gateway closes a link when it has read to its end.
        foreach (var (id, socket) in sockets)
        {
            onward[id].Flush();
            socket.Socket.Shutdown(SocketShutdown.Send);
        }

        Task.WaitAll(hearing);
        Console.WriteLine($"{gateway.Stop().PeakMB:F0} MB at most, with the export on stopping");
        Console.WriteLine(field.CheckArchive(window));
        Console.WriteLine(Scorecard.Of(field.Deployment, truth));
    }

    private static IEnumerable<SimulatedEvent> Episode(SeismicTime start, int seed) =>
        Swarm.Events(start, seed).TakeWhile(quake => quake.Origin.Time - start < Swarm.EpisodeS);
}
