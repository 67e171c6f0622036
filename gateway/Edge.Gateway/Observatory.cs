using Edge.Gateway.Commands;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Ingest;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Services.Permanent;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Timing;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Microsoft.Extensions.Logging;

namespace Edge.Gateway;

/// <summary>
/// The gateway at work on one deployment: stores what the stations send and keeps the catalogue. A replay, the demo and a
/// live array differ only in what feeds it. For one thread at a time.
/// </summary>
internal sealed class Observatory : IStationSink, IDisposable
{
    private readonly Deployment deployment;
    private readonly ILogger logger;
    private readonly Func<SeismicTime> now;
    private readonly Catalogue catalogue;
    private readonly EventPipeline pipeline;
    private readonly Storekeeper store;
    private readonly Restamper restamper;
    private readonly Intake intake;
    private readonly Replies replies;
    private readonly HealthWatch watch;
    private readonly Caretaker? caretaker;
    private Revisal? revisal;
    private (long JournalMark, Task Synced)? flushing;

    /// <param name="isDurable">
    /// Whether what is received must survive a crash at once, as stations do not send again what was acknowledged. Otherwise it
    /// does after the next <see cref="Flush"/>.
    /// </param>
    /// <param name="now">For a simulated array: has the stations' health judged, by this clock and not the wall's.</param>
    public Observatory(
        Deployment deployment, IEventListener listener, ILogger logger, bool isDurable = false, Func<SeismicTime>? now = null)
    {
        (this.deployment, this.logger, this.now) = (deployment, logger, now ?? (() => WallClock.Now));
        catalogue = Catalogue.Open(deployment.CataloguePath, isDurable);
        var archive = new SdsArchive(deployment.ArchivePath, logger.ArchiveFault);
        watch = new HealthWatch(catalogue.Records);
        caretaker = isDurable || now is not null ? new Caretaker(deployment, catalogue, archive, watch, logger) : null;
        pipeline = new EventPipeline(
            deployment, catalogue, new ListedWaveforms(deployment.Inventory, archive), listener, logger.AnalysisLimited);
        store = new Storekeeper(deployment, archive, catalogue, pipeline, block => watch.Cover(block, this.now()), logger);
        restamper = new Restamper(catalogue.Ledger, store);
        intake = new Intake(catalogue, this, keepsJournal: isDurable);
        replies = new Replies(intake, catalogue.Commands);

        // What a crash left in the journal is in no ring, so the services can find it only in the files.
        if (intake.Resume() > 0)
            store.Flush();
    }

    /// <inheritdoc cref="Storekeeper.Ring"/>
    public PacketRing? Ring { get => store.Ring; set => store.Ring = value; }

    /// <summary>The newest sample from any station.</summary>
    public SeismicTime DataTime => pipeline.Clock;

    /// <summary>Stores frames in one transaction, and then sends the replies that are due. Returns how many were new.</summary>
    /// <param name="elapsed">By any steady clock.</param>
    public int Receive(IReadOnlyList<StationFrame> frames, TimeSpan elapsed = default)
    {
        int fresh = intake.Store(frames);
        replies.Answer(frames, elapsed);
        foreach (var frame in caretaker is null ? [] : frames)
            watch.Hear(frame, now());
        return fresh;
    }

    /// <summary>
    /// Stores the blocks of permanent stations, and the triggers found in them. Returns how many blocks there were.
    /// </summary>
    public int Receive(PermanentStations permanent)
    {
        var (blocks, picks) = permanent.Take();
        if (blocks.Count == 0)
            return 0;

        catalogue.InTransaction(() =>
        {
            blocks.ForEach(store.Add);
            foreach (var pick in picks.Where(pick => !PermanentStations.WasReadBefore(pick, catalogue)))
                store.Add(pick);
        });
        blocks.ForEach(block => watch.Hear(block, now()));
        return blocks.Count;
    }

    public void Add(Trace block, Stretch stretch) => restamper.Add(block, stretch);

    public void Add(Pick pick, Stretch stretch) => restamper.Add(pick, stretch);

    public void Add(Correction correction) => restamper.Add(correction);

    public void Add(StationHealth health) => catalogue.AddHealth(health);

    public void Add(Receipt receipt)
    {
        if (catalogue.Commands.Settle(receipt) is { } command)
            logger.CommandAnswered(command);
    }

    /// <summary>Brings the catalogue up to date with what has been added.</summary>
    /// <param name="live">Also look for events whose waves are still arriving.</param>
    public void CatchUp(bool live)
    {
        pipeline.Settle(dataHaveEnded: false);
        if (live)
            pipeline.LookAhead();
    }

    /// <inheritdoc cref="EventPipeline.SettleNext"/>
    public bool SettleNext(bool dataHaveEnded) => pipeline.SettleNext(dataHaveEnded);

    /// <inheritdoc cref="EventPipeline.LookAhead"/>
    public void LookAhead() => pipeline.LookAhead();

    /// <summary>Puts every sample in the archive's files, after which the journal is not needed.</summary>
    public void Flush()
    {
        store.Flush();
        watch.Save();
        intake.TrimJournal(catalogue.Journal.Mark());
        flushing = null;
    }

    /// <summary>Begins a <see cref="Flush"/> in the background, unless one is under way. <see cref="Tend"/> ends it.</summary>
    public void BeginFlush() => flushing ??= (catalogue.Journal.Mark(), store.FlushAsync());

    /// <summary>Analyses all that is pending without waiting for more.</summary>
    public void Conclude()
    {
        Flush();
        pipeline.Settle(dataHaveEnded: true);
        if (DataTime > WallClock.Now)
            pipeline.Rewind();
    }

    /// <inheritdoc cref="Caretaker.Tend"/>
    public void Tend()
    {
        caretaker?.Tend(now());
        if (flushing is not (var mark, { IsCompleted: true } synced))
            return;
        synced.GetAwaiter().GetResult();
        intake.TrimJournal(mark);
        flushing = null;
    }

    /// <summary>Does a little of taking up a model that has been adopted. False where there is nothing left to do.</summary>
    public bool FollowModel()
    {
        if (revisal is null)
        {
            if (!deployment.Models.IsChanging)
                return false;
            deployment.InstallNextModel();
            revisal = pipeline.ChangeModel();
        }

        if (revisal.Advance())
            return true;

        Export();
        deployment.Models.Finish();
        logger.ModelAdopted(revisal.Relocated);
        revisal = null;
        return false;
    }

    /// <summary>Writes the catalogue into the deployment's folder as tables and QuakeML.</summary>
    public CatalogueCount Export()
    {
        var count = deployment.Export(catalogue.EachEvent());
        UndatedExport.Write(Path.Combine(deployment.Folder, "undated"), catalogue.Ledger);
        return count;
    }

    public void Dispose()
    {
        using (catalogue)
            store.Dispose();
    }
}
