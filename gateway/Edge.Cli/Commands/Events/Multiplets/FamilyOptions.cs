using System.CommandLine;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Multiplets.Families;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>How events are sorted into families.</summary>
internal sealed class FamilyOptions
{
    private readonly Option<string> linkage = new Option<string>("--linkage")
    {
        Description = "Which pair decides how alike two groups are: the best (single), the mean of all, or the worst.",
        DefaultValueFactory = _ => "single",
    }.AcceptOnlyFromAmong("single", "average", "complete");

    private readonly Option<double?> similarity = new("--similarity")
    {
        Description = $"Events this alike are linked. By default {Similarity.UsualThreshold}, or the deployment's setting.",
        HelpName = "0..1",
    };

    public FamilyOptions(Command command)
    {
        command.Add(linkage);
        command.Add(similarity);
    }

    public static double ThresholdOf(RecordingJob job) =>
        job.Deployment?.Settings.MultipletSimilarity ?? Similarity.UsualThreshold;

    public (Linkage Linkage, double? Threshold) Read(ParseResult parsed) =>
        (Enum.Parse<Linkage>(parsed.GetRequiredValue(linkage), ignoreCase: true),
            RecordingOptions.Coefficient(parsed, similarity));
}
