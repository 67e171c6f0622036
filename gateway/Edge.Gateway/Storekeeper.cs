using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Timing;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Microsoft.Extensions.Logging;

namespace Edge.Gateway;

/// <summary>
/// Puts dated samples in the archive and triggers in the catalogue, and tells the pipeline what they bear on. Samples that are
/// stamped years ahead go to an archive of their own.
/// </summary>
/// <param name="archived">Told of each block that has gone into the main archive.</param>
internal sealed class Storekeeper(
    Deployment deployment, SdsArchive archive, Catalogue catalogue, EventPipeline pipeline, Action<Trace> archived,
    ILogger logger) : IDatedStore, IDisposable
{
    private readonly SdsArchive ahead = new(deployment.AheadPath, logger.ArchiveFault);
    private readonly HashSet<StationId> unlisted = [], setAside = [];

    /// <summary>Where the services find the newest blocks.</summary>
    public PacketRing? Ring { get; set; }

    public void Add(Trace block)
    {
        var station = block.Channel.Station;
        if (WallClock.IsYearsAhead(block.Start))
        {
            if (setAside.Add(station))
                logger.DataSetAside(station, block.Start, deployment.AheadPath);
            ahead.Append(block);
            return;
        }

        if (deployment.Inventory.Find(station, block.Start) is null && unlisted.Add(station))
            logger.StationUnlisted(station, deployment.StationsPath);

        pipeline.ExpectSamples(block.Window);
        archive.Append(block);
        archived(block);
        Ring?.Add(block);
    }

    public void Add(Pick pick)
    {
        Expect(pick);
        catalogue.AddTrigger(pick);
    }

    public void Withdraw(IReadOnlyList<Trace> blocks)
    {
        foreach (var block in blocks.Where(block => !WallClock.IsYearsAhead(block.Start)))
            pipeline.ExpectSamples(block.Window);
        archive.Remove(blocks);
        ahead.Remove(blocks.Where(block => WallClock.IsYearsAhead(block.Start)));
        Ring?.Withdraw(blocks);
    }

    public void Withdraw(Pick pick)
    {
        Expect(pick);
        catalogue.RemoveTrigger(pick);
    }

    public void Flush(StationId station)
    {
        archive.Flush(station);
        ahead.Flush(station);
    }

    /// <summary>Waits until all samples would survive a power cut.</summary>
    public void Flush()
    {
        archive.Flush();
        ahead.Flush();
    }

    /// <inheritdoc cref="SdsArchive.FlushAsync"/>
    public Task FlushAsync()
    {
        ahead.Flush();
        return archive.FlushAsync();
    }

    public void Dispose()
    {
        using (ahead)
            archive.Dispose();
    }

    /// <summary>A trigger from years ahead is kept, but must not move data time.</summary>
    private void Expect(Pick trigger)
    {
        if (!WallClock.IsYearsAhead(trigger.Time))
            pipeline.ExpectTrigger(trigger.Time);
    }
}
