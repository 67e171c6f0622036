using System.CommandLine;
using Edge.Cli.Commands.Replays;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Seismology.Events;
using Edge.Seismology.Picking;

namespace Edge.Cli.Commands.Events.Location;

internal static class PickCommand
{
    public static Command Create()
    {
        var waveforms = CommonOptions.Waveforms();
        var folder = CommonOptions.Out(required: true);
        var stations = CommonOptions.Stations(required: false);
        stations.Description = "Only to learn which stations are wired in reverse; without it, rising counts are read as up.";
        var command = new Command(
            "pick",
            "Read P and S onsets, station by station.\n"
            + "Example: seisedge pick recordings --out picked")
        {
            waveforms, folder, stations,
        };
        command.SetAction(async (parsed, stop) =>
        {
            var error = parsed.InvocationConfiguration.Error;
            var inventory = parsed.GetValue(stations) is { } path ? StationFile.Read(path, error.Warn) : null;
            var library = RecordingPasses.Index(parsed.GetRequiredValue(waveforms), error);
            var recorded = RecordingPasses.Survey(library, id => id, error, stop);
            if (recorded.Stations.Count == 0)
                throw new InputException(parsed.GetRequiredValue(waveforms)[0], "there is no seismic channel to pick");

            using var staged = new StagedFolder(parsed.GetRequiredValue(folder), error);
            Pick[] picks =
            [
                .. from pick in await AutomaticPicks.ReadAsync(recorded, staged.WorkFolder, error, stop)
                   select inventory?.Find(pick.Station, pick.Time) is { } site ? Triggers.Observe(pick, site).Pick : pick,
            ];
            PickTable.Write(Path.Combine(staged.WorkFolder, "picks.csv"), picks);
            staged.Commit();
            int p = picks.Count(pick => pick.Phase == Phase.P);
            error.WriteLine($"P picks: {p}. S picks: {picks.Length - p}. Written to {parsed.GetValue(folder)}.");
        });
        return command;
    }
}
