using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Mechanisms;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Mechanisms;

/// <summary>Finds a deployment's mechanisms anew, and enters them in its catalogue. A gateway may be running on it.</summary>
internal static class DeploymentMechanisms
{
    public static void Run(MechanismRequest request)
    {
        var deployment = Deployment.Open(request.Paths[0]);
        if (request.StationsPath is not null)
            throw new InputException(deployment.Folder, "a deployment has its own stations; leave --stations out");
        if (!File.Exists(deployment.CataloguePath))
            throw new InputException(deployment.Folder, "there is no catalogue here yet");

        var settings = new MechanismSettings(request.Method ?? MechanismMethod.Bayes);
        using var archive = new SdsArchive(deployment.ArchivePath, request.Warn);
        IWaveformSource waveforms =
            request.WaveformPaths.Length > 0 ? WaveformLibrary.Open(request.WaveformPaths, request.Warn) : archive;
        var desk = new MechanismDesk(deployment, new ListedWaveforms(deployment.Inventory, waveforms), settings)
        {
            OtherModels = [.. request.ModelPaths.Select(path => RayFan.TracerOf(MechanismFiles.ReadModel(path, request.Warn)))],
        };
        using var job = new MechanismJob(request, settings, ResultsFolder(request.Folder, deployment));
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        var events = catalogue.Events(TimeWindow.Always).Where(earthquake => !earthquake.IsPreliminary).ToList();
        using var reading = request.Error.Progress("Reading the waves", events.Count);
        var solutions = job.Run(events.ConvertAll(earthquake =>
        {
            request.Stop.ThrowIfCancellationRequested();
            reading.Advance();

            // A relocation's errors are relative to its neighbours, and rays depend on the absolute ones.
            var origin = earthquake.PreferredOrigin with { Uncertainty = earthquake.Origin.Uncertainty };
            return new ReadEvent(ListedEvent.Of(earthquake), desk.Read(origin));
        }));

        catalogue.Mechanisms.Replace(events.Select((earthquake, index) => earthquake.WithMechanisms(solutions[index])));
        deployment.Export(catalogue.EachEvent());
        request.Error.WriteLine($"The catalogue and the tables of {deployment.Folder} are brought up to date.");
    }

    private static string ResultsFolder(string? asked, Deployment deployment) =>
        string.IsNullOrEmpty(asked) || Path.GetRelativePath(deployment.Folder, asked) == "."
            ? Path.Combine(deployment.Folder, "mechanisms")
            : asked;
}
