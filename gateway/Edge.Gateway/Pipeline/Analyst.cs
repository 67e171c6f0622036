using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Association;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Magnitudes;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Picking;
using Edge.Seismology.Signals;
using Edge.Seismology.SingleStation;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Pipeline;

/// <summary>Works out the earthquakes of a span of time from the stored triggers and waveforms, and changes nothing.</summary>
internal sealed class Analyst(Deployment deployment, IPastRecord catalogue, IWaveformSource waveforms, Action<string> warn)
{
    /// <summary>How much coda is waited for after the last S wave; a longer one is extrapolated.</summary>
    private const double CodaS = 45;

    /// <summary>An origin on a span's edge may come out on either side of it, depending on which span is asked for.</summary>
    private const double EdgeS = 5;

    private readonly EventFinder finder =
        new(new ArrayExtent(deployment.Inventory, deployment.Settings.MaxDepthKm), deployment.Earth);
    private readonly MagnitudeMeter meter = new(deployment.Inventory, waveforms, deployment.Settings.Magnitudes, warn);
    private readonly MechanismDesk mechanisms = new(deployment, waveforms, new MechanismSettings());

    /// <summary>How long after an origin its triggers can come.</summary>
    public double SpanS => finder.SpanS;

    /// <summary>How long after an origin its waves are still of use.</summary>
    public double AftermathS => SpanS + CodaS;

    private LoneEventFinder LoneFinder =>
        field ??= new(new ArrayExtent(deployment.Inventory, deployment.Settings.MaxDepthKm), deployment.Earth, SpanS);

    /// <summary>In order of time, and with no ids yet. Events already catalogued before the span keep their onsets.</summary>
    public IReadOnlyList<Earthquake> Analyse(TimeWindow span)
    {
        var searched = span with { End = span.End.AddSeconds(SpanS) };
        Observation[] triggers = [.. catalogue.Triggers(searched).Select(Place).OfType<Observation>()];
        if (triggers.Length == 0)
            return [];

        var earlier = catalogue.Located(TimeWindow.Around(span.Start, SpanS, 0)).Select(earthquake => earthquake.Origin);
        var origins = WithLoneEvents(finder.Find(triggers, waveforms, earlier), triggers, span);
        var owned = span with { Start = span.Start.AddSeconds(-EdgeS) };
        return [.. origins.Where(origin => owned.Contains(origin.Time))
            .Select(origin => Describe(origin, earlier.Concat(origins)))];
    }

    /// <summary>A catalogued event as it is in this analyst's model. It keeps its magnitudes if its waveforms are gone.</summary>
    /// <param name="neighbours">The other events around it in time.</param>
    public Earthquake Relocate(Earthquake earthquake, IReadOnlyList<Origin> neighbours) =>
        LocateAgain(earthquake, neighbours) is { } origin
            ? Move(earthquake, origin, neighbours)
            : earthquake with { Relocated = null };

    /// <summary>The same from other picks.</summary>
    public Earthquake Relocate(
        Earthquake earthquake, IReadOnlyList<Observation> observations, IReadOnlyList<Origin> neighbours) =>
        Move(earthquake, finder.Locator.Locate(observations, earthquake.Origin).Origin, neighbours);

    private Earthquake Move(Earthquake earthquake, Origin origin, IReadOnlyList<Origin> neighbours)
    {
        var described = Describe(origin, neighbours);
        var sized = described.Magnitude is null ? earthquake : described;
        return described with
        {
            Id = earthquake.Id,
            IsPreliminary = earthquake.IsPreliminary,
            Review = earthquake.Review,
            Multiplet = earthquake.Multiplet,
            Magnitude = sized.Magnitude,
            OtherMagnitudes = sized.OtherMagnitudes,
        };
    }

    private Earthquake Describe(Origin origin, IEnumerable<Origin> neighbours) => meter.Size(
        new Earthquake("", origin).WithMechanisms(mechanisms.Solve(origin)),
        neighbours,
        TimeWindow.Always with { End = origin.Time.AddSeconds(AftermathS) });

    /// <summary>From its own picks; or, where one or two stations placed it, from their waveforms.</summary>
    private Origin? LocateAgain(Earthquake earthquake, IReadOnlyList<Origin> neighbours)
    {
        var former = earthquake.Origin;
        if (former.Method is OriginMethod.OneStation or OriginMethod.TwoStations)
        {
            var triggers = catalogue.Triggers(TimeWindow.Around(former.Time, 0, SpanS)).Select(Place).OfType<Observation>();
            var found = LoneFinder.Find([.. triggers], waveforms, neighbours);
            return found.Zip(EventIdentity.Match(found, [earthquake])).FirstOrDefault(pair => pair.Second is not null).First;
        }

        var observations = Observation.Of(former, deployment.Inventory);
        return former.Method == OriginMethod.Network && Locator.CanLocate(observations)
            ? finder.Locator.Locate(observations, former).Origin
            : null;
    }

    private List<Origin> WithLoneEvents(IReadOnlyList<Origin> network, Observation[] triggers, TimeWindow span)
    {
        var ringing = catalogue.Located(TimeWindow.Around(span.Start, AftermathS, 0)).Select(earthquake => earthquake.Origin);
        return [.. network.Concat(LoneFinder.Find(triggers, waveforms, ringing.Concat(network))).OrderBy(origin => origin.Time)];
    }

    private Observation? Place(Pick trigger) =>
        deployment.Inventory.Find(trigger.Station, trigger.Time) is { } site ? Triggers.Observe(trigger, site) : null;
}
