using System.Runtime.InteropServices;

namespace Edge.Gateway.Storage.Archive;

internal static class Disk
{
    /// <summary>From so many files on, it pays to have the whole file system written out first.</summary>
    private const int ManyFiles = 100;

    /// <summary>Waits until the files would survive a power cut. One that has been moved away is passed over.</summary>
    public static void Sync(params IReadOnlyList<string> paths)
    {
        // One by one, thousands of files would wait for the disk thousands of times. After this each finds nothing left to do.
        bool isWholesale = paths.Count >= ManyFiles && OperatingSystem.IsLinux();
        foreach (var (number, path) in paths.Where(File.Exists).Index())
        {
            using var file =
                File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
            if (isWholesale && number == 0)
                _ = SyncFileSystem((int)file.DangerousGetHandle());
            RandomAccess.FlushToDisk(file);
        }
    }

    [DllImport("libc", EntryPoint = "syncfs")]
    private static extern int SyncFileSystem(int descriptor);
}
