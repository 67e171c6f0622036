using System.CommandLine;
using Edge.Cli.Output;
using Edge.Gateway;
using Edge.Gateway.Deployments;
using Microsoft.Extensions.Logging;

namespace Edge.Cli.Commands.Fieldwork.Operation;

internal static class ImportCommand
{
    public static Command Create()
    {
        var cards = new Argument<string[]>("CARD") { Description = "Cards' devices or images.", Arity = ArgumentArity.OneOrMore };
        var folder = new Option<string>("--into") { Description = "The deployment folder.", HelpName = "DIR", Required = true };
        var command = new Command(
            "import",
            "Read stations' cards into a deployment, and bring its catalogue up to date.\n"
            + "Example: seisedge import card.img --into campaign")
        {
            cards, folder,
        };
        command.SetAction((parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var logger = new TextLogger(console.Error, LogLevel.Information);
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            var imports = parsed.GetRequiredValue(cards).Select(path => new CardImport(path, deployment.Keys)).ToList();
            deployment.RefuseBorrowedArchive();
            using var held = deployment.Lock();
            using var observatory = new Observatory(deployment, new EventPrinter(console.Output), logger);

            // Frames that are noted as received must reach the archive. The analysis can be taken up again from any point.
            StopSignals.IsPatient = true;
            using (var reading = console.Error.Progress("Reading the cards", imports.Count))
            {
                foreach (var import in reading.Counting(imports))
                    import.ReadInto(observatory, logger, stop);
            }

            StopSignals.IsPatient = false;
            using var analysing = console.Error.Progress("Bringing the catalogue up to date");
            observatory.Conclude();
            StopSignals.BeginChange(stop);
            console.Error.WriteLine(EventPrinter.Summary(observatory.Export()));
            return Task.CompletedTask;
        });
        return command;
    }
}
