using Microsoft.Win32.SafeHandles;

namespace Edge.Formats;

/// <summary>A file that is being written under another name. Unless it is committed, nothing is left of it.</summary>
internal sealed class DraftFile : IDisposable
{
    private readonly string path;
    private readonly Draft draft;
    private readonly FileStream stream;

    public DraftFile(string path)
    {
        SafeFileHandle? file = null;
        draft = new Draft(
            $"{path}.{Path.GetRandomFileName()}.tmp",
            name => file = File.OpenHandle(name, FileMode.CreateNew, FileAccess.ReadWrite));
        (this.path, stream) = (path, new FileStream(file!, FileAccess.ReadWrite));
    }

    public Stream Stream => stream;

    /// <summary>It must be disposed before the file is committed.</summary>
    public TextWriter OpenText() => new StreamWriter(stream, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };

    /// <summary>Ends the writing, for a file that is to be committed later.</summary>
    public void Close()
    {
        if (stream.CanWrite)
            stream.Flush(flushToDisk: true);
        stream.Dispose();
    }

    public void Commit()
    {
        Close();
        draft.MoveTo(path);
    }

    public void Dispose()
    {
        using (draft)
            stream.Dispose();
    }
}
