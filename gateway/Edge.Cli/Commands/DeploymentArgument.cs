using Edge.Gateway.Deployments;

namespace Edge.Cli.Commands;

/// <summary>For a command that takes either a deployment or plain files.</summary>
internal static class DeploymentArgument
{
    /// <summary>Null unless the paths are one folder, and that is a deployment.</summary>
    public static Deployment? Of(params string?[] paths) =>
        paths is [{ Length: > 0 } only] && File.Exists(Path.Combine(only, Deployment.SettingsName))
            ? Deployment.Open(only)
            : null;
}
