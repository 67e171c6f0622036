using Edge.Seismology;

namespace Edge.Formats;

/// <summary>Work on all cores whose results and warnings come as if it had been done in order.</summary>
internal static class SideBySide
{
    public static TResult[] Map<T, TResult>(
        IReadOnlyList<T> items, Func<T, Action<string>, TResult> work, Action<string> warn, CancellationToken stop)
    {
        var results = new TResult[items.Count];
        var warnings = new List<string>?[items.Count];
        try
        {
            Parallel.For(0, items.Count, Cores.Until(stop), i =>
                results[i] = work(items[i], message => (warnings[i] ??= []).Add(message)));
        }
        catch (AggregateException failures) when (failures.InnerException is InputException first)
        {
            throw first;
        }

        foreach (string message in warnings.SelectMany(messages => messages ?? []))
            warn(message);
        return results;
    }
}
