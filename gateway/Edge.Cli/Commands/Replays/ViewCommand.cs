using System.CommandLine;
using Edge.FieldConsole;
using Edge.Gateway.Deployments;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Catalogues;

namespace Edge.Cli.Commands.Replays;

internal static class ViewCommand
{
    public static Command Create()
    {
        var (folder, port) = (CommonOptions.Deployment(), ConsoleServer.PortOption());
        var command = new Command(
            "view", "Open the console on a finished replay or a deployment, until Ctrl-C.\nExample: seisedge view results")
        {
            folder, port,
        };
        command.SetAction(async (parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            Catalogue.Open(deployment.CataloguePath).Dispose();
            var campaign = new Campaign(deployment, new PacketRing(), CampaignKind.Finished, () => null);
            long revision = campaign.Events.Current().Revision;
            StopSignals.IsPatient = true;
            await using (await ConsoleServer.StartAsync(campaign, parsed.GetValue(port), console.Error))
                await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

            if (campaign.Events.Current().Revision == revision)
                return;
            campaign.Read(catalogue => deployment.Export(catalogue.EachEvent()));
            console.Error.WriteLine($"The tables in {deployment.Folder} now hold the reviews.");
        });
        return command;
    }
}
