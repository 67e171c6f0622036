using System.Buffers;
using System.Runtime.CompilerServices;
using Microsoft.Win32.SafeHandles;

namespace Edge.Formats.Waveforms;

/// <summary>
/// Reads any part of a file through one buffer. A file that cannot be read is an <see cref="InputException"/>.
/// </summary>
internal sealed class FileBytes : IDisposable
{
    private const int ReadAheadBytes = 32 * 1024, PooledBytes = 2 * ReadAheadBytes;

    private readonly SafeFileHandle? handle;
    private byte[] buffer = [];
    private byte[]? pooled;
    private long bufferStart;
    private int buffered;

    public FileBytes(string path)
    {
        Path = path;
        try
        {
            handle = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            Length = RandomAccess.GetLength(handle);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            handle?.Dispose();
            throw File.Exists(path)
                ? Unreadable(error)
                : new InputException(path, Directory.Exists(path) ? "this is a folder, not a file" : "no such file or folder");
        }
    }

    /// <summary>Bytes that came by another way, and are all in memory.</summary>
    public FileBytes(string name, byte[] content) => (Path, buffer, Length) = (name, content, buffered = content.Length);

    public string Path { get; }

    public long Length { get; }

    /// <summary>So many bytes, or those up to the end of the file. They hold until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> At(long offset, int count) =>
        offset >= bufferStart && count >= 0 && offset + count <= bufferStart + buffered
            ? buffer.AsSpan((int)(offset - bufferStart), count)
            : Fetch(offset, count);

    public void Dispose()
    {
        handle?.Dispose();
        if (pooled is not null)
            ArrayPool<byte>.Shared.Return(pooled);
        (pooled, buffer, buffered) = (null, [], 0);
    }

    private ReadOnlySpan<byte> Fetch(long offset, int count)
    {
        count = (int)Math.Min(count, Math.Max(Length - offset, 0));
        if (count <= 0)
            return [];
        if (offset < bufferStart || offset + count > bufferStart + buffered)
            Fill(offset, (int)Math.Min((long)count + ReadAheadBytes, Length - offset));
        return buffer.AsSpan((int)(offset - bufferStart), count);
    }

    private void Fill(long offset, int count)
    {
        if (buffer.Length < count)
        {
            buffer = count <= PooledBytes
                ? pooled = ArrayPool<byte>.Shared.Rent(PooledBytes)
                : GC.AllocateUninitializedArray<byte>(count);
        }

        try
        {
            for (bufferStart = offset, buffered = 0; buffered < count;)
            {
                int read = RandomAccess.Read(handle!, buffer.AsSpan(buffered..count), offset + buffered);
                buffered += read > 0 ? read : throw new EndOfStreamException("it shrank while it was open");
            }
        }
        catch (IOException error)
        {
            throw Unreadable(error);
        }
    }

    private InputException Unreadable(Exception error) => new(Path, $"the file cannot be read: {error.Message}");
}
