namespace Edge.Seismology.Multiplets.Families;

/// <summary>Which of their pairs decides how alike two groups of events are.</summary>
internal enum Linkage
{
    /// <summary>The most alike.</summary>
    Single,

    /// <summary>The mean of all.</summary>
    Average,

    /// <summary>The least alike.</summary>
    Complete,
}

/// <summary>Two nodes joined. The events are nodes 0 to n - 1, and merge k is node n + k.</summary>
/// <param name="Left">The one that holds the earlier event.</param>
internal readonly record struct Merge(int Left, int Right, float Similarity);

/// <summary>The tree in which events merge into ever less alike groups.</summary>
/// <param name="Merges">Each comes after those beneath it.</param>
internal sealed record Dendrogram(int Count, Linkage Linkage, IReadOnlyList<Merge> Merges)
{
    public static Dendrogram Of(SimilarityMatrix matrix, Linkage linkage, CancellationToken stop = default) =>
        new(matrix.Count, linkage, Agglomeration.Of(matrix, linkage, stop));

    /// <summary>The events in an order in which no branches cross.</summary>
    public int[] Leaves()
    {
        List<int> leaves = [];
        Stack<int> pending = new(Count == 0 ? [] : [Count + Merges.Count - 1]);
        while (pending.TryPop(out int node))
        {
            if (node < Count)
            {
                leaves.Add(node);
                continue;
            }

            pending.Push(Merges[node - Count].Right);
            pending.Push(Merges[node - Count].Left);
        }

        return [.. leaves];
    }

    /// <summary>
    /// The groups of two or more that hold together at a similarity, and their events, in order of their first.
    /// </summary>
    public List<int[]> Cut(double threshold)
    {
        int[] tops = [.. Enumerable.Range(0, Count + Merges.Count)];
        for (int node = tops.Length - 1; node >= Count; node--)
        {
            if (Merges[node - Count] is var (left, right, similarity) && similarity >= (float)threshold)
                tops[left] = tops[right] = tops[node];
        }

        return [.. Enumerable.Range(0, Count).GroupBy(leaf => tops[leaf])
            .Select(group => group.ToArray()).Where(g => g.Length > 1)];
    }
}
