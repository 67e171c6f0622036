using System.CommandLine;
using Edge.Formats;
using Edge.Formats.GeoJson;
using Edge.Gateway.Deployments;
using Edge.Seismology.Studies;
using Edge.Seismology.Zones;

namespace Edge.Cli.Commands.Studies.Zones;

internal static class ZonesCommand
{
    public static Command Create()
    {
        var file = new Option<string>("--zones")
        {
            Description = "The zones, as GeoJSON polygons. Default: the deployment's.",
            HelpName = "FILE",
        };
        var nameProperty = new Option<string>("--name-property") { Description = "What names each zone.", HelpName = "NAME" };
        var command = new Command(
            "zones",
            "Describe each zone's depths, mechanisms, stress and rate, and export OpenQuake area sources.\n"
            + "Example: seisedge zones events.csv mechanisms.csv --zones zs9.geojson --out zones")
        {
            file, nameProperty,
        };
        var border = new NumbersOption(
            command, "--border", "KM", "An event this near to a zone, and in none, is given to it. Default: 5.", (0, 100));
        var mc = new NumbersOption(command, "--mc", "M", "The completeness magnitude. Default: each zone's own.", (-10, 10));
        var years = new NumbersOption(
            command, "--years", "YEARS", "How long the catalogue was kept. Default: first event to last.", (1e-6, 1e5));
        var layer = new NumbersOption(
            command, "--source-layer", "TOP/BOTTOM", "In km, for the area source of a zone with too few depths.",
            (0, 800), (0, 800));
        var magnitudes = new NumbersOption(
            command, "--source-magnitudes", "MIN/MAX", "Of the area sources. Default: Mc to the largest event plus 0.5.",
            (0, 10), (0, 10));
        var input = new StudyInput(command);
        command.SetAction((parsed, stop) =>
        {
            var own = input.DeploymentOf(parsed)?.Settings.Zonation;
            var zones = parsed.GetValue(file) is { } path ? ZoneFile.ReadAll(path, parsed.GetValue(nameProperty))
                : parsed.GetValue(nameProperty) is not null ? throw new InputException("--name-property needs --zones")
                : own is { Zones.Count: > 0 } ? own.Zones
                : throw new InputException($"give --zones FILE, or a deployment that has {ZoneSettingsFile.FileName}");
            var zonation = new Zonation(zones, border.One(parsed) ?? own?.BorderKm ?? Zonation.UsualBorderKm);
            var givenLayer = layer.Range(parsed) is var (topKm, bottomKm)
                ? new SeismogenicLayer(topKm, bottomKm, (topKm + bottomKm) / 2, [])
                : null;
            var (givenMc, givenYears, range) = (mc.One(parsed), years.One(parsed), magnitudes.Range(parsed));
            var study = input.Read(parsed, Facts.Epicentre, stop);

            using var working = study.Progress("Describing the zones of");
            var found = new ZoneStudy(zonation, study.Events, givenMc, givenYears, stop);
            int deep = found.Profiles.Sum(profile => profile.Events.Count(e => e.DepthKm >= SeismogenicLayer.DeepestKm));
            if (deep > 0)
                study.Warn($"mechanisms and rates include events below the crust, {deep} in all; --max-depth 50 leaves them out");
            var report = new ZoneReport(found, givenLayer ?? found.RegionalLayer, range, study.Warn);
            study.Deliver(report.Json(), report.WriteSummary, folder => report.WriteFiles(folder, stop));
            return Task.CompletedTask;
        });
        return command;
    }
}
