using Edge.Figures.Velocities;
using Edge.Seismology.Studies;
using Edge.Seismology.Velocities;
using static Edge.Cli.Commands.Studies.Report.Words;

namespace Edge.Cli.Commands.Studies.Report.Sections;

internal static class VpVsSection
{
    public static void Write(Section section, CampaignRecord campaign)
    {
        campaign.RequireEvents();
        var fit = Wadati.Fit(campaign.Picks.WadatiPoints, campaign.Stop)
            ?? throw new TooFewDataException("no event has both P and S at two stations, with S later where P is");

        section.Headline($"{fit.VpVs:F2}", "Vp/Vs");
        section.Finding(
            $"Vp/Vs is {WadatiFigure.Ratio(fit)}{(fit.Sigma is null ? ", with too few data for an error" : "")}.",
            $"It is measured by the modified Wadati method, which needs no hypocentres, from {Count(fit.Pairs, "pair")} of "
            + $"{fit.Stations:N0} stations in {Count(fit.Events, "event")}. "
            + $"Of the {fit.Readings:N0} S−P times, {fit.Outliers:N0} {(fit.Outliers == 1 ? "is an outlier" : "are outliers")}.");
        section.Figure(WadatiFigure.Draw(fit), "The modified Wadati diagram. The slope of the line is Vp/Vs.");
    }
}
