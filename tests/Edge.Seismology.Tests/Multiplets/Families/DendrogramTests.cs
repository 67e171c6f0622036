using Edge.Seismology.Multiplets.Families;

namespace Edge.Seismology.Tests.Multiplets.Families;

public class DendrogramTests
{
    /// <summary>A chain 0-1-2 whose ends are less alike, and 3, which cannot be compared with 0.</summary>
    private static readonly SimilarityMatrix Chain = new([[], [0.9f], [0.5f, 0.8f], [float.NaN, 0.2f, 0.1f]]);

    [Theory]
    [InlineData("Single", 0.8, 0.2)]
    [InlineData("Average", 0.65, 0.1)]
    [InlineData("Complete", 0.5, 0)]
    public void Each_linkage_joins_groups_at_its_own_similarity(string linkage, double second, double third)
    {
        var tree = Dendrogram.Of(Chain, Enum.Parse<Linkage>(linkage));

        Assert.Equal([0.9, second, third], tree.Merges.Select(merge => Math.Round(merge.Similarity, 5)));
        Assert.Equal([0, 1, 2, 3], tree.Leaves());
        Assert.Equal(second >= 0.7 ? [0, 1, 2] : [0, 1], Assert.Single(tree.Cut(0.7)));
    }

    [Theory]
    [InlineData("Single", 8)]
    [InlineData("Average", 8)]
    [InlineData("Complete", 8)]
    [InlineData("Single", 0.25)]
    [InlineData("Average", 0.25)]
    [InlineData("Complete", 0.25)]
    public void The_families_are_those_of_joining_the_closest_groups_one_by_one(string name, double comparedWithin)
    {
        var (linkage, random) = (Enum.Parse<Linkage>(name), new Random(5));
        double[] places = [.. Enumerable.Range(0, 60).Select(_ => 8 * random.NextDouble())];
        var matrix = new SimilarityMatrix(places.Select((own, row) =>
            places[..row].Select(other => Math.Abs(own - other))
                .Select(apart => apart > comparedWithin ? float.NaN : (float)(Math.Exp(-apart) * (1 - 0.2 * random.NextDouble())))
                .ToArray()));

        List<int[]> groups = [.. Enumerable.Range(0, places.Length).Select(leaf => new[] { leaf })];
        while (Pairs().MaxBy(Likeness) is var best && Likeness(best) >= 0.7)
            groups = [.. groups.Except([best.A, best.B]), [.. best.A.Concat(best.B).Order()]];

        var tree = Dendrogram.Of(matrix, linkage);
        Assert.Equal(groups.Where(group => group.Length > 1).OrderBy(group => group[0]), tree.Cut(0.7));
        Assert.All(tree.Cut(0.7), family =>
            Assert.Equal(family, tree.Leaves().SkipWhile(leaf => leaf != family[0]).Take(family.Length).Order()));

        IEnumerable<(int[] A, int[] B)> Pairs() => groups.SelectMany((a, i) => groups.Take(i).Select(b => (a, b)));

        double Likeness((int[] A, int[] B) pair)
        {
            var values = pair.A.SelectMany(a => pair.B.Select(b => float.IsNaN(matrix[a, b]) ? 0 : matrix[a, b]));
            return linkage == Linkage.Single ? values.Max() : linkage == Linkage.Complete ? values.Min() : values.Average();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(50)]
    public void Events_that_cannot_be_compared_make_a_tree_with_no_family(int count)
    {
        var matrix = new SimilarityMatrix(Enumerable.Range(0, count).Select(row => Enumerable.Repeat(float.NaN, row).ToArray()));

        var tree = Dendrogram.Of(matrix, Linkage.Average);

        Assert.Equal(Enumerable.Range(0, count), tree.Leaves().Order());
        Assert.Empty(tree.Cut(0.7));
    }
}
