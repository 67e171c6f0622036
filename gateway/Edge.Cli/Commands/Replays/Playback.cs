using System.CommandLine;
using Edge.Cli.Output;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Replays;

/// <summary>Runs a gateway on virtual stations.</summary>
internal sealed class Playback(Deployment deployment, InvocationConfiguration console)
{
    private const double FlushIntervalS = 300;

    /// <summary>Is given each block, where a console is to show them as they come.</summary>
    public PacketRing? Ring { get; init; }

    /// <summary>How much there is to play, of all stations together, for showing progress.</summary>
    public double StationSeconds { get; init; }

    /// <summary>How far the stations have played. Any thread may ask.</summary>
    public SeismicTime Reached { get; private set; } = TimeWindow.Always.Start;

    /// <summary>Plays the runs into the deployment and exports its catalogue.</summary>
    /// <param name="speed">In multiples of real time; the array is then live, and may be stopped. Null is full speed.</param>
    public async Task<CatalogueCount> RunAsync(IEnumerable<SampleRun> runs, double? speed, CancellationToken stop)
    {
        var (live, flushed) = (speed is not null, Reached);
        StopSignals.IsPatient = live;
        var logger = new TextLogger(console.Error, LogLevel.Warning);
        var printer = new EventPrinter(console.Output);
        using var meter = live ? null : new PlayingMeter(console.Error, StationSeconds);
        using var observatory = new Observatory(deployment, printer, logger, now: live ? () => Reached : null)
        {
            Ring = Ring,
        };
        try
        {
            await VirtualNetwork.PlayAsync(runs, speed, Receive, logger, stop);
        }
        catch (OperationCanceledException) when (live)
        {
            // That is how a live array ends.
        }

        observatory.Conclude();
        return observatory.Export();

        void Receive(SeismicTime time, IReadOnlyList<StationFrame> frames)
        {
            Reached = time;
            observatory.Receive(frames);
            observatory.CatchUp(live);
            observatory.Tend();
            meter?.Count(frames);
            if (live && time - flushed >= FlushIntervalS)
            {
                flushed = time;
                observatory.Flush();
            }
        }
    }
}
