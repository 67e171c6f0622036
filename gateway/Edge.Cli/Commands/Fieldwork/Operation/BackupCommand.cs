using System.CommandLine;
using Edge.Cli.Output;
using Edge.Gateway.Deployments;

namespace Edge.Cli.Commands.Fieldwork.Operation;

internal static class BackupCommand
{
    public static Command Create()
    {
        var folder = CommonOptions.Deployment();
        var to = new Option<string>("--to")
        {
            Description = "A new or empty folder, or an earlier backup to bring up to date.",
            HelpName = "DIR",
            Required = true,
        };
        var command = new Command(
            "backup",
            "Copy a deployment, even while it runs. The copy can be run.\n"
            + "Example: seisedge backup campaign --to /media/stick/campaign")
        {
            folder, to,
        };
        command.SetAction((parsed, stop) =>
        {
            var backup = new Backup(Deployment.Open(parsed.GetRequiredValue(folder)), parsed.GetRequiredValue(to));
            using var copying = parsed.InvocationConfiguration.Error.Progress("Copying");
            backup.Run(copying, stop);
            return parsed.InvocationConfiguration.Error.WriteLineAsync(
                $"Copied {backup.FilesCopied} files, {backup.BytesCopied / 1e6:F1} MB, to {parsed.GetValue(to)}.");
        });
        return command;
    }
}
