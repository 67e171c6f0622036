using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Gateway;
using Edge.Gateway.Deployments;

namespace Edge.Cli.Commands.Studies.Report;

internal static class ReportCommand
{
    private const string Description = """
        Write the whole campaign as one self-contained, printable HTML page.
        The gateway may be running.
        Example: seisedge report campaign --out report.html
        """;

    public static Command Create()
    {
        var folder = CommonOptions.Deployment();
        var file = new Option<string>("--out") { Description = "The page to write.", HelpName = "FILE.html", Required = true };
        var title = new Option<string>("--title") { Description = "Default: the folder's name.", HelpName = "TEXT" };
        var command = new Command("report", Description) { folder, file, title };
        command.SetAction((parsed, stop) =>
        {
            var (path, error) = (parsed.GetRequiredValue(file), parsed.InvocationConfiguration.Error);
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            string parent = FolderFor(path);
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(deployment.Folder)));

            using var progress = error.Progress("Writing the report");
            using var campaign = new CampaignRecord(deployment, error.Warn, stop);
            var page = Page.Of(campaign, parsed.GetValue(title) ?? name, WallClock.Now, progress);
            stop.ThrowIfCancellationRequested();
            Directory.CreateDirectory(parent);
            AtomicFile.WriteText(path, page.WriteDocument);
            return error.WriteLineAsync($"Written to {path}.");
        });
        return command;
    }

    /// <summary>Refuses a name that cannot be written, or whose file a slip of the hand would destroy.</summary>
    private static string FolderFor(string path)
    {
        if (Path.GetFileName(path) == "" || Directory.Exists(path))
            throw new InputException($"--out must name a file, such as {Path.Combine(path, "report.html")}");
        if (File.Exists(path) && Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm"))
            throw new InputException(path, "the file exists and is not named as a page; it is left as it is");

        string parent = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Folders.RefuseUnusable(parent);
        return parent;
    }
}
