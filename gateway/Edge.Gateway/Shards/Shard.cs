using System.Globalization;

namespace Edge.Gateway.Shards;

/// <summary>One of the parts into which a job is split.</summary>
/// <param name="Number">From 1 to <paramref name="Count"/>, as the tasks of Slurm's <c>--array=1-N</c> are.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MostShards = 100_000;

    /// <summary>A job that is not split.</summary>
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Reads <c>K/N</c>.</summary>
    public static Shard Parse(string text)
    {
        if (text.Split('/') is not [var k, var n] || Digits(k) is not { } number || Digits(n) is not { } count)
            throw new FormatException("is not of the form K/N, such as 3/16");
        if (count is < 1 or > MostShards)
            throw new FormatException($"must have an N from 1 to {MostShards}");
        return number >= 1 && number <= count
            ? new Shard(number, count)
            : throw new FormatException($"must have a K from 1 to {count}, as --array=1-{count} gives");

        static int? Digits(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
    }

    /// <summary>Rising numbers as Slurm's <c>--array</c> takes them: <c>2,5-7</c>.</summary>
    public static string Listed(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>Its run of so many items. The shards' runs follow one another, and differ in length by one at most.</summary>
    public Range ShareOf(int items) => (int)((long)items * (Number - 1) / Count)..(int)((long)items * Number / Count);

    /// <summary>Its run of some items, of which only the busy ones count. The others go with their neighbours.</summary>
    public T[] ShareOf<T>(T[] items, Func<T, bool> isBusy)
    {
        int[] busy = [.. Enumerable.Range(0, items.Length).Where(i => isBusy(items[i]))];
        var share = ShareOf(busy.Length);
        return items[(Number == 1 ? 0 : Edge(share.Start))..Edge(share.End)];

        int Edge(Index place) => place.Value < busy.Length ? busy[place.Value] : items.Length;
    }

    public override string ToString() => $"{Number}/{Count}";
}
