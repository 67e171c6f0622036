using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Edge.Formats;

namespace Edge.Gateway.Shards;

/// <summary>
/// A shard's result: a line with the format's version, a line of JSON that says what it is a part of, the command's own bytes,
/// and the SHA-256 of all these. It appears whole by a rename, so shards need no lock, even two of one number.
/// </summary>
internal sealed record ShardFile(int Number, ShardedJob Job)
{
    public const string Extension = ".shard";

    private const string Mark = "SeisEdge shard ";
    private const int Version = 1;

    public static string NameOf(Shard shard) => $"{shard.Number}-of-{shard.Count}{Extension}";

    /// <summary>Null for one that is damaged.</summary>
    public static ShardFile? Describe(string path)
    {
        using var file = Open(path);
        return ReadHead(file, path);
    }

    public void Write(string path, Action<BinaryWriter> result)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        AtomicFile.Write(path, file => file.Write(Fingerprint.Digest(file, writer =>
        {
            writer.Write(Encoding.UTF8.GetBytes($"{Mark}{Version}\n{JsonSerializer.Serialize(this, GatewayJson.Options)}\n"));
            result(writer);
        })));
    }

    /// <summary>The file is checked again, since a shard may have been run anew meanwhile.</summary>
    public T Read<T>(string path, Func<BinaryReader, T> result)
    {
        using var reader = new BinaryReader(Open(path));
        return ReadHead(reader.BaseStream, path) is { } now && now.IsLike(this)
            ? result(reader)
            : throw new InputException(path, "another job replaced it while it was being read; run this again");
    }

    public bool IsLike(ShardFile other) =>
        Number == other.Number && Job.IsSameRequest(other.Job) && Job.ChangeSince(other.Job) is null;

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1 << 16);

    private static ShardFile? ReadHead(Stream file, string path)
    {
        if (!IsWhole(file) || ReadLine(file).Split(Mark) is not ["", var number] || !int.TryParse(number, out int version))
            return null;
        return version <= Version
            ? JsonSerializer.Deserialize<ShardFile>(ReadLine(file), GatewayJson.Options)
            : throw new InputException(path, $"its version is {version}, and this SeisEdge reads {Version}; use a newer release");
    }

    private static bool IsWhole(Stream file)
    {
        byte[] block = new byte[1 << 16], stored = new byte[SHA256.HashSizeInBytes];
        if (file.Length < stored.Length)
            return false;

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        for (long left = file.Length - stored.Length; left > 0; left -= block.Length)
        {
            var part = block.AsSpan(0, (int)Math.Min(left, block.Length));
            file.ReadExactly(part);
            hash.AppendData(part);
        }

        file.ReadExactly(stored);
        file.Position = 0;
        return hash.GetCurrentHash().SequenceEqual(stored);
    }

    private static string ReadLine(Stream file)
    {
        List<byte> line = [];
        while (file.ReadByte() is >= 0 and not '\n' and var next)
            line.Add((byte)next);
        return Encoding.UTF8.GetString([.. line]);
    }
}
