using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Polarisation;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Polarisation;

internal static class OrientCommand
{
    /// <summary>More events than this no longer narrow the answer.</summary>
    private const int MostEvents = 300;

    private const int FewestEvents = 3;
    private const double WidestSigmaDeg = 20;

    public static Command Create()
    {
        var folder = CommonOptions.Deployment();
        var command = new Command(
            "orient",
            "Find where the horizontals point, from the P waves of located events.\n"
            + "Example: seisedge orient campaign")
        {
            folder,
        };
        command.SetAction((parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            using var catalogue = Catalogue.Open(deployment.CataloguePath);
            var origins = catalogue.EachEvent().Select(earthquake => earthquake.Origin)
                .Where(origin => origin.Method == OriginMethod.Network)
                .Select(origin => (origin.PhaseCount, Onsets: StationOnsets.Of(origin))).ToList();
            if (origins.Count == 0)
                throw new InputException(deployment.Folder, "no event here is located by three stations or more");

            var byCode = origins.OrderByDescending(origin => origin.PhaseCount).SelectMany(origin => origin.Onsets)
                .ToLookup(onsets => onsets.Station.Code, StringComparer.OrdinalIgnoreCase);
            var waveforms = new ListedWaveforms(deployment.Inventory, ArchivedWaveforms.Of(deployment, console.Error.Warn));
            console.Output.WriteLine(
                "station       from        events  sectors  sensor_azimuth_deg  sigma_deg  listed_deg  verdict");
            using var progress = console.Error.Progress("Orienting", deployment.Inventory.Sites.Count);
            foreach (var site in progress.Counting(deployment.Inventory.Sites))
            {
                stop.ThrowIfCancellationRequested();
                var lines = byCode[site.Station.Code]
                    .Where(onsets => onsets.Station.Matches(site.Station) && site.Epoch.Contains(onsets.Origin.Time))
                    .Select(onsets => Sightline.To(onsets, site, waveforms)).OfType<Sightline>().Take(MostEvents).ToList();
                console.Output.WriteLine(Row(site, lines));
            }

            console.Error.WriteLine(
                $"To use an azimuth, enter it in the column sensor_azimuth_deg of {deployment.StationsPath}. It is that of the "
                + "first horizontal (N or 1), clockwise from north; the second (E or 2) is taken to be 90 degrees further.");
            return Task.CompletedTask;
        });
        return command;
    }

    private static string Row(Site site, List<Sightline> lines)
    {
        var found = lines.Count > 0 ? SensorOrientation.From(lines) : null;
        double? listedDeg = lines.FirstOrDefault()?.ListedDeg;
        string start = site.Epoch.Start == TimeWindow.Always.Start ? "-" : $"{site.Epoch.Start.ToDateTime():yyyy-MM-dd}";
        return $"{site.Station,-12}  {start,-10}  {lines.Count,6}  {Cell(found?.Sectors),7}  {Cell(found?.AzimuthDeg),18}  "
            + $"{Cell(found?.SigmaDeg),9}  {Cell(listedDeg),10}  {Verdict(found, listedDeg)}";

        static string Cell(double? value) => value is null ? "-" : $"{value:F0}";
    }

    private static string Verdict(SensorOrientation? found, double? listedDeg)
    {
        if (found is { IsMirrored: true })
            return "horizontals swapped, or one reversed";
        if (found is not { Events: >= FewestEvents, SigmaDeg: <= WidestSigmaDeg })
            return "too few clear P waves";
        if (listedDeg is null)
            return "enter it";

        double turnDeg = Math.Abs(Bearing.Turn(listedDeg.Value, found.AzimuthDeg));
        return turnDeg <= 2 * found.SigmaDeg ? "as listed"
            : 180 - turnDeg <= 2 * found.SigmaDeg ? "turned round, or the vertical is reversed"
            : "not as listed";
    }
}
