using Edge.Cli.Commands.Replays;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;
using Edge.Simulation.Stations;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Cli.Tests.Live;

/// <summary>Virtual stations and a gateway that works as a live one does, but in data time.</summary>
internal sealed class SimulatedField : IEventListener
{
    private SeismicTime now;

    /// <summary>Each event as it first appeared, and when.</summary>
    public List<(SeismicTime At, Earthquake Earthquake)> Announced { get; } = [];

    public IReadOnlyList<Earthquake> Catalogue { get; private set; } = [];

    public static async Task<SimulatedField> PlayAsync(
        IEnumerable<SampleRun> runs, Inventory inventory, VelocityModel model, bool live)
    {
        var field = new SimulatedField();
        using var folder = new ScratchFolder();
        var deployment = Deployment.Create(folder.Root, inventory, model);
        using var observatory = new Observatory(deployment, field, NullLogger.Instance);
        await VirtualNetwork.PlayAsync(
            runs,
            speed: null,
            (time, frames) =>
            {
                field.now = time;
                observatory.Receive(frames);
                observatory.CatchUp(live);
            },
            NullLogger.Instance,
            CancellationToken.None);
        observatory.Conclude();
        using var stored = new CatalogueReader(deployment.CataloguePath);
        field.Catalogue = stored.Events();
        return field;
    }

    public void Hear(Revision revision, Earthquake earthquake)
    {
        if (revision == Revision.Found)
            Announced.Add((now, earthquake));
    }
}
