using System.CommandLine;
using System.Text.Json.Nodes;
using Edge.Cli.Output;
using Edge.Gateway.Deployments;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies;

/// <summary>The events that a command is to analyse, and the way out for what it finds.</summary>
/// <param name="folder">Null where no files are wanted.</param>
internal sealed class Study(IReadOnlyList<StudiedEvent> events, InvocationConfiguration console, bool wantsJson, string? folder)
{
    /// <summary>Never empty. In order of time, and otherwise of the file; any with no time come first.</summary>
    public IReadOnlyList<StudiedEvent> Events => events;

    public void Warn(string message) => console.Error.Warn(message);

    /// <param name="work">Such as "Clustering", which the number of events will follow.</param>
    public ProgressMeter Progress(string work) => console.Error.Progress($"{work} {events.Count} events");

    /// <summary>Writes the files, if they are wanted, all or none; then prints the summary or the JSON.</summary>
    /// <param name="writeFiles">Is given the folder to write in.</param>
    public void Deliver(JsonNode json, Action<TextWriter> writeSummary, Action<string> writeFiles)
    {
        if (folder is not null)
        {
            using var writing = console.Error.Progress("Writing the tables and figures");
            using var staged = new StagedFolder(folder, console.Error);
            writeFiles(staged.WorkFolder);
            staged.Commit();
        }

        if (wantsJson)
            console.Output.WriteLine(json.Indented());
        else
            writeSummary(console.Output);
    }
}
