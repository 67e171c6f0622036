namespace Edge.Seismology.Relocation.Pairs;

/// <summary>Events that a chain of well-linked pairs joins, with every pair among them.</summary>
/// <param name="Number">From 1, for the largest.</param>
/// <param name="Members">The roster's numbers, in order.</param>
internal sealed record Cluster(int Number, int[] Members, IReadOnlyList<EventPair> Pairs)
{
    /// <param name="leastLinks">Of both kinds together. With 0, all events that have a pair are one cluster.</param>
    public static List<Cluster> Find(int eventCount, IReadOnlyList<EventPair> pairs, int leastLinks)
    {
        var sets = new DisjointSets(eventCount);
        foreach (var ((first, second), links) in pairs.AggregateBy(pair => pair.Key, 0, (sum, pair) => sum + pair.Links.Length))
        {
            if (links >= leastLinks)
                sets.Join(first, second);
            if (leastLinks <= 0)
                sets.Join(first, pairs[0].First);
        }

        var pairsOf = pairs.Where(pair => sets.SetOf(pair.First) == sets.SetOf(pair.Second))
            .ToLookup(pair => sets.SetOf(pair.First));
        var groups = Enumerable.Range(0, eventCount).GroupBy(sets.SetOf).Where(members => members.Count() > 1);
        return
        [
            .. groups.OrderByDescending(members => members.Count())
                .Select((members, rank) => new Cluster(rank + 1, [.. members], [.. pairsOf[members.Key]])),
        ];
    }
}
