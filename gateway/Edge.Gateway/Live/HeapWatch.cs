namespace Edge.Gateway.Live;

/// <summary>
/// Keeps a long run's heap near what is alive in it. Packets and records outlive the young collections, and left to itself the
/// collector lets them pile up to several times that. Its own setting for this would slow every other command.
/// </summary>
internal sealed class HeapWatch
{
    private const long LeastSlackBytes = 48 << 20;

    private long mostBytes = LeastSlackBytes;

    public void Tend()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) < mostBytes)
            return;
        GC.Collect();
        long aliveBytes = GC.GetTotalMemory(forceFullCollection: false);
        mostBytes = aliveBytes + Math.Max(LeastSlackBytes, aliveBytes / 2);
    }
}
