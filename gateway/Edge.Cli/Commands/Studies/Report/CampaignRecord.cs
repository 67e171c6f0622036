using Edge.Formats;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Stations;
using Edge.Seismology.Statistics;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;

namespace Edge.Cli.Commands.Studies.Report;

/// <summary>What a deployment holds, read once for all the sections. It takes no lock and changes nothing.</summary>
internal sealed class CampaignRecord : IDisposable
{
    private readonly CatalogueReader? catalogue;

    public CampaignRecord(Deployment deployment, Action<string> warn, CancellationToken stop)
    {
        (Deployment, Stop) = (deployment, stop);
        Archive = ArchiveSurvey.Of(deployment.ArchivePath, warn, stop);
        catalogue = File.Exists(deployment.CataloguePath) ? new CatalogueReader(deployment.CataloguePath) : null;
        var stored = (catalogue?.EachEvent() ?? []).Where(each => !each.IsPreliminary).Select(Digest)
            .OrderBy(each => each.Studied.Time).ToList();
        Earthquakes = stored.ConvertAll(each => each.Bare);
        Located = [.. Earthquakes.Where(each => each.Match is null)];
        Events = stored.ConvertAll(each => each.Studied);

        var recorded = Archive.Availability.Stations.ToLookup(each => ListedName(each.Station));
        Stations =
        [
            .. from station in deployment.Inventory.Sites.Select(site => site.Station).Union(recorded.Select(same => same.Key))
               orderby station.Network, station.Code
               select new StationAvailability(station, Availability.Join(recorded[station].SelectMany(each => each.Stretches))),
        ];
    }

    public Deployment Deployment { get; }

    public CancellationToken Stop { get; }

    public ArchiveSurvey Archive { get; }

    /// <summary>All that are listed or have data.</summary>
    public IReadOnlyList<StationAvailability> Stations { get; }

    /// <summary>In order of time, without the preliminary ones and without their arrivals.</summary>
    public IReadOnlyList<Earthquake> Earthquakes { get; }

    /// <summary>Those with picks of their own, and not a template's hypocentre.</summary>
    public IReadOnlyList<Earthquake> Located { get; }

    public PickDigest Picks { get; } = new();

    /// <summary>The earthquakes as the analyses take them. An unconstrained mechanism is left out.</summary>
    public IReadOnlyList<StudiedEvent> Events { get; }

    /// <summary>The events that have a mechanism, the largest first: they are the best recorded, and decide a sum.</summary>
    public IReadOnlyList<StudiedEvent> Solved =>
        field ??= [.. Events.Where(e => e.Mechanism is not null).OrderByDescending(e => e.Magnitude?.Value)];

    /// <exception cref="TooFewDataException">There is no event.</exception>
    public CatalogueStatistics Statistics => field ??= new CatalogueStatistics(RequireEvents(), new StatisticsSettings(), Stop);

    /// <summary>The demo's stations alone do not tell, since they stand where real ones stood.</summary>
    public bool IsSynthetic
    {
        get
        {
            var demo = new DemoScenario();
            return demo.Inventory.Sites.Any(site => Stations.Any(listed => listed.Station == site.Station))
                && (File.Exists(Path.Combine(Deployment.Folder, "truth.csv"))
                    || Archive.Availability.Span is { } span && TimeWindow.Around(demo.Start, 60, 60).Contains(span.Start));
        }
    }

    /// <summary>Data and picks may leave out the network that the stations table gives, or the other way round.</summary>
    public StationId ListedName(StationId station) =>
        Deployment.Inventory.EpochsOf(station).Select(site => site.Station).Distinct().ToList() is [var only] ? only : station;

    /// <exception cref="TooFewDataException"/>
    public IReadOnlyList<StudiedEvent> RequireEvents() =>
        Events.Count > 0 ? Events : throw new TooFewDataException("the catalogue holds no earthquake");

    /// <summary>Those of some earthquakes that have stored waveforms to compare.</summary>
    public List<ComparedEvent> Compared(IEnumerable<Earthquake> earthquakes)
    {
        try
        {
            return
            [
                .. from earthquake in earthquakes
                   let bytes = catalogue!.SignatureOf(earthquake.Id)
                   where bytes is not null
                   from whole in catalogue!.Find(earthquake.Id)
                   select ComparedEvent.Of(whole, EventSignature.FromBytes(bytes)),
            ];
        }
        catch (InvalidDataException damage)
        {
            throw new InputException(Deployment.CataloguePath, damage.Message);
        }
    }

    public void Dispose() => catalogue?.Dispose();

    private static StudiedEvent Studied(Earthquake earthquake) =>
        StudiedEvent.Of(earthquake.Mechanism is { IsConstrained: false } ? earthquake with { Mechanism = null } : earthquake);

    private (Earthquake Bare, StudiedEvent Studied) Digest(Earthquake earthquake)
    {
        Stop.ThrowIfCancellationRequested();
        if (earthquake.Match is null)
            Picks.Add(earthquake.Origin);
        return (earthquake.WithoutArrivals(), Studied(earthquake));
    }
}
