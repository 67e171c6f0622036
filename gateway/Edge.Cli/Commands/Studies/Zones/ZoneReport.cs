using System.Text.Json.Nodes;
using Edge.Cli.Output;
using Edge.Figures.Zones;
using Edge.Formats.OpenQuake;
using Edge.Formats.Studies;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Studies;
using Edge.Seismology.Zones;
using static Edge.Seismology.Rounding;

namespace Edge.Cli.Commands.Studies.Zones;

/// <summary>What <c>zones</c> found, as JSON, as a summary and as files.</summary>
/// <param name="layer">For the area source of a zone that has none of its own.</param>
/// <param name="magnitudes">Of all the area sources, if they were given.</param>
internal sealed class ZoneReport(
    ZoneStudy study, SeismogenicLayer? layer, (double Min, double Max)? magnitudes, Action<string> warn)
{
    private static readonly string[] Headings =
    [
        "zone", "events", "layer km", "depth km", "class", "mechanisms", "summed", "prevailing",
        "σ1", "σ3", "R", "F°", "Mc", "b", "a year",
    ];

    private readonly ZoneProfile[] active = [.. study.Profiles.Where(profile => profile.Events.Count > 0)];

    private int Outside => study.Members.Count - active.Sum(profile => profile.Events.Count);

    public JsonObject Json() => new()
    {
        ["count"] = study.Members.Count,
        ["outside"] = Outside,
        ["border_km"] = study.Zonation.BorderKm,
        ["years"] = Rounded(study.Years, 6),
        ["zones"] = new JsonArray([.. study.Profiles.Select(Json)]),
    };

    public void WriteSummary(TextWriter output)
    {
        output.WriteLine($"Events  {study.Members.Count}{(study.Years is { } years ? $" in {years:G3} years" : "")}: "
            + $"{active.Sum(profile => profile.BorderCount)} in a soft border of {study.Zonation.BorderKm} km, "
            + $"{Outside} in no zone");
        output.WriteLine($"Zones   {active.Length} of {study.Profiles.Count} have events");
        output.WriteLine();
        output.WriteColumns([Headings, .. active.Select(Row)]);

        output.WriteLine();
        output.WriteLine("Rates are of events from Mc up. Mc and b in brackets are those of all the zones together.");
        foreach (var same in from profile in active from why in profile.Refusals group profile by why)
            output.WriteLine($"{Names(same)}: {same.Key}");
    }

    public void WriteFiles(string folder, CancellationToken stop)
    {
        ZoneTables.WriteZones(PathTo("zones.csv"), study);
        ZoneTables.WriteMembers(PathTo("members.csv"), study);
        FigureFile.Write(PathTo("zones.svg"), ZoneMap.Draw(study));
        if (Array.FindAll(active, profile => profile.Layer is not null) is [_, ..] layered)
            FigureFile.Write(PathTo("depths.svg"), DepthFigure.Draw(layered));

        var attempts = Array.ConvertAll(
            active, profile => TooFewDataException.Attempt(() => AreaSource.Of(profile, layer, magnitudes)));
        var refused = active.Zip(attempts).Where(each => each.Second.Refusal is not null);
        foreach (var same in refused.GroupBy(each => each.Second.Refusal, each => each.First))
            warn($"no area source for {Names(same)}: {same.Key}");
        if (layer is null)
            warn("the depths are too few for any seismogenic layer; --source-layer gives the area sources one");

        // Even with none, so that an earlier run's sources do not stay behind.
        NrmlWriter.Write(PathTo("sources.xml"), attempts.Select(attempt => attempt.Result).OfType<AreaSource>());

        string PathTo(string name)
        {
            stop.ThrowIfCancellationRequested();
            return Path.Combine(folder, name);
        }
    }

    private static JsonObject Json(ZoneProfile profile) => new(
        from column in ZoneTables.Columns
        let value = column.Value(profile)
        select KeyValuePair.Create<string, JsonNode?>(
            column.Heading, column.Decimals is { } decimals ? Rounded((double?)value, decimals) : (JsonNode?)(string?)value));

    private static string Names(IEnumerable<ZoneProfile> profiles) =>
        string.Join(", ", profiles.Select(profile => profile.Zone.Name));

    private static string[] Row(ZoneProfile zone)
    {
        var (stress, law) = (zone.Stress?.Stress, zone.Activity?.Law);
        return
        [
            zone.Zone.Name, $"{zone.Events.Count}",
            zone.Layer is { } depths ? $"{depths.TopKm:F1} to {depths.BottomKm:F1}" : "",
            $"{zone.Layer?.EffectiveKm:F1}", $"{zone.Layer?.DepthClass}",
            $"{zone.Faulting?.Count ?? 0}", $"{zone.Faulting?.Plane.Label}", ZoneFaulting.Name(zone.Prevailing),
            Name(stress?.Sigma1.Axis), Name(stress?.Sigma3.Axis), $"{stress?.R:F2}", $"{zone.Stress?.MisfitDeg:F1}",
            Bracketed($"{law?.Mc:0.0#}"), Bracketed(law is null ? "" : $"{law.B:F2} ± {law.BSigma:F2}"),
            $"{zone.Activity?.PerYear:F2}",
        ];

        string Bracketed(string text) => zone.Activity?.IsRegional == true ? $"({text})" : text;

        static string Name(Axis? axis) => axis is var (trendDeg, plungeDeg) ? $"{trendDeg:F0}/{plungeDeg:F0}" : "";
    }
}
