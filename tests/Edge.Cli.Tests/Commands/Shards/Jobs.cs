using System.Security.Cryptography;

namespace Edge.Cli.Tests.Commands.Shards;

/// <summary>Runs commands whole or in shards, and tells what they left.</summary>
internal static class Jobs
{
    public static async Task<string> SucceedAsync(params string[] args)
    {
        var outcome = await Seisedge.RunAsync(args);
        Assert.True(outcome.Status == 0, outcome.Error);
        return outcome.Error;
    }

    /// <summary>All at once, and the last first.</summary>
    public static Task RunShardsAsync(string[] job, int count, params int[] leftOut) => Task.WhenAll(
        Enumerable.Range(1, count).Except(leftOut).Reverse()
            .Select(number => Task.Run(() => SucceedAsync([.. job, "--shard", $"{number}/{count}"]))));

    /// <summary>The name and digest of every file but the shards' own and the catalogue, which the exported files show.</summary>
    public static string[] Contents(string folder) =>
    [
        .. from path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           let name = Path.GetRelativePath(folder, path)
           where !name.Split(Path.DirectorySeparatorChar).Contains("shards") && name != "catalogue.db"
           select $"{name} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}",
    ];

    public static string Copy(string folder, string destination)
    {
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(destination, Path.GetRelativePath(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        return destination;
    }
}
