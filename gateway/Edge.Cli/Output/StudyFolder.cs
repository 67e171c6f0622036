using Edge.Formats;
using Edge.Gateway.Deployments;

namespace Edge.Cli.Output;

/// <summary>The folder of a study whose files have the names of a deployment's own, and must not take their place.</summary>
internal static class StudyFolder
{
    public static StagedFolder Stage(string folder, TextWriter warnings)
    {
        RefuseDeployment(folder);
        return new StagedFolder(folder, warnings);
    }

    public static void RefuseDeployment(string folder)
    {
        if (File.Exists(Path.Combine(folder, Deployment.SettingsName)))
            throw new InputException(folder, "this is a deployment; write the results to another folder, or to one within it");
    }
}
