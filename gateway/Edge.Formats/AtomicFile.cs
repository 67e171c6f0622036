namespace Edge.Formats;

/// <summary>Writes a file so that a reader, or a crash, finds either the old one or the whole new one.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, Action<TextWriter> write)
    {
        using var file = new DraftFile(path);
        using (var text = file.OpenText())
            write(text);
        file.Commit();
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new DraftFile(path);
        write(file.Stream);
        file.Commit();
    }
}
