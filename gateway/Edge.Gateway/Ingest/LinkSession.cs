using System.Diagnostics;
using System.Threading.Channels;

namespace Edge.Gateway.Ingest;

/// <summary>Serves one open socket or port. Whatever ends it is logged, and is no other link's concern.</summary>
/// <param name="patience">How long to wait for a usable frame. A dead peer or a replugged adapter just goes silent.</param>
internal sealed class LinkSession(string link, Reception reception, TimeSpan patience)
{
    public static readonly TimeSpan DefaultPatience = TimeSpan.FromMinutes(1);

    /// <summary>A peer that does not read loses its oldest replies, and holds up nobody.</summary>
    private static readonly BoundedChannelOptions ReplyQueue = new(64) { FullMode = BoundedChannelFullMode.DropOldest };

    public async Task RunAsync(Stream stream, CancellationToken cancellation)
    {
        var replies = Channel.CreateBounded<byte[]>(ReplyQueue);
        var decoder = new LinkDecoder(link, reception, reply => replies.Writer.TryWrite(reply));
        using var ended = new CancellationTokenSource();
        var writing = WriteAsync(replies.Reader, stream, ended.Token);
        reception.Logger.LinkOpened(link);
        try
        {
            string cause = await ReadToEndAsync(stream, decoder, cancellation);
            decoder.Complete();
            reception.Logger.LinkClosed(link, cause, decoder.Counts);
        }
        catch (Exception failure)
        {
            reception.Logger.SinkFailed(link, failure);
        }

        // A link that cannot be written fails to read as well, and that has been logged.
        await ended.CancelAsync();
        await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static async Task WriteAsync(ChannelReader<byte[]> replies, Stream stream, CancellationToken ended)
    {
        await foreach (byte[] reply in replies.ReadAllAsync(ended))
            await stream.WriteAsync(reply, ended).AsTask().WaitAsync(ended);
    }

    /// <summary>Returns why the link ended.</summary>
    private async Task<string> ReadToEndAsync(Stream stream, LinkDecoder decoder, CancellationToken cancellation)
    {
        byte[] buffer = new byte[4096];
        long lastFrame = Stopwatch.GetTimestamp();
        for (TimeSpan left = patience; left > TimeSpan.Zero; left = patience - Stopwatch.GetElapsedTime(lastFrame))
        {
            int count;
            try
            {
                await reception.Room().WaitAsync(cancellation);
                count = await stream.ReadAsync(buffer, cancellation).AsTask().WaitAsync(left, cancellation);
            }
            catch (TimeoutException)
            {
                break;
            }
            catch (OperationCanceledException)
            {
                return cancellation.IsCancellationRequested ? "the gateway is stopping" : "the read was aborted";
            }
            catch (Exception broken) when (broken is IOException or UnauthorizedAccessException or InvalidOperationException)
            {
                return broken.Message;
            }

            if (count == 0)
                return "by the other end";

            long framesBefore = decoder.Counts.Frames;
            decoder.Add(buffer, 0, count);
            if (decoder.Counts.Frames > framesBefore)
                lastFrame = Stopwatch.GetTimestamp();
        }

        return $"no usable frame for {patience.TotalSeconds} s";
    }
}
