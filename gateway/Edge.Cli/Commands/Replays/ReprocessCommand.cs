using System.CommandLine;
using Edge.Cli.Commands.Shards;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Gateway.Deployments;
using Edge.Gateway.Reprocessing;
using Edge.Gateway.Shards;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Replays;

internal static class ReprocessCommand
{
    private const string Description = """
        Make a deployment's catalogue afresh from its archive, in a new folder, with its present stations, model and settings.
        Example: seisedge reprocess campaign --out second-pass --start 2008-11-18 --end 2008-11-25
        """;

    public static Command Create()
    {
        var (deployment, folder) = (CommonOptions.Deployment(), CommonOptions.Out(required: true));
        var start = new Option<string>("--start") { Description = "Events from this time on: ISO 8601, UTC.", HelpName = "TIME" };
        var end = new Option<string>("--end") { Description = "Events up to this time.", HelpName = "TIME" };
        var command = new Command("reprocess", Description) { deployment, folder, start, end };
        var shard = new ShardOption(command, "the time");
        command.SetAction((parsed, stop) =>
        {
            var span = new TimeWindow(Time(start) ?? TimeWindow.Always.Start, Time(end) ?? TimeWindow.Always.End);
            if (span.Start >= span.End)
                throw new InputException("--start must be before --end.");
            var sharding = shard.Read(parsed);
            var source = Deployment.Open(parsed.GetRequiredValue(deployment));
            Run(source, span, parsed.GetRequiredValue(folder), sharding, parsed.InvocationConfiguration, stop);
            return Task.CompletedTask;

            SeismicTime? Time(Option<string> option) =>
                parsed.GetValue(option) is { } text ? OptionText.Parse(option.Name, text, cell => TimeCell.Parse(cell)) : null;
        });
        return command;
    }

    private static void Run(
        Deployment source, TimeWindow span, string folder, Sharding sharding, InvocationConfiguration console,
        CancellationToken stop)
    {
        var error = console.Error;
        if (source.Inventory.Sites.Count == 0)
            throw new InputException(source.StationsPath, "no station is listed");
        var result = new ResultFolder(source, folder);
        var reprocessor = new Reprocessor(source, Once(error));
        var plan = new Plan(reprocessor.Archive, span);
        var windows = plan.PiecesOf(sharding.Shard ?? Shard.Whole);
        using var progress = error.Progress(sharding.IsMerge ? "Merging" : "Reprocessing", windows.Length);
        if (sharding.Shard is not null)
        {
            sharding.Store(folder, Inputs(), () => Join(reprocessor.Draft(windows, stop)), PieceCodec.Write);
            return;
        }

        var drafts = sharding.IsMerge
            ? sharding.Results(Inputs(), PieceCodec.Read).SelectMany(pieces => pieces)
            : reprocessor.Draft(windows, stop);
        var events = result.Write(Join(drafts), span, reprocessor.Archive, new EventPrinter(console.Output), error);
        error.WriteLine($"{EventPrinter.Summary(events)} Written to {folder}.");

        IEnumerable<Piece> Join(IEnumerable<Piece> pieces) => progress.Counting(reprocessor.Join(pieces, stop));

        Fingerprint Inputs() => result.Fingerprint().AddFiles("the archive", plan.Files);
    }

    /// <summary>Each core's analyst has the same things to say.</summary>
    private static Action<string> Once(TextWriter error)
    {
        HashSet<string> said = [];
        return message =>
        {
            lock (said)
            {
                if (said.Add(message))
                    error.Warn(message);
            }
        };
    }
}
