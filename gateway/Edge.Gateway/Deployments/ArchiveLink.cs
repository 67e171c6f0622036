using Edge.Formats;

namespace Edge.Gateway.Deployments;

/// <summary>
/// archive.toml, by which a folder with no archive of its own reads another's. A symbolic link would need privileges on Windows,
/// and would let a gateway write through it.
/// </summary>
internal static class ArchiveLink
{
    public const string FileName = "archive.toml";

    private const int Version = 1;

    /// <summary>The relative path outlives a move of both folders, and the whole path a move of this one.</summary>
    /// <param name="seenFrom">Where the folder is to lie.</param>
    public static void Write(string folder, string archive, string seenFrom)
    {
        string[] paths = [Path.GetRelativePath(seenFrom, archive), Path.GetFullPath(archive)];
        var quoted = paths.Distinct().Select(path => TomlText.Quote(path.Replace(Path.DirectorySeparatorChar, '/')));
        AtomicFile.WriteText(Path.Combine(folder, FileName), text => text.Write($"""
            # This folder's waveforms are those of the first of these archives that exists. They are only ever read.
            version = {Version}
            paths = [{string.Join(", ", quoted)}]

            """));
    }

    /// <summary>The archive that a folder borrows, which may be gone; null if it has its own, or no link.</summary>
    public static string? Follow(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path) || Directory.Exists(Path.Combine(folder, Deployment.ArchiveName)))
            return null;

        var toml = TomlSection.Read(path);
        toml.Version(newest: Version);
        string[] archives = Array.ConvertAll(
            toml.Texts("paths", "folders", text => text != "" && !text.Contains('\0')),
            text => Path.GetFullPath(text, Path.GetFullPath(folder)));
        toml.RefuseUnread();
        return Array.Find(archives, Directory.Exists) ?? archives.FirstOrDefault() ?? throw toml.Error("paths", "is missing");
    }
}
