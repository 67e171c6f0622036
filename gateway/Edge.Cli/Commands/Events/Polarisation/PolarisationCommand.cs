using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Stations;

namespace Edge.Cli.Commands.Events.Polarisation;

internal static class PolarisationCommand
{
    public static Command Create()
    {
        var waveforms = CommonOptions.Waveforms();
        waveforms.Description += " Or a deployment, which brings its own events, stations and model.";
        var picks = new Option<string>("--picks") { Description = "The P and S picks: a table.", HelpName = "FILE" };
        var events = new Option<string>("--events") { Description = "The picks' hypocentres: a table.", HelpName = "FILE" };
        var (stations, model) = (CommonOptions.Stations(required: false), CommonOptions.Model(required: false));
        var folder = CommonOptions.Out(required: true);
        var traces = new Option<bool>("--traces") { Description = "Also write each row's LQT and P/S-filtered traces." };
        var command = new Command(
            "polarisation",
            "Measure back-azimuth, incidence and S polarisation at each P pick.\n"
            + "Example: seisedge polarisation campaign --out polarisation")
        {
            waveforms, picks, events, stations, model, folder, traces,
        };
        command.SetAction((parsed, stop) =>
        {
            var error = parsed.InvocationConfiguration.Error;
            using var progress = error.Progress("Measuring polarisation");
            string[] paths = parsed.GetRequiredValue(waveforms);
            var deployment = DeploymentArgument.Of(paths);
            var inventory = parsed.GetValue(stations) is { } stationsPath
                ? StationFile.Read(stationsPath, error.Warn)
                : deployment?.Inventory;
            var velocities = parsed.GetValue(model) is { } modelPath
                ? OlderFiles.Model(modelPath, error.Warn)
                : deployment?.Model;
            var bulletin = parsed.GetValue(picks) is { } picksPath
                ? PickTable.Read(picksPath, error.Warn)
                : Catalogued(deployment);
            if (parsed.GetValue(events) is not null && inventory is null)
                throw new InputException("--events needs --stations.");
            if (parsed.GetValue(events) is { } eventsPath)
                bulletin = Located(bulletin, eventsPath);

            var library =
                deployment is null ? WaveformLibrary.Open(paths, error.Warn) : ArchivedWaveforms.Of(deployment, error.Warn);
            if (inventory is null)
                error.Warn("without --stations, Z, N and E are taken to point up, north and east");
            else
                library = new ListedWaveforms(inventory, library);

            var job = new PolarisationJob(library, inventory, velocities, error.Warn);
            using var staged = new StagedFolder(parsed.GetRequiredValue(folder), error);
            int rows = job.Run(bulletin, staged.WorkFolder, parsed.GetValue(traces), progress, stop);
            staged.Commit();
            error.WriteLine($"P waves measured: {rows}. Written to {parsed.GetValue(folder)}.");
            return Task.CompletedTask;
        });
        return command;
    }

    private static Bulletin Catalogued(Deployment? deployment)
    {
        using var catalogue =
            Catalogue.Open(deployment?.CataloguePath ?? throw new InputException("Give --picks, or a deployment folder."));
        return Bulletin.Of(catalogue.EachEvent());
    }

    private static Bulletin Located(Bulletin picks, string eventsPath)
    {
        var origins = EventTable.Read(eventsPath).Events.ToDictionary(listed => listed.Id, listed => listed.Origin);
        ListedEvent Placed(ListedEvent listed) => listed with { Origin = origins.GetValueOrDefault(listed.Id) };
        return picks.Events.Any(listed => origins.ContainsKey(listed.Id))
            ? picks with { Events = [.. picks.Events.Select(Placed)] }
            : throw new InputException(eventsPath, "none of these events has an event_id that the picks have");
    }
}
