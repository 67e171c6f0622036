using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Conversion;
using Edge.Formats.Stations;
using Edge.Gateway.Deployments;

namespace Edge.Cli.Commands.Fieldwork.Setup;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to set up." };
        var stations = CommonOptions.Stations(required: false);
        var responses = CommonOptions.Responses();
        var model = CommonOptions.Model(required: false);
        var command = new Command(
            "init",
            "Set up a deployment folder with commented settings.\n"
            + "Example: seisedge init campaign --stations stations.csv --model model.csv")
        {
            folder, stations, responses, model,
        };
        command.SetAction((parsed, stop) =>
        {
            var error = parsed.InvocationConfiguration.Error;
            string[] responsePaths = parsed.GetValue(responses) ?? [];
            if (responsePaths.Length > 0 && parsed.GetValue(stations) is null)
                throw new InputException("--responses needs --stations, for the coordinates");

            var inventory = parsed.GetValue(stations) is { } stationsPath
                ? ResponseFiles.Join(StationFile.Read(stationsPath, error.Warn), responsePaths, error.Warn)
                : null;
            var velocities = parsed.GetValue(model) is { } modelPath ? OlderFiles.Model(modelPath, error.Warn) : null;
            StopSignals.BeginChange(stop);
            var deployment = Deployment.Create(parsed.GetRequiredValue(folder), inventory, velocities);

            error.WriteLine($"Set up {deployment.Folder}. Its settings are in {deployment.SettingsPath}.");
            if (deployment.Inventory.Sites.Count == 0)
                error.WriteLine($"List the stations in {deployment.StationsPath}.");
            if (parsed.GetValue(model) is null)
                error.WriteLine($"Check that the velocities in {deployment.ModelPath} suit the region.");
            error.WriteLine($"Make each station's card with: seisedge provision {deployment.Folder} STATION --card FILE");
            return error.WriteLineAsync($"Start the gateway with: seisedge run {deployment.Folder}");
        });
        return command;
    }
}
