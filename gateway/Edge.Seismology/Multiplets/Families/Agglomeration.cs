namespace Edge.Seismology.Multiplets.Families;

/// <summary>Groups of events as they are joined into a <see cref="Dendrogram"/>. A group goes by its earliest event.</summary>
internal sealed class Agglomeration(int count)
{
    private readonly DisjointSets sets = new(count);
    private readonly int[] nodes = [.. Enumerable.Range(0, count)];

    private List<Merge> Merges { get; } = [];

    /// <summary>Pairs that cannot be compared are wholly unlike, so groups with no other pairs between them join last.</summary>
    public static List<Merge> Of(SimilarityMatrix matrix, Linkage linkage, CancellationToken stop)
    {
        var groups = new Agglomeration(matrix.Count);
        StrongestLinks(matrix, stop).ForEach(link => groups.Join(link));
        if (linkage != Linkage.Single)
        {
            var linked = Enumerable.Range(0, matrix.Count).ToLookup(groups.sets.SetOf);
            groups = new Agglomeration(matrix.Count);
            foreach (var members in linked)
                groups.JoinByChain(matrix, [.. members], linkage, stop);
        }

        for (int later = 1; later < matrix.Count; later++)
            groups.Join(new ComparedPair(0, later, 0));
        return groups.Merges;
    }

    /// <summary>
    /// The spanning forest of greatest similarity, which is all that single linkage needs (Gower and Ross 1969), strongest first.
    /// A pair that the forest of some pairs does without is needless in that of all, so they are taken a batch at a time.
    /// </summary>
    private static List<ComparedPair> StrongestLinks(SimilarityMatrix matrix, CancellationToken stop)
    {
        List<ComparedPair> links = [];
        foreach (var batch in matrix.Pairs.Where(pair => pair.Similarity > 0).Chunk(4 * matrix.Count + 1))
        {
            stop.ThrowIfCancellationRequested();
            var groups = new Agglomeration(matrix.Count);
            links = [.. links.Concat(batch).OrderByDescending(pair => pair.Similarity).Where(groups.Join)];
        }

        return links;
    }

    /// <summary>False if the two are in one group already.</summary>
    private bool Join(ComparedPair pair)
    {
        var (kept, gone) = sets.Join(pair.Earlier, pair.Later);
        if (kept == gone)
            return false;

        Merges.Add(new Merge(nodes[kept], nodes[gone], pair.Similarity));
        nodes[kept] = count + Merges.Count - 1;
        return true;
    }

    /// <summary>By the chain of nearest neighbours (Murtagh 1983), whose time and memory grow as the members' pairs do.</summary>
    private void JoinByChain(SimilarityMatrix matrix, int[] members, Linkage linkage, CancellationToken stop)
    {
        // A group keeps the row of its earliest event.
        float[][] rows = [.. members.Select((later, row) => Array.ConvertAll(members[..row], earlier => Filled(earlier, later)))];
        int[] sizes = [.. members.Select(_ => 1)];
        List<int> groups = [.. Enumerable.Range(0, members.Length)], chain = [];
        while (groups.Count > 1)
        {
            stop.ThrowIfCancellationRequested();
            if (chain.Count == 0)
                chain.Add(groups[0]);

            // A tie goes to the group before in the chain, or the chain could run in a circle.
            int tip = chain[^1], nearest = chain.Count > 1 ? chain[^2] : groups[1];
            foreach (int other in groups)
                nearest = other != tip && Cell(tip, other) > Cell(tip, nearest) ? other : nearest;
            if (chain.Count == 1 || nearest != chain[^2])
            {
                chain.Add(nearest);
                continue;
            }

            chain.RemoveRange(chain.Count - 2, 2);
            Absorb(Math.Min(tip, nearest), Math.Max(tip, nearest));
        }

        float Filled(int earlier, int later) => matrix[earlier, later] is > 0 and var similarity ? similarity : 0;

        ref float Cell(int a, int b) => ref rows[Math.Max(a, b)][Math.Min(a, b)];

        void Absorb(int kept, int gone)
        {
            Join(new ComparedPair(members[kept], members[gone], Cell(kept, gone)));
            groups.Remove(gone);
            foreach (int other in groups.Where(other => other != kept))
            {
                float a = Cell(kept, other), b = Cell(gone, other);
                Cell(kept, other) = linkage == Linkage.Complete
                    ? Math.Min(a, b)
                    : (float)((sizes[kept] * (double)a + sizes[gone] * (double)b) / (sizes[kept] + sizes[gone]));
            }

            sizes[kept] += sizes[gone];
        }
    }
}
