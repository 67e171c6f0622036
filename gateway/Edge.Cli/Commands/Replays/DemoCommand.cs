using System.CommandLine;
using Edge.Cli.Output;
using Edge.FieldConsole;
using Edge.Formats;
using Edge.Gateway.Deployments;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Web;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;

namespace Edge.Cli.Commands.Replays;

internal static class DemoCommand
{
    public static Command Create()
    {
        var batch = new Option<bool>("--batch") { Description = "Play twenty minutes at full speed, then exit." };
        var speed = new Option<double>("--speed")
        {
            Description = "How many times faster than real time to play, without --batch.",
            DefaultValueFactory = _ => 5,
        };
        var (folder, port) = (CommonOptions.Out(required: false), ConsoleServer.PortOption());
        var command = new Command(
            "demo",
            "Run a simulated array through an earthquake swarm, with its console, until Ctrl-C.\n"
            + "Example: seisedge demo --speed 10")
        {
            batch, speed, folder, port,
        };
        command.SetAction((parsed, stop) => parsed.GetValue(speed) is > 0 and <= 1000 and var pace
            ? RunAsync(parsed.GetValue(batch) ? null : pace, parsed.GetValue(folder), parsed.GetValue(port),
                parsed.InvocationConfiguration, stop)
            : throw new InputException("--speed must be above 0 and at most 1000."));
        return command;
    }

    /// <param name="speed">Null for a batch.</param>
    /// <param name="folder">Null keeps nothing.</param>
    private static async Task RunAsync(
        double? speed, string? folder, int? port, InvocationConfiguration console, CancellationToken stop)
    {
        var scenario = new DemoScenario();
        using var staged = new StagedFolder(folder ?? Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()), console.Error);
        console.Output.WriteLine(
            $"These data are synthetic: {scenario.Inventory.Sites.Count} simulated stations of the SeSCAL and SAPTEX arrays, "
            + "southern Italy, in a swarm like that of November 2008.");
        if (speed is not null)
            console.Error.WriteLine($"Playing at {speed} times real time. Ctrl-C stops it.");

        var deployment = Deployment.Create(staged.WorkFolder, scenario.Inventory, scenario.VelocityModel);
        var playback = new Playback(deployment, console)
        {
            Ring = speed is null ? null : new PacketRing(),
            StationSeconds = scenario.Sites.Count * (scenario.End - scenario.Start),
        };
        CatalogueCount events;
        await using (playback.Ring is { } ring ? await ServeAsync(deployment, ring, playback, port, console.Error) : null)
            events = await playback.RunAsync(speed is null ? scenario.Record() : scenario.RecordEndlessly(), speed, stop);
        var truth = scenario.TruthUntil(playback.Reached).ToList();
        console.Error.WriteLine($"{EventPrinter.Summary(events)} Simulated events: {truth.Count}.");
        if (folder is null)
            return;

        TruthTable.Write(Path.Combine(staged.WorkFolder, "truth.csv"), truth);
        staged.Commit();
        console.Error.WriteLine($"Written to {folder}.");
    }

    private static Task<WebServer> ServeAsync(
        Deployment deployment, PacketRing ring, Playback playback, int? port, TextWriter error)
    {
        Catalogue.Open(deployment.CataloguePath).Dispose();
        SeismicTime? Now() => playback.Reached > TimeWindow.Always.Start ? playback.Reached : null;
        return ConsoleServer.StartAsync(new Campaign(deployment, ring, CampaignKind.Demo, Now), port, error);
    }
}
