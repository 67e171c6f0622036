using Edge.Gateway.Ingest;
using Edge.Gateway.Timing;
using Edge.Seismology.Events;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>
/// All that a deployment keeps besides waveforms, in one SQLite file. An instance serves one thread at a time; others may read
/// the file meanwhile. Each write is on the disk when it returns, so many are far quicker <see cref="InTransaction"/>.
/// </summary>
internal sealed class Catalogue : IPastRecord, IDisposable
{
    private readonly Database database;
    private readonly EventStore events;
    private readonly HealthStore health;
    private readonly SignatureStore signatures;
    private readonly TriggerStore triggers;

    private Catalogue(Database database) =>
        (this.database, events, health, signatures, triggers) =
            (database, new(database), new(database), new(database), new(database));

    /// <summary>Raised for each event that is saved and that no analyst has seen, within its transaction.</summary>
    public event Action<Earthquake>? Saving;

    public Journal Journal => field ??= new Journal(database);

    public CommandStore Commands => field ??= new CommandStore(database);

    public RecordStore Records => field ??= new RecordStore(database);

    public AlertStore Alerts => field ??= new AlertStore(database);

    public RelocationStore Relocations => field ??= new RelocationStore(database);

    public MechanismStore Mechanisms => field ??= new MechanismStore(database);

    public Ledger Ledger => field ??= new Ledger(database);

    /// <summary>Creates the file if there is none, and migrates one of an earlier version.</summary>
    /// <param name="isDurable">If not, a power cut may undo the last writes, though never damage the file.</param>
    public static Catalogue Open(string path, bool isDurable = true)
    {
        var database = Schema.Open(path);
        try
        {
            Schema.Upgrade(database);
            if (!isDurable)
                database.Execute("PRAGMA synchronous = NORMAL");
            return new Catalogue(database);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <inheritdoc cref="Database.InTransaction"/>
    public void InTransaction(Action work) => database.InTransaction(work);

    /// <summary>Adds an event, or replaces the one with its id. Its signature stays.</summary>
    public void Save(Earthquake earthquake) => InTransaction(() =>
    {
        events.Save(earthquake);
        if (!events.IsReviewed(earthquake.Id))
            Saving?.Invoke(earthquake);
    });

    /// <summary>An event that an analyst has reviewed stays.</summary>
    public void Remove(string id) => InTransaction(() =>
    {
        if (IsReviewed(id))
            return;
        events.SetMultiplet(id, null);
        events.Remove(id);
        signatures.Remove(id);
    });

    public bool Contains(string id) => events.Contains(id);

    public bool IsReviewed(string id) => events.IsReviewed(id);

    /// <summary>Goes back to the automatic solution.</summary>
    public void DiscardReview(string id) => events.DiscardReview(id);

    /// <inheritdoc cref="EventStore.AutomaticIn"/>
    public List<Earthquake> Automatic(TimeWindow window) => events.AutomaticIn(window);

    /// <summary>In order of origin time: the analyst's where there is one, and none that was rejected.</summary>
    public IReadOnlyList<Earthquake> Events(TimeWindow window) => events.In(window);

    /// <summary>The automatic solutions found from their own picks, without the ones that a template detected.</summary>
    public List<Earthquake> Located(TimeWindow window) => Automatic(window).FindAll(earthquake => earthquake.Match is null);

    /// <summary>All the <see cref="Events"/>, one at a time, so that a large catalogue is never in memory.</summary>
    public IEnumerable<Earthquake> EachEvent() => events.Each();

    /// <summary>The same for the <see cref="Located"/> ones.</summary>
    public IEnumerable<Earthquake> EachLocated() => events.EachAutomatic().Where(earthquake => earthquake.Match is null);

    public List<Earthquake> Detections(TimeWindow window) => events.DetectedIn(window);

    public List<Earthquake> DetectedBy(string templateId) => events.DetectedBy(templateId);

    /// <summary>The events that it detected as a template follow it.</summary>
    public void SetMultiplet(string id, int? multiplet) => events.SetMultiplet(id, multiplet);

    public void SaveSignature(string id, byte[] signature) => signatures.Save(id, signature);

    public IReadOnlyList<(string Id, byte[] Signature)> Signatures() => signatures.All();

    public byte[]? SignatureOf(string id) => signatures.Of(id);

    /// <inheritdoc cref="SignatureStore.Signed"/>
    public List<(string Id, int? Multiplet)> Signed() => signatures.Signed();

    /// <inheritdoc cref="TriggerStore.Add"/>
    public void AddTrigger(Pick pick) => triggers.Add(pick);

    public void RemoveTrigger(Pick pick) => triggers.Remove(pick);

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Pick> Triggers(TimeWindow window) => triggers.In(window);

    /// <summary>A report that is sent again is ignored.</summary>
    public void AddHealth(StationHealth report) => health.Add(report);

    /// <summary>In order of time.</summary>
    public IReadOnlyList<StationHealth> Health(TimeWindow window) => health.In(window);

    /// <inheritdoc cref="HealthStore.Thin"/>
    public void ThinHealth(SeismicTime now) => health.Thin(now);

    /// <summary>Notes a slice of time that has yet to be analysed, so that a restart takes it up.</summary>
    public void MarkPending(SeismicTime sliceStart) =>
        database.Insert("INSERT OR IGNORE INTO pending_slices (start_ns)", sliceStart.UnixNanoseconds);

    public void ClearPending(SeismicTime sliceStart) =>
        database.Execute("DELETE FROM pending_slices WHERE start_ns = ?1", sliceStart.UnixNanoseconds);

    /// <summary>The earliest first.</summary>
    public IReadOnlyList<SeismicTime> Pending() =>
        database.Query("SELECT start_ns FROM pending_slices ORDER BY start_ns", row => row.Time());

    public void Dispose() => database.Dispose();
}
