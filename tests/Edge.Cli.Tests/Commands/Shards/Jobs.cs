using System.Security.Cryptography;

namespace Edge.Cli.Tests.Commands.Shards;

/// <summary>Runs commands whole or in shards, and tells what they left.</summary>
internal static class Jobs
{
    /// <summary>All at once, and the last first.</summary>
    public static Task RunShardsAsync(string[] job, int count, params int[] leftOut) => Task.WhenAll(
        Enumerable.Range(1, count).Except(leftOut).Reverse()
            .Select(number => Task.Run(() => Seisedge.SucceedAsync([.. job, "--shard", $"{number}/{count}"]))));

    /// <summary>The name and digest of every file but the shards' own and the catalogue, which the exported files show.</summary>
    public static string[] Contents(string folder) =>
    [
        .. from path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           let name = Path.GetRelativePath(folder, path)
           where !name.Split(Path.DirectorySeparatorChar).Contains("shards") && name != "catalogue.db"
           select $"{name} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}",
    ];
}
