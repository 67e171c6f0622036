using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Web;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.FieldConsole;

internal enum CampaignKind
{
    Live,
    Demo,

    /// <summary>No gateway is running on it.</summary>
    Finished,
}

/// <summary>A deployment as the console reads it: from its files and the ring, so that no page can hold acquisition up.</summary>
/// <param name="clock">The present, by the stations' time; null if there is none.</param>
internal sealed class Campaign(Deployment deployment, PacketRing ring, CampaignKind kind, Func<SeismicTime?> clock)
{
    public Deployment Deployment => deployment;

    public CampaignKind Kind => kind;

    public SeismicTime? Now => clock();

    public WaveformHoldings Holdings { get; } = new(deployment.ArchivePath, ring);

    /// <summary>Under the names that the stations are listed by.</summary>
    public IWaveformSource Waveforms => new ListedWaveforms(Deployment.Inventory, Holdings);

    public EventIndex Events { get; } = new(deployment);

    public static RequestRefused Missing(string what) => new(StatusCodes.Status404NotFound, what);

    /// <summary>The router leaves an escaped slash as it is.</summary>
    public static StationId StationNamed(string id) =>
        StationId.Parse(id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));

    public T Read<T>(Func<CatalogueReader, T> read)
    {
        using var catalogue = new CatalogueReader(Deployment.CataloguePath);
        return read(catalogue);
    }

    /// <summary>A rejected one too.</summary>
    public Earthquake Event(string id) =>
        Read(catalogue => catalogue.Find(id)).FirstOrDefault()
            ?? throw Missing($"There is no event {id}. It may have been withdrawn.");

    public HealthRecord? RecordOf(StationId station) => Read(catalogue => catalogue.RecordOf(station));

    /// <summary>The end of a station's newest sample.</summary>
    public SeismicTime? DataEnd(StationId station) =>
        ring.Of(station.Matches).Select(packet => (SeismicTime?)packet.Header.Window.End)
            .Append(RecordOf(station)?.Coverage.End).Max();

    /// <summary>Where a station stood. One that is not listed is taken to be wired as its channels are named.</summary>
    public Site SiteOf(StationId station, SeismicTime time) =>
        Deployment.Inventory.Find(station, time) ?? new Site(station, default, 0);
}
