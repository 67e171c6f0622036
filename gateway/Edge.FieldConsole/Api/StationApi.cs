using Edge.Figures.Stations;
using Edge.Gateway;
using Edge.Gateway.Health;
using Edge.Seismology.Noise;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;

namespace Edge.FieldConsole.Api;

/// <summary>The last two are for a deployment that is not running.</summary>
internal enum Condition { Well, Troubled, Silent, Recorded, NoData }

internal sealed record StationRow(
    string Id, double? Latitude, double? Longitude, double? ElevationM, Condition Condition, IReadOnlyList<string> Problems,
    SeismicTime? DataEnd, SeismicTime? LastHeard, double? LatencyS, int Gaps, double MissingS, int? FramesDropped,
    string? Clock, double? ClockErrorS, double? BatteryV, int? CardPercent);

internal sealed class StationApi(Campaign campaign)
{
    private const double NoiseS = 300;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("", Stations).WithSummary("Every station, with its place and health.");
        routes.MapGet("/{id}", Station).WithSummary("One of them.");
        routes.MapFigure("/{id}/noise.svg", Noise, "The spectrum of the station's newest five minutes.");
        routes.MapFigure("/{id}/history.svg", History, "The gaps and the battery over the station's last day of data.");
    }

    private List<StationRow> Stations()
    {
        var (deployment, now) = (campaign.Deployment, campaign.Now);
        var (records, noise) = campaign.Read(catalogue => (catalogue.Records(), catalogue.Noise()));
        var byCode = records.ToLookup(record => record.Station.Code, StringComparer.OrdinalIgnoreCase);
        var shown = now is not null ? HealthRecord.Expected(deployment.Inventory, records, now.Value) : records.Concat(
            deployment.Inventory.Sites.Select(site => site.Station).Distinct()
                .Where(station => !byCode[station.Code].Any(record => record.Station.Matches(station)))
                .Select(station => new HealthRecord(station)));
        var rows = shown.Select(record => Row(record, noise.GetValueOrDefault(record.Station) ?? [], now));
        return [.. rows.OrderBy(row => row.Id, StringComparer.Ordinal)];
    }

    private StationRow Station(string id)
    {
        var station = Campaign.StationNamed(id);
        var record = campaign.RecordOf(station) ?? new HealthRecord(
            campaign.Deployment.Inventory.EpochsOf(station).MinBy(site => site.Station != station)?.Station
                ?? throw Campaign.Missing($"There is no station {id}."));
        return Row(record, campaign.Read(catalogue => catalogue.NoiseOf(record.Station)), campaign.Now);
    }

    private StationRow Row(HealthRecord record, IReadOnlyList<NoiseReading> noise, SeismicTime? now)
    {
        var (inventory, end) = (campaign.Deployment.Inventory, record.Coverage.End);
        var site = inventory.Find(record.Station, now ?? end?.AddSeconds(-1) ?? default)
            ?? inventory.EpochsOf(record.Station).LastOrDefault();
        var status = StationStatus.Of(record, noise, now ?? default, campaign.Deployment.Settings.SilentAfterS);
        var problems = (status with { Silent = status.Silent && now is not null }).Problems;
        problems = site is null ? [.. problems, "not listed"] : problems;
        var condition = now is null && end is null ? Condition.NoData
            : now is not null && status.Silent ? Condition.Silent
            : problems.Count > 0 ? Condition.Troubled
            : now is null ? Condition.Recorded : Condition.Well;
        return new StationRow(
            status.Station, site?.Position.LatitudeDeg, site?.Position.LongitudeDeg, site?.ElevationM, condition, problems, end,
            status.LastHeard, now is null ? null : status.LatencyS, status.Gaps, status.MissingS, status.FramesDropped,
            status.Clock is { } clock ? GatewayJson.NameOf(clock) : null, status.ClockErrorS,
            status.BatteryV, status.CardPercent);
    }

    private IResult Noise(string id, int? width)
    {
        var station = Campaign.StationNamed(id);
        var end = campaign.DataEnd(station) ?? throw new TooFewDataException("the station has sent no samples");
        var site = campaign.SiteOf(station, end.AddSeconds(-1));
        List<(string, IReadOnlyList<NoiseBand>)> spectra =
        [
            .. from trace in campaign.Holdings.Read(station, TimeWindow.Around(end, NoiseS, 0))
               where !trace.Channel.IsPressure
               group trace by trace.Channel into traces
               let longest = traces.MaxBy(trace => trace.Length)
               let bands = NoiseSpectrum.Of(longest, site.Describe(traces.Key, longest.Start).Response)
               where bands.Count > 0
               select (traces.Key.Code, bands),
        ];
        return spectra.Count > 0
            ? NoiseFigure.Draw(spectra, $"Until {end.ToDateTime():yyyy-MM-dd HH:mm} UTC", Requests.Width(width)).AsAnswer()
            : throw new TooFewDataException("a spectrum needs about a minute of unbroken samples that are not all alike");
    }

    private IResult History(string id, int? width)
    {
        if (campaign.RecordOf(Campaign.StationNamed(id)) is not { Coverage.Stretches: [var first, ..] stretches } record)
            throw new TooFewDataException("the station has sent no samples");
        var battery = campaign.Read(catalogue => catalogue.Battery(record.Station, first with { End = stretches[^1].End }));
        return HistoryFigure.Draw(stretches, battery, Requests.Width(width)).AsAnswer();
    }
}
