using Edge.Gateway.Shards;

namespace Edge.Gateway.Tests;

public sealed class ShardTests
{
    [Theory]
    [InlineData(0, 3)]
    [InlineData(2, 5)]
    [InlineData(17, 1)]
    [InlineData(17, 5)]
    public void The_shares_hold_each_item_once_and_the_busy_ones_evenly(int busy, int count)
    {
        int[] items = [.. Enumerable.Range(-40, 100)];

        int[][] shares = [.. Enumerable.Range(1, count).Select(number => new Shard(number, count).ShareOf(items, IsBusy))];

        Assert.Equal(items, shares.SelectMany(share => share));
        Assert.All(shares, share => Assert.InRange(share.Count(IsBusy), busy / count, (busy + count - 1) / count));

        bool IsBusy(int item) => item >= 0 && item < busy;
    }
}
