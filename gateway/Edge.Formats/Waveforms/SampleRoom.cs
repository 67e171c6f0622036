namespace Edge.Formats.Waveforms;

/// <summary>
/// Memory into which samples are read, each piece straight after the last. A pass through a long recording keeps one and clears
/// it between its reads, since fresh memory costs more than decoding does.
/// </summary>
internal sealed class SampleRoom
{
    private double[] samples = [];
    private int used;
    private bool isReused;

    /// <summary>Lets the samples of all earlier reads be overwritten.</summary>
    public void Clear() => (used, isReused) = (0, true);

    /// <summary>Sees that so many more samples can lie side by side.</summary>
    public void Reserve(int count)
    {
        if (!Has(count))
            (samples, used) = (GC.AllocateUninitializedArray<double>(isReused ? Grown(count) : count), 0);
    }

    /// <summary>Whether the next so many would follow the last without a break.</summary>
    public bool Has(int count) => count <= samples.Length - used;

    public Span<double> Take(int count)
    {
        Reserve(count);
        used += count;
        return samples.AsSpan(used - count, count);
    }

    /// <summary>The samples last taken, which must be side by side.</summary>
    public ReadOnlyMemory<double> Latest(int count) => samples.AsMemory(used - count, count);

    /// <summary>Enough for all since the last clearing, so that the next read will fit.</summary>
    private int Grown(int count) => (int)((used + count) * 1.25);
}
