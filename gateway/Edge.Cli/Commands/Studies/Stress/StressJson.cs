using System.Text.Json.Nodes;
using Edge.Formats.Studies;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;
using static Edge.Seismology.Rounding;

namespace Edge.Cli.Commands.Studies.Stress;

internal static class StressJson
{
    public static JsonObject Of(StressStudy study)
    {
        var (inversion, stress) = (study.Inversion, study.Inversion.Stress);
        return new JsonObject
        {
            ["count"] = study.Events.Count,
            ["sigma1"] = Of(stress.Sigma1),
            ["sigma2"] = Of(stress.Sigma2),
            ["sigma3"] = Of(stress.Sigma3),
            ["r"] = Rounded(stress.R, 3),
            ["misfit_deg"] = Rounded(inversion.MisfitDeg, 3),
            ["method"] = inversion.Method.Name(),
            ["uniformity"] = inversion.Verdict?.Name(),
            ["slip_angle_deg"] = Rounded(inversion.SlipAngleDeg, 1),
            ["shmax_deg"] = Rounded(stress.SHmaxDeg, 1) % 180,
            ["regime"] = $"{stress.Regime}",
            ["confidence_90"] = Of(inversion.Region.Spread(90)),
            ["confidence_95"] = Of(inversion.Region.Spread(95)),
            ["strain"] = Of(study.Strain),
            ["splits"] = new JsonArray([.. study.Curves.Select(curve => Of(curve.Ordering, curve.Misfit))]),
            ["events"] = new JsonArray([.. study.Events.Zip(inversion.Fits, Of)]),
        };
    }

    private static JsonObject Of(Direction axis) =>
        new() { ["trend"] = Rounded(axis.Axis.TrendDeg, 1) % 360, ["plunge"] = Rounded(axis.Axis.PlungeDeg, 1) };

    private static JsonObject Of(StressSpread spread) => new()
    {
        ["sigma1_deg"] = Rounded(spread.Sigma1Deg, 0),
        ["sigma2_deg"] = Rounded(spread.Sigma2Deg, 0),
        ["sigma3_deg"] = Rounded(spread.Sigma3Deg, 0),
        ["r_min"] = Rounded(spread.LeastR, 2),
        ["r_max"] = Rounded(spread.MostR, 2),
        ["shmax_deg"] = Rounded(spread.SHmaxDeg, 0),
    };

    private static JsonObject Of(KostrovSum strain) => new()
    {
        ["shortening"] = Of(strain.Shortening),
        ["intermediate"] = Of(strain.Intermediate),
        ["extension"] = Of(strain.Extension),
        ["shape"] = Rounded(strain.Shape, 3),
        ["mean_mechanism"] = PlaneJson.Of(strain.MeanMechanism.Plane),
        ["by_moment"] = strain.IsByMoment,
        ["consistency"] = Rounded(strain.Consistency, 3),
        ["largest_share"] = Rounded(strain.LargestShare, 3),
    };

    private static JsonObject Of(Ordering ordering, CumulativeMisfit misfit)
    {
        var split = misfit.Strongest!.Value;
        return new JsonObject
        {
            ["order"] = ordering.Name(),
            ["last_before"] = Position(split.From),
            ["first_after"] = Position(split.To),
            ["count_before"] = split.Before,
            ["count_after"] = misfit.Curve.Count - split.Before,
            ["misfit_before_deg"] = Rounded(split.MeanBeforeDeg, 2),
            ["misfit_after_deg"] = Rounded(split.MeanAfterDeg, 2),
            ["z"] = Rounded(split.Z, 2),
            ["significant"] = split.IsSignificant,
            ["chance"] = Rounded(misfit.Chance, 3),
        };

        JsonNode? Position(double at) => ordering.Number(at) is { } number ? number : ordering.Text(at);
    }

    private static JsonObject Of(StudiedEvent studied, MechanismFit fit)
    {
        var json = PlaneJson.Of(StressTables.PreferredPlane(studied, fit));
        json.Insert(0, "event_id", studied.Id);
        json["preferred_plane"] = StressTables.PlaneName(fit);
        json["misfit_deg"] = Rounded(fit.MisfitDeg, 2);
        return json;
    }
}
