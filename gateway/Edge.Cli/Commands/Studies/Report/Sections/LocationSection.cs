using Edge.Figures.Campaigns;
using Edge.Seismology.Events;
using Edge.Seismology.Studies;
using MathNet.Numerics.Statistics;
using static Edge.Cli.Commands.Studies.Report.Words;

namespace Edge.Cli.Commands.Studies.Report.Sections;

internal static class LocationSection
{
    public static void Write(Section section, CampaignRecord campaign)
    {
        LocationQuality[] origins = [.. campaign.Picks.Locations];
        TooFewDataException.ThrowIfUnder(1, origins.Length, "an appraisal of locations", "located event");
        var classes = origins.ToLookup(origin => origin.Class);
        string good = Percent((double)(classes['A'].Count() + classes['B'].Count()) / origins.Length);
        if (Median(origins, origin => origin.Uncertainty?.HorizontalKm) is { } horizontalKm)
            section.Headline(Length(horizontalKm), "median formal epicentre error");
        section.Finding(
            Errors([.. origins.Select(origin => origin.Uncertainty)]) is { } errors
                ? $"The median formal errors are {errors}, and {good} of the locations are of class A or B."
                : $"Of the locations, {good} are of class A or B.",
            string.Join(' ', Remarks(campaign)));

        section.Table("The locations by HYPO71's classes, from A (best) to D, with the medians of each.",
            classes.OrderBy(each => each.Key),
            new("Class", each => $"{each.Key}", HoldsWords: true),
            new("Events", each => $"{each.Count():N0}"),
            new("Share", each => Percent((double)each.Count() / origins.Length)),
            new("Phases", each => Number(Median(each, origin => origin.PhaseCount), 0)),
            new("Gap (°)", each => Number(Median(each, origin => origin.GapDeg), 0)),
            new("RMS (s)", each => Number(Median(each, origin => origin.RmsS), 3)),
            new("Horizontal error (km)", each => Number(Median(each, origin => origin.Uncertainty?.HorizontalKm), 2)),
            new("Depth error (km)", each => Number(Median(each, origin => origin.Uncertainty?.VerticalKm), 2)));
        section.Figure(LocationQualityFigure.Draw(origins),
            "Errors, fit and geometry of the locations. The dashed line is the median; an orange bar gathers all larger values.");
    }

    private static IEnumerable<string> Remarks(CampaignRecord campaign)
    {
        var (picks, origins) = (campaign.Picks, campaign.Located.Select(earthquake => earthquake.Origin));
        yield return $"They rest on {picks.Count(Phase.P):N0} P and {picks.Count(Phase.S):N0} S picks.";
        yield return campaign.Located.Count(each => each.Review != Review.None) is > 0 and var reviewed
            ? $"An analyst has revised or confirmed {Count(reviewed, "event")}; any others are automatic."
            : "All are automatic; no analyst has reviewed them.";
        if (picks.Locations.Count(origin => origin.GapDeg > 180) is > 0 and var outside)
            yield return $"The azimuthal gap is over 180° for {Count(outside, "event")}.";
        if (origins.Count(origin => origin.DepthControl != DepthControl.Free) is > 0 and var held)
            yield return $"The depth is unresolved or at a limit for {Count(held, "event")}.";
        if (origins.Count(origin => origin.Method is OriginMethod.OneStation or OriginMethod.TwoStations) is > 0 and var lone)
            yield return $"Only one or two stations located {Count(lone, "event")}.";

        ErrorEllipsoid?[] relocated =
            [.. campaign.Located.Where(each => each.Relocated is not null).Select(each => each.PreferredOrigin.Uncertainty)];
        if (relocated.Length > 0)
        {
            yield return $"Relocation has since moved {Count(relocated.Length, "event")}"
                + (Errors(relocated) is { } errors ? $", with median errors of {errors}" : "")
                + ". The maps show those hypocentres, and this section the first ones.";
        }
    }

    private static string? Errors(ErrorEllipsoid?[] errors) =>
        (Median(errors, each => each?.HorizontalKm), Median(errors, each => each?.VerticalKm))
            is ({ } horizontalKm, { } verticalKm)
            ? $"{Length(horizontalKm)} in epicentre and {Length(verticalKm)} in depth"
            : null;

    private static double? Median<T>(IEnumerable<T> items, Func<T, double?> value) =>
        items.Select(value).Median() is var median && double.IsFinite(median) ? median : null;
}
