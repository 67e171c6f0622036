using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Studies;
using MathNet.Numerics.Statistics;
using static Edge.Cli.Commands.Studies.Report.Words;

namespace Edge.Cli.Commands.Studies.Report.Sections;

/// <summary>It comes last, since it may run to many pages.</summary>
internal static class StationSection
{
    public static void Write(Section section, CampaignRecord campaign)
    {
        if (campaign.Stations.Count == 0)
            throw new TooFewDataException("no station is listed in stations.csv");

        var (inventory, recordedS) = (campaign.Deployment.Inventory, campaign.Archive.Availability.RecordedS);
        var residualsS = campaign.Picks.ResidualsS
            .ToLookup(each => (campaign.ListedName(each.Key.Station), each.Key.Phase), each => each.Value);
        var delays = campaign.Deployment.Earth.Delays.ToLookup(delay => campaign.ListedName(delay.Station));

        section.Table(
            "Each station at its latest site. Data is its share of the time in which any station recorded. The picks are "
            + "those used in locations, and the residuals their medians, observed less predicted.",
            campaign.Stations,
            [
                new("Station", each => $"{each.Station}", HoldsWords: true),
                new("Latitude (°)", each => Number(SiteOf(each)?.Position.LatitudeDeg, 4)),
                new("Longitude (°)", each => Number(SiteOf(each)?.Position.LongitudeDeg, 4)),
                new("Elevation (m)", each => Number(SiteOf(each)?.ElevationM, 0)),
                new("Data", each => recordedS > 0 ? Percent(each.RecordedS / recordedS) : ""),
                .. Enum.GetValues<Phase>().SelectMany(ColumnsOf),
            ]);

        Site? SiteOf(StationAvailability each) =>
            inventory.EpochsOf(each.Station).Where(site => site.Station == each.Station).MaxBy(site => site.Epoch.Start);

        IEnumerable<Column<StationAvailability>> ColumnsOf(Phase phase)
        {
            yield return new($"{phase} picks", each => $"{residualsS[(each.Station, phase)].Sum(own => own.Count):N0}");
            yield return new($"{phase} residual (s)", each =>
                Number(residualsS[(each.Station, phase)].SelectMany(own => own).Median(), 3));
            if (delays.Count > 0)
                yield return new($"{phase} delay (s)", each => Number(delays[each.Station].FirstOrDefault()?.Of(phase), 2));
        }
    }
}
