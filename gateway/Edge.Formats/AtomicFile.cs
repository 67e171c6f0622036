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

    /// <summary>Several files, of which none appears until all are whole.</summary>
    /// <param name="write">Given each file's place in the list.</param>
    public static void WriteAll(IReadOnlyList<string> paths, Action<int, Stream> write)
    {
        List<DraftFile> files = [];
        try
        {
            foreach (var (number, path) in paths.Index())
            {
                files.Add(new DraftFile(path));
                write(number, files[number].Stream);
                files[number].Close();
            }

            Draft.Publish(() => files.ForEach(file => file.Commit()));
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }
}
