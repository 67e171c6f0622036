using System.Security.Cryptography;

namespace Edge.Gateway.Shards;

/// <summary>
/// A digest of each input of a job, by which a merge knows that its shards all saw what it sees. Leave out whatever the merge
/// itself changes, or it cannot be run twice.
/// </summary>
internal sealed class Fingerprint
{
    private readonly Dictionary<string, string> digests = [];

    /// <summary>By the name that a message gives the input.</summary>
    public IReadOnlyDictionary<string, string> Digests => digests;

    /// <summary>A small file, by its bytes. One that is null or absent adds nothing.</summary>
    public Fingerprint AddContent(string? path) =>
        File.Exists(path) ? Add(Path.GetFullPath(path), writer => writer.Write(File.ReadAllBytes(path))) : this;

    /// <summary>Files too large for every shard to read, by their names, sizes and times of change.</summary>
    public Fingerprint AddFiles(string name, IEnumerable<string> paths) => Add(name, writer =>
    {
        foreach (string path in paths.Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal))
        {
            writer.Write(path);
            var file = new FileInfo(path);
            var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true);
            if (target is FileInfo { Exists: true } real)
            {
                writer.Write(real.Length);
                writer.Write(real.LastWriteTimeUtc.Ticks);
            }
        }
    });

    public Fingerprint Add(string name, Action<BinaryWriter> write)
    {
        digests[name] = Convert.ToHexStringLower(Digest(Stream.Null, write));
        return this;
    }

    /// <summary>The SHA-256 of what is written, which also goes to a stream.</summary>
    public static byte[] Digest(Stream stream, Action<BinaryWriter> write)
    {
        using var hash = SHA256.Create();
        using (var writer = new BinaryWriter(new BufferedStream(new CryptoStream(stream, hash, CryptoStreamMode.Write, true))))
            write(writer);
        return hash.Hash!;
    }
}
