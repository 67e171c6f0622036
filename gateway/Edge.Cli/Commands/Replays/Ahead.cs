using System.Collections.Concurrent;

namespace Edge.Cli.Commands.Replays;

/// <summary>
/// A sequence that is made on a thread of its own, up to so many items before they are asked for. The thread has ended when the
/// enumeration has, and whatever it threw is thrown where its next item would have come.
/// </summary>
internal static class Ahead
{
    public static IEnumerable<T> Of<T>(int most, IEnumerable<T> items, CancellationToken stop) => Of<T>(most, (give, _) =>
    {
        foreach (var item in items)
            give(item);
    }, stop);

    /// <param name="make">Gives each item, and is told to stop when no more are wanted.</param>
    public static IEnumerable<T> Of<T>(int most, Action<Action<T>, CancellationToken> make, CancellationToken stop)
    {
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(stop);
        using var made = new BlockingCollection<T>(most);
        var maker = Task.Factory.StartNew(Make, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (var item in made.GetConsumingEnumerable(stop))
                yield return item;
            maker.GetAwaiter().GetResult();
        }
        finally
        {
            unwanted.Cancel();
            maker.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Make()
        {
            try
            {
                make(item => made.Add(item, unwanted.Token), unwanted.Token);
            }
            finally
            {
                made.CompleteAdding();
            }
        }
    }
}
