using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Stations;

namespace Edge.Cli.Commands.Replays;

internal static class ReplayCommand
{
    public static Command Create()
    {
        var waveforms = CommonOptions.Waveforms();
        var stations = CommonOptions.Stations(required: true);
        var responses = CommonOptions.Responses();
        var folder = CommonOptions.Out(required: true);
        var command = new Command(
            "replay",
            "Feed recordings through the station firmware, the link and the gateway.\n"
            + "Example: seisedge replay recordings --stations stations.csv --model model.csv --out results")
        {
            waveforms, stations, responses, folder,
        };
        var model = new EarthOptions(command);
        command.SetAction(async (parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var error = console.Error;
            var inventory = ResponseFiles.Join(
                StationFile.Read(parsed.GetRequiredValue(stations), error.Warn), parsed.GetValue(responses) ?? [], error.Warn);
            var earth = model.Read(parsed);
            var library = RecordingPasses.Index(parsed.GetRequiredValue(waveforms), error);
            var listed = Match(library, inventory, parsed.GetRequiredValue(stations), error);
            var recorded = RecordingPasses.Survey(library, station => listed[station], error, stop);
            if (recorded.Stations.Count == 0)
            {
                throw new InputException(
                    parsed.GetRequiredValue(waveforms)[0], "no listed station has a seismic channel that can be replayed");
            }

            using var staged = new StagedFolder(parsed.GetRequiredValue(folder), error);
            error.WriteLine(
                $"Replaying {recorded.Stations.Count} stations, {library.Window.Start} to {library.Window.End}.");
            EarthTables.WriteIn(staged.WorkFolder, earth);
            var deployment = Deployment.Create(staged.WorkFolder, recorded.AsReplayed(inventory), earth.Velocities);
            PressureChannels.Copy(library, station => listed[station], deployment.ArchivePath, error.Warn);
            var playback = new Playback(deployment, console) { StationSeconds = recorded.StationSeconds };
            var events = await playback.RunAsync(recorded.Runs(), speed: null, stop);
            staged.Commit();
            error.WriteLine($"{EventPrinter.Summary(events)} Written to {parsed.GetValue(folder)}.");
        });
        return command;
    }

    /// <summary>The name under which each recorded station plays; null for one that has no coordinates.</summary>
    private static Dictionary<StationId, StationId?> Match(
        WaveformLibrary library, Inventory inventory, string path, TextWriter error)
    {
        var names = new Dictionary<StationId, StationId?>();
        var firstNames = new Dictionary<StationId, StationId>();
        foreach (var channels in library.Channels.GroupBy(channel => channel.Station))
        {
            var site = channels.SelectMany(library.CoverageOf)
                .Select(coverage => inventory.Find(channels.Key, coverage.Window.Start))
                .FirstOrDefault(found => found is not null);

            // A table without networks leaves it to the recordings, which may give one station several.
            if (site?.Station is { } listed)
                firstNames.TryAdd(listed, listed.Network.Length > 0 ? listed : listed with { Network = channels.Key.Network });
            names[channels.Key] = site is null ? null : firstNames[site.Station];
        }

        string missing = string.Join(", ", names.Where(name => name.Value is null).Select(name => inventory.Explain(name.Key)));
        if (firstNames.Count == 0)
            throw new InputException(path, $"no recorded station has coordinates here for the time of its recording: {missing}");
        if (missing.Length > 0)
            error.Warn($"{path}: no coordinates for {missing}, whose recordings are left out");
        return names;
    }
}
