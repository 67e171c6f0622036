using System.Collections.Concurrent;

namespace Edge.Formats;

/// <summary>
/// One command's reading, however deep the call. A file may be read several times while its format is sought, but a pipe gives
/// its bytes only once, and a doubt about a file should be told only once.
/// </summary>
internal sealed class ReadingScope : IDisposable
{
    private static readonly AsyncLocal<ReadingScope?> Innermost = new();

    private readonly ReadingScope? outer = Innermost.Value;
    private readonly ConcurrentDictionary<string, bool> told = [];
    private readonly Action<string> warn;

    public ReadingScope(Action<string> warn) => (this.warn, Innermost.Value) = (warn, this);

    public static ReadingScope? Current => Innermost.Value;

    /// <summary>What each pipe gave, by its path.</summary>
    public ConcurrentDictionary<string, byte[]> Piped { get; } = [];

    public void WarnOnce(string message)
    {
        if (told.TryAdd(message, true))
            warn(message);
    }

    public void Dispose() => Innermost.Value = outer;
}
