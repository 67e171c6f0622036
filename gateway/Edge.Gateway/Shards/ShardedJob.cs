namespace Edge.Gateway.Shards;

/// <summary>What the shards of one job have in common.</summary>
/// <param name="Release">Of SeisEdge, since another may find other results or store them otherwise.</param>
/// <param name="CommandLine">The command, and its arguments with whole paths. Its output folder is left out.</param>
/// <param name="HasOut">Whether the output folder was named by <c>--out</c>.</param>
/// <param name="Inputs">The digests of a <see cref="Fingerprint"/>.</param>
internal sealed record ShardedJob(
    string Release, IReadOnlyList<string> CommandLine, bool HasOut, int Shards, IReadOnlyDictionary<string, string> Inputs)
{
    public bool IsSameRequest(ShardedJob other) => Shards == other.Shards && CommandLine.SequenceEqual(other.CommandLine);

    /// <summary>What is not as it was when a shard of the same request ran; null if all is.</summary>
    public string? ChangeSince(ShardedJob earlier) => Release != earlier.Release
        ? "the release of SeisEdge"
        : Inputs.Keys.Union(earlier.Inputs.Keys)
            .FirstOrDefault(name => Inputs.GetValueOrDefault(name) != earlier.Inputs.GetValueOrDefault(name));
}
