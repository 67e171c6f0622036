namespace Edge.Tests.Support;

/// <summary>A temporary folder that goes with its test.</summary>
/// <param name="inMemory">Where the system has such a place, for tests that sync files often.</param>
internal sealed class ScratchFolder(bool inMemory = false) : IDisposable
{
    private const string Prefix = "seisedge-test-", Memory = "/dev/shm";

    public string Root { get; } = (inMemory && Directory.Exists(Memory)
        ? Directory.CreateDirectory(Path.Combine(Memory, Prefix + Path.GetRandomFileName()))
        : Directory.CreateTempSubdirectory(Prefix)).FullName;

    /// <summary>Copies a folder with all that it holds, and returns the destination.</summary>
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

    public string PathTo(string name) => Path.Combine(Root, name);

    /// <summary>Writes a text file and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
