using System.CommandLine;
using Edge.Cli.Output;
using Edge.FieldConsole;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Live;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Services;
using Edge.Gateway.Services.Holdings;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Fieldwork.Operation;

internal static class RunCommand
{
    public static Command Create()
    {
        var folder = CommonOptions.Deployment();
        var json = new Option<bool>("--json-log") { Description = "Log in lines of JSON, events too, and print nothing else." };
        var command = new Command(
            "run",
            "Run the live gateway, its console and its services on a deployment, until Ctrl-C.\n"
            + "Example: seisedge run campaign")
        {
            folder, json,
        };
        command.SetAction((parsed, stop) =>
        {
            var (console, isJson) = (parsed.InvocationConfiguration, parsed.GetValue(json));
            ILogger logger = isJson ? new JsonLogger(console.Error) : new TextLogger(console.Error, LogLevel.Information);
            IEventListener listener = isJson ? new EventLogger(logger) : new EventPrinter(console.Output);
            return RunAsync(Deployment.Open(parsed.GetRequiredValue(folder)), listener, logger, stop);
        });
        return command;
    }

    private static async Task RunAsync(Deployment deployment, IEventListener listener, ILogger logger, CancellationToken stop)
    {
        StopSignals.IsPatient = true;
        deployment.RefuseBorrowedArchive();
        using var held = deployment.Lock();
        if (deployment.Inventory.Sites.Count == 0)
            logger.NoStationListed(deployment.StationsPath);

        using var observatory = new Observatory(deployment, listener, logger, isDurable: true);
        var gateway = new LiveGateway(observatory, deployment, logger);
        var health = new HealthEndpoints(deployment, () => gateway.IsWorking);
        var ring = observatory.Ring = new PacketRing();
        var site = new ConsoleSite(new Campaign(deployment, ring, CampaignKind.Live, () => WallClock.Now));
        await using var services = await ServiceHost.StartAsync(
            deployment, logger, (Action<IEndpointRouteBuilder>)health.Map + site.Map, ConsoleSite.Register, ring);
        await gateway.RunAsync(stop);
        string summary = EventPrinter.Summary(observatory.Export());
        logger.Stopped(summary);
    }
}
