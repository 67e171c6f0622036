using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Conversion;
using Edge.Formats.Tables;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Seismology.Location;
using Edge.Seismology.TravelTimes;
using Edge.Seismology.Velocities;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Events.Velocities;

internal static class AdoptCommand
{
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(0.2);

    public static Command Create()
    {
        var (folder, delays) = (CommonOptions.Deployment(), CommonOptions.Delays());
        var model = new Argument<string>("MODEL")
        {
            Description = "A folder with model.csv and delays.csv, such as 'velocity' writes; or a model's file.",
        };
        var force = new Option<bool>("--force") { Description = "Even if it fits the picks much worse than the present one." };
        var command = new Command("adopt", "Make a model and its delays a deployment's own, even while it runs, and relocate its "
            + "catalogue.\nExample: seisedge adopt campaign minimum")
        {
            folder, model, delays, force,
        };
        command.SetAction(async (parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var logger = new TextLogger(console.Error, LogLevel.Information);
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            string source = parsed.GetRequiredValue(model);
            var earth = Read(source, parsed.GetValue(delays), deployment, console.Error.Warn);
            using var working = console.Error.Progress("Relocating the catalogue in the new model");
            if (Check(deployment, earth, stop) is { } check)
            {
                string verdict = $"median residual of {check.Events} events is {check.ProposedS:F3} s in this model, "
                    + $"and {check.PresentS:F3} s in the present one";
                if (check.IsMuchWorse && !parsed.GetValue(force))
                    throw new InputException(source, $"the {verdict}; give --force to adopt it all the same");
                await console.Error.WriteLineAsync($"The {verdict}.");
            }

            // An adoption that was cut short comes first.
            await SeeThroughAsync(deployment, console.Output, logger, stop);
            string former = deployment.Models.Offer(earth);
            await console.Error.WriteLineAsync($"Adopted. The former model is kept in {former}.");
            await SeeThroughAsync(deployment, console.Output, logger, stop);
            await console.Error.WriteLineAsync("The catalogue is relocated.");
        });
        return command;
    }

    /// <summary>Delays belong to the model that they were found with, so a model that comes without any has none.</summary>
    private static EarthModel Read(string source, string? delaysPath, Deployment deployment, Action<string> warn)
    {
        bool isFolder = Directory.Exists(source);
        var velocities = OlderFiles.Model(isFolder ? Path.Combine(source, Deployment.ModelName) : source, warn);
        if (isFolder && Path.Combine(source, EarthTables.DelaysName) is var beside && File.Exists(beside))
            delaysPath ??= beside;
        var delays = delaysPath is null ? [] : OlderFiles.Delays(delaysPath, velocities);

        var strangers =
            delays.Select(delay => delay.Station).Where(station => !deployment.Inventory.EpochsOf(station).Any()).ToList();
        if (strangers.Count > 0 && strangers.Count == delays.Count)
            throw new InputException(delaysPath!, $"none of these stations is in {deployment.StationsPath}");
        if (strangers.Count > 0)
            warn($"{delaysPath}: {deployment.StationsPath} does not list {string.Join(", ", strangers)}");
        if (delays.Count == 0 && deployment.Earth.Delays.Count > 0)
            warn($"{source} comes with no station delays, so the deployment will have none");
        return deployment.Earth with { Velocities = velocities, Delays = delays };
    }

    private static ModelCheck? Check(Deployment deployment, EarthModel proposed, CancellationToken stop) => ModelCheck.Of(
        Survey.ReadCatalogue(deployment).Select(earthquake =>
            new PickedEvent(Observation.Of(earthquake.Origin, deployment.Inventory), earthquake.Origin)),
        deployment.Earth, proposed, stop);

    /// <summary>Waits while a gateway does the work, and does it where there is none, or it stops.</summary>
    private static async Task SeeThroughAsync(Deployment deployment, TextWriter output, ILogger logger, CancellationToken stop)
    {
        for (int round = 0; deployment.Models.IsChanging; round++)
        {
            using var held = deployment.TryLock();
            if (held is null)
            {
                if (round == 0)
                    logger.AwaitingGateway();
                await Task.Delay(Poll, stop);
                continue;
            }

            using var observatory = new Observatory(deployment, new EventPrinter(output), logger, isDurable: true);
            while (observatory.FollowModel())
                stop.ThrowIfCancellationRequested();
        }
    }
}
