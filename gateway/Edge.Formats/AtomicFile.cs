using Microsoft.Win32.SafeHandles;

namespace Edge.Formats;

/// <summary>Writes a file so that a reader, or a crash, finds either the old one or the whole new one.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write)
    {
        SafeFileHandle? file = null;
        using var draft = new Draft(
            $"{path}.{Path.GetRandomFileName()}.tmp",
            name => file = File.OpenHandle(name, FileMode.CreateNew, FileAccess.ReadWrite));
        using (var stream = new FileStream(file!, FileAccess.ReadWrite))
        {
            write(stream);
            stream.Flush(flushToDisk: true);
        }

        draft.MoveTo(path);
    }
}
