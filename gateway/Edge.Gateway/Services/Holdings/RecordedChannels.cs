using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Holdings;

/// <summary>Fills in from the waveforms what a plain table of stations leaves out, and the FDSN's formats need.</summary>
internal sealed class RecordedChannels(WaveformHoldings holdings)
{
    private readonly Dictionary<string, List<HeldChannel>> byCode = [];

    /// <summary>A station with no network has that of its waveforms, if they agree.</summary>
    public StationId WithNetwork(StationId station) =>
        station.Network == "" && Under(station.Code).Select(held => held.Id.Station).Distinct().ToList() is [var only]
            ? only
            : station;

    public Earthquake WithNetworks(Earthquake earthquake)
    {
        var arrivals = earthquake.Origin.Arrivals.Select(arrival =>
            arrival with { Pick = arrival.Pick with { Station = WithNetwork(arrival.Pick.Station) } });
        return earthquake with { Origin = earthquake.Origin with { Arrivals = [.. arrivals] } };
    }

    /// <summary>A site that lists no channels has those that were recorded there.</summary>
    public Site WithChannels(Site site)
    {
        if (site.Channels.Count > 0)
            return site;
        var recorded = Under(site.Station.Code).Concat(Under(site.RecordedAs))
            .Where(held => site.Station.Matches(held.Id.Station with { Code = site.Station.Code }))
            .Where(held => held.RoughExtent.Overlaps(site.Epoch))
            .DistinctBy(held => (held.Id.Location, held.Id.Code))
            .Select(held => new ChannelEpoch(held.Id.Location, held.Id.Code) { RateHz = held.RateHz() });
        return site with { Channels = [.. recorded] };
    }

    private List<HeldChannel> Under(string code) => byCode.GetValueOrDefault(code)
        ?? (byCode[code] = holdings.In(TimeWindow.Always, new StationId("", code)).FindAll(held => held.Id.Station.Code == code));
}
