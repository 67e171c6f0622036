using System.Diagnostics;
using System.Text;
using Edge.Formats;

namespace Edge.Gateway.Deployments;

/// <summary>
/// The hidden folder in which a <see cref="StagedFolder"/> is prepared. It names its owner, so that a later run can tell one
/// that a killed process left from one that is in use, also on a disk that several machines share.
/// </summary>
internal static class Stage
{
    public const string NewName = "new", ReplacedName = "replaced";

    private const string Prefix = ".seisedge-", OwnerName = "owner";

    public static Draft Open(string parent) => new(Path.Combine(parent, Prefix + Path.GetRandomFileName()), stage =>
    {
        Directory.CreateDirectory(Path.Combine(stage, NewName));
        var owner = new FileStream(Path.Combine(stage, OwnerName), FileMode.CreateNew, FileAccess.Write, FileShare.None);
        owner.Write(Encoding.UTF8.GetBytes($"{Environment.ProcessId} {Environment.MachineName}"));
        owner.Flush();
        return owner;
    });

    public static bool IsOne(string folder) => Path.GetFileName(folder).StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>Deletes the stages that killed processes of this machine left in a folder.</summary>
    public static void Sweep(string parent, TextWriter warnings)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string stage in Directory.GetDirectories(parent, $"{Prefix}*", options))
        {
            try
            {
                if (!IsAbandoned(stage))
                    continue;
                if (Directory.Exists(Path.Combine(stage, ReplacedName)))
                    warnings.WriteLine($"warning: a run was killed while replacing its output; the rest of both is in {stage}");
                else
                    Directory.Delete(stage, recursive: true);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // Its owner holds it, or it is another user's.
            }
        }
    }

    /// <summary>The lock tells of an owner in another container, and the process id of one on a disk that has no locks.</summary>
    private static bool IsAbandoned(string stage) =>
        File.ReadAllText(Path.Combine(stage, OwnerName)).Split(' ', 2) is [var process, var machine]
        && machine == Environment.MachineName && int.TryParse(process, out int id) && !IsRunning(id);

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
