namespace Edge.Seismology;

/// <summary>The numbers below a count, in sets that can be joined. A set goes by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    public int SetOf(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }

        return member;
    }

    /// <returns>The set that is kept and the one that it takes in, which are the same if they were one already.</returns>
    public (int Kept, int Gone) Join(int a, int b)
    {
        (a, b) = (SetOf(a), SetOf(b));
        var (kept, gone) = (Math.Min(a, b), Math.Max(a, b));
        parents[gone] = kept;
        return (kept, gone);
    }
}
