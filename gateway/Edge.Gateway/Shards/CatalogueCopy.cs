using Edge.Formats;
using Edge.Gateway.Storage.Catalogues;

namespace Edge.Gateway.Shards;

/// <summary>
/// A shard's own copy of a catalogue, in this machine's temporary folder. Even a reader of the original would write beside it,
/// and share memory with the other readers, which machines on a network file system cannot do.
/// </summary>
internal sealed class CatalogueCopy : IDisposable
{
    private const int Attempts = 5;

    private static readonly string[] Suffixes = ["", "-wal"];

    private readonly Draft folder = new(Directory.CreateTempSubdirectory("seisedge-shard-").FullName);

    /// <param name="original">If there is none, the copy is an empty catalogue.</param>
    public CatalogueCopy(string original)
    {
        FilePath = Path.Combine(folder.Path, Path.GetFileName(original));
        try
        {
            if (!Enumerable.Range(0, Attempts).Any(_ => TryCopy(original)))
                throw new InputException(original, "a gateway keeps changing it; run the shards on a 'seisedge backup' of it");
            Check(original);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string FilePath { get; }

    public Catalogue Open() => Catalogue.Open(FilePath, isDurable: false);

    public void Dispose() => folder.Dispose();

    private static (long, DateTime)[] StateOf(string original) => [.. Suffixes.Select(suffix => new FileInfo(original + suffix))
        .Select(file => file is { Exists: true, Length: > 0 } ? (file.Length, file.LastWriteTimeUtc) : default)];

    /// <summary>The file and its log, if neither changes meanwhile, are what a crash would leave, and open as well.</summary>
    private bool TryCopy(string original)
    {
        var before = StateOf(original);
        foreach (string suffix in Suffixes)
        {
            using var copy = File.Create(FilePath + suffix);
            try
            {
                using var file = File.Open(
                    original + suffix, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
                file.CopyTo(copy);
            }
            catch (FileNotFoundException)
            {
                // The log goes when the last connection closes.
            }
        }

        return before.SequenceEqual(StateOf(original));
    }

    /// <summary>A fault is reported under the name that the user knows.</summary>
    private void Check(string original)
    {
        try
        {
            Open().Dispose();
        }
        catch (InputException fault)
        {
            throw new InputException(fault.Message.Replace(FilePath, original));
        }
    }
}
