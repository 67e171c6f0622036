using System.CommandLine;
using Edge.Formats;
using Edge.Gateway.Deployments;

namespace Edge.Cli.Commands.Fieldwork.Setup;

internal static class KeysCommand
{
    public static Command Create()
    {
        var folder = CommonOptions.Deployment();
        var names = new Argument<string[]>("STATION") { Description = "The stations; all that are listed if none is named." };
        var command = new Command(
            "keys",
            "Make a key for each station that has none.\n"
            + "Example: seisedge keys campaign")
        {
            folder, names,
        };
        command.SetAction((parsed, stop) =>
        {
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            var stations = parsed.GetValue(names) is [_, ..] named
                ? named.Select(name => StationNames.Any(deployment, name)).ToList()
                : [.. deployment.Inventory.Sites.Select(site => site.Station).Distinct()];
            if (stations.Count == 0)
                throw new InputException(deployment.StationsPath, "no station is listed, and none was named");

            foreach (var station in stations)
            {
                StopSignals.BeginChange(stop);
                string state = deployment.Keys.MakeKey(station) ? "made" : "kept";
                parsed.InvocationConfiguration.Output.WriteLine($"{station}: {state} {deployment.Keys.PathTo(station)}");
            }

            return Task.CompletedTask;
        });
        return command;
    }
}
