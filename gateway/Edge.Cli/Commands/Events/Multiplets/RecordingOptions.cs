using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>What <c>multiplets</c>, <c>scan</c> and <c>correlate</c> all take: recordings, their events, and a folder.</summary>
internal sealed class RecordingOptions
{
    private readonly Argument<string[]> waveforms = CommonOptions.Waveforms();
    private readonly Option<string> folder = CommonOptions.Out(required: false);
    private readonly Option<string> picks = new("--picks") { Description = "The events' picks: a table.", HelpName = "FILE" };

    private readonly Option<string> events = new("--events")
    {
        Description = "The hypocentres and magnitudes of the picks' events: a table.",
        HelpName = "FILE",
    };

    private readonly string subfolder;

    /// <param name="subfolder">Where in a deployment the results go by default.</param>
    public RecordingOptions(Command command, string subfolder)
    {
        this.subfolder = subfolder;
        waveforms.Description += " Or a deployment, which brings its own events.";
        folder.Description += $" For a deployment it is {subfolder}/ within it unless given.";
        command.Add(waveforms);
        command.Add(picks);
        command.Add(events);
        command.Add(folder);
    }

    public static Option<double?> LeastCorrelation(string description) =>
        new("--min-correlation") { Description = description, HelpName = "0..1" };

    /// <summary>The value of an option that is a correlation coefficient.</summary>
    public static double? Coefficient(ParseResult parsed, Option<double?> option) => parsed.GetValue(option) switch
    {
        null => null,
        > 0 and <= 1 and var value => value,
        _ => throw new InputException($"{option.Name} must be above 0 and at most 1."),
    };

    /// <param name="isPart">Whether the run is one of many at once, which may change nothing that the others see.</param>
    public RecordingJob Read(ParseResult parsed, bool isPart = false)
    {
        string[] paths = parsed.GetRequiredValue(waveforms);
        var deployment = DeploymentArgument.Of(paths);
        string? destination = parsed.GetValue(folder);
        if (deployment is not null && (destination is null || AreSame(destination, deployment.Folder)))
            destination = Path.Combine(deployment.Folder, subfolder);
        if (destination is null)
            throw new InputException("Give --out, the folder for the results.");
        StudyFolder.RefuseDeployment(destination);
        if (parsed.GetValue(events) is not null && parsed.GetValue(picks) is null)
            throw new InputException("--events needs --picks.");

        return new RecordingJob(
            paths, deployment, parsed.GetValue(picks), parsed.GetValue(events), destination, isPart,
            parsed.InvocationConfiguration.Error);
    }

    private static bool AreSame(string a, string b) => Path.GetRelativePath(a, b) == ".";
}
