using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;

namespace Edge.Cli.Commands.Events.Relocation;

internal static class RelocateCommand
{
    public static Command Create()
    {
        var source = new Argument<string>("PICKS")
        {
            Description = "A deployment; or picks with event_ids, a bulletin in any format, or the folder that 'locate' wrote.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var (options, folder) = (new RelocationOptions(), CommonOptions.Out(required: false));
        folder.Description = "The folder for the results. A deployment's go by default into its folder 'relocation'.";
        var command = new Command("relocate", "Relocate events relative to each other, by double differences.\nIn a deployment "
            + "they become the events' relocated origins.\nExample: seisedge relocate --hypodd hypoDD.inp --out relocated");
        command.Add(source);
        command.Add(folder);
        foreach (var option in options.All)
            command.Add(option);

        command.SetAction((parsed, stop) =>
        {
            options.Check(parsed);
            var error = parsed.InvocationConfiguration.Error;
            Action<string> warn = error.Warn;
            string? path = parsed.GetValue(source);
            var deployment = DeploymentArgument.Of(path);
            string destination = parsed.GetValue(folder)
                ?? (deployment is null ? null : Path.Combine(deployment.Folder, "relocation"))
                ?? throw new InputException("Give a folder for the results with --out.");

            using var working = error.Progress("Reading and pairing the events");
            using var staged = new StagedFolder(destination, error);
            var (bulletin, catalogued) = UnrelocatedBulletin.Of(deployment is null ? [] : Finished(deployment));
            var job = path is null ? options.ForControlFiles(parsed, warn, stop)
                : deployment is null ? options.ForTables(parsed, path, warn, stop)
                : options.ForDeployment(parsed, deployment, bulletin.Events, warn, stop);
            var origins = job.Run(staged.WorkFolder, error, stop);

            // A deployment's catalogue and tables must follow the folder.
            StopSignals.BeginChange(stop);
            staged.Commit();
            error.WriteLine($"Written to {destination}.");
            if (deployment is not null)
            {
                int stored = RelocatedCatalogue.Store(
                    deployment, catalogued.Select(one => one with { Relocated = origins.GetValueOrDefault(one.Id) }));
                error.WriteLine($"The catalogue has {stored} relocated origins in the place of any earlier relocation.");
            }

            return Task.CompletedTask;
        });
        return command;
    }

    /// <summary>A preliminary event is about to be revised.</summary>
    private static IEnumerable<Earthquake> Finished(Deployment deployment)
    {
        if (!File.Exists(deployment.CataloguePath))
            yield break;
        using var catalogue = new CatalogueReader(deployment.CataloguePath);
        foreach (var earthquake in catalogue.EachEvent().Where(each => !each.IsPreliminary))
            yield return earthquake;
    }
}
