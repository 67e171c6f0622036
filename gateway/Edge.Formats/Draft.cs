namespace Edge.Formats;

/// <summary>
/// A temporary file or folder, which is deleted when it is disposed of. The process knows all its drafts, so that it can end
/// in the middle of any work and leave none behind.
/// </summary>
internal sealed class Draft : IDisposable
{
    private const int Attempts = 5;

    private static readonly Lock Gate = new();
    private static readonly HashSet<Draft> Unfinished = [];

    private readonly IDisposable? held;

    /// <param name="create">Makes it, and returns whatever must be closed before it can be deleted.</param>
    public Draft(string path, Func<string, IDisposable>? create = null)
    {
        Path = path;
        lock (Gate)
        {
            held = create?.Invoke(path);
            Unfinished.Add(this);
        }
    }

    public string Path { get; }

    /// <summary>Runs the few renames that put finished work in its place. The process does not end between them.</summary>
    public static void Publish(Action renames)
    {
        lock (Gate)
            renames();
    }

    /// <summary>
    /// For a process that is about to end. Any other thread that then begins, publishes or disposes of a draft waits for ever.
    /// </summary>
    public static void AbandonAll()
    {
        Gate.Enter();
        foreach (var draft in Unfinished.ToList())
        {
            for (int attempt = 0; attempt < Attempts && Unfinished.Contains(draft); attempt++)
            {
                try
                {
                    draft.Dispose();
                }
                catch (Exception failure) when (IsRefusal(failure))
                {
                    // Work that is still going on has added a file to the folder.
                }
            }
        }
    }

    /// <summary>Publishes a draft that is one file, which must have been closed.</summary>
    public void MoveTo(string destination)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                Publish(() => File.Move(Path, destination, overwrite: true));
                return;
            }
            catch (Exception failure) when (OperatingSystem.IsWindows() && attempt < Attempts && IsRefusal(failure))
            {
                // Windows replaces no file that is open, and a reader or a virus scanner soon lets go.
                Thread.Sleep(100 * attempt);
            }
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            held?.Dispose();
            if (Directory.Exists(Path))
                Directory.Delete(Path, recursive: true);
            else if (File.Exists(Path))
                File.Delete(Path);
            Unfinished.Remove(this);
        }
    }

    private static bool IsRefusal(Exception failure) => failure is IOException or UnauthorizedAccessException;
}
