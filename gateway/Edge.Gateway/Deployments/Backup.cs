using Edge.Formats;
using Edge.Gateway.Storage.Catalogues;

namespace Edge.Gateway.Deployments;

/// <summary>
/// Copies a deployment while a gateway may be running on it. The catalogue is taken first, at one instant and with its journal,
/// and the archive after it, so the copy is what a crash could have left, and opens the same way.
/// </summary>
internal sealed class Backup
{
    /// <summary>Names the original, and so marks a folder as one that a later backup of it may bring up to date.</summary>
    public const string MarkName = ".seisedge-backup";

    private const string DraftSuffix = ".tmp";

    private readonly Deployment deployment;
    private readonly string source, destination;

    public Backup(Deployment deployment, string to)
    {
        Folders.RefuseUnusable(to);
        (this.deployment, source, destination) = (deployment, Whole(deployment.Folder), Whole(to));
        char separator = Path.DirectorySeparatorChar;
        if ((destination + separator).StartsWith(source + separator, StringComparison.Ordinal))
            throw new InputException(to, "a backup cannot lie within the deployment");
        if (Directory.Exists(to) && Directory.EnumerateFileSystemEntries(to).Any()
            && !(File.Exists(MarkPath) && File.ReadAllText(MarkPath) == source))
        {
            throw new InputException(to, "this folder is neither empty nor an unused backup of this deployment");
        }
    }

    public int FilesCopied { get; private set; }

    public long BytesCopied { get; private set; }

    private string MarkPath => Path.Combine(destination, MarkName);

    /// <summary>Files that an earlier backup has, and that have not changed since, are passed over.</summary>
    public void Run(IProgress<double>? progress = null, CancellationToken stop = default)
    {
        Directory.CreateDirectory(destination);
        AtomicFile.WriteText(MarkPath, text => text.Write(source));
        string catalogue = Path.Combine(destination, Deployment.CatalogueName), snapshot = catalogue + DraftSuffix;
        using var draft = new Draft(snapshot);
        File.Delete(snapshot);
        if (File.Exists(deployment.CataloguePath))
            CatalogueReader.Snapshot(deployment.CataloguePath, snapshot);

        var files = Prepare(source, destination);
        foreach (var (done, (path, folder)) in files.Index())
        {
            stop.ThrowIfCancellationRequested();
            progress?.Report((double)done / files.Count);
            Copy(new FileInfo(path), folder);
        }

        var keys = new KeyFolder(Path.Combine(destination, Deployment.KeysName));
        foreach (var revoked in keys.Stations.Except(deployment.Keys.Stations).ToList())
            File.Delete(keys.PathTo(revoked));

        // Last, so that a backup that is cut short never has a catalogue that is ahead of its archive.
        if (File.Exists(snapshot))
        {
            File.Delete($"{catalogue}-wal");
            using (var written = new FileStream(snapshot, FileMode.Open))
                Finish(written);
            draft.MoveTo(catalogue);
        }

        Copy(new FileInfo(deployment.SettingsPath), destination);
    }

    private static string Whole(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private static bool IsOrdinary(FileInfo file) =>
        file.Name is not (Deployment.SettingsName or Deployment.LockName or MarkName) && file.Extension != DraftSuffix
        && !file.Name.StartsWith(Deployment.CatalogueName, StringComparison.Ordinal);

    /// <summary>Makes the folders, and lists the files that belong in each.</summary>
    private static List<(string Path, string Folder)> Prepare(string from, string to)
    {
        Directory.CreateDirectory(to);
        return
        [
            .. new DirectoryInfo(from).GetFiles().Where(IsOrdinary).Select(file => (file.FullName, to)),
            .. Directory.GetDirectories(from).Where(folder => !Stage.IsOne(folder))
                .SelectMany(folder => Prepare(folder, Path.Combine(to, Path.GetFileName(folder)))),
        ];
    }

    private void Copy(FileInfo file, string folder)
    {
        var (copy, changed) = (new FileInfo(Path.Combine(folder, file.Name)), file.LastWriteTimeUtc);
        if (!file.Exists || (copy.Exists && (copy.Length, copy.LastWriteTimeUtc) == (file.Length, changed)))
            return;

        using var draft = new Draft(copy.FullName + DraftSuffix);
        using (var input = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete))
        using (var output = OwnerOnly.Open(draft.Path, FileMode.Create))
        {
            input.CopyTo(output);
            Finish(output);
        }

        File.SetLastWriteTimeUtc(draft.Path, changed);
        draft.MoveTo(copy.FullName);
    }

    private void Finish(FileStream copy)
    {
        copy.Flush(flushToDisk: true);
        (FilesCopied, BytesCopied) = (FilesCopied + 1, BytesCopied + copy.Length);
    }
}
