using Edge.Gateway.Ingest;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Replays;

/// <summary>The bytes that an array sent in some steps of time, kept to be decoded later.</summary>
internal sealed class Reel
{
    private const int FullBytes = 48 * 1024, FullSteps = 1024;

    private readonly List<(SeismicTime Time, int End)> steps = [];
    private byte[] bytes = new byte[64 * 1024];
    private int length;

    public bool IsFull => length >= FullBytes || steps.Count >= FullSteps;

    public void Add(ReadOnlySpan<byte> frame)
    {
        if (length + frame.Length > bytes.Length)
            Array.Resize(ref bytes, 2 * (length + frame.Length));
        frame.CopyTo(bytes.AsSpan(length));
        length += frame.Length;
    }

    public void EndStep(SeismicTime time) => steps.Add((time, length));

    /// <summary>Gives each step's time once the decoder has had its bytes, and leaves the reel empty.</summary>
    public IEnumerable<SeismicTime> Play(LinkDecoder decoder)
    {
        int start = 0;
        foreach (var (time, end) in steps)
        {
            decoder.Add(bytes, start, end - start);
            start = end;
            yield return time;
        }

        steps.Clear();
        length = 0;
    }
}
