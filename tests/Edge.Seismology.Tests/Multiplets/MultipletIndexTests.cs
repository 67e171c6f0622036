using Edge.Seismology.Multiplets;

namespace Edge.Seismology.Tests.Multiplets;

public class MultipletIndexTests
{
    // a, c and e are a chain: c resembles both, but they do not resemble each other. b and f are a doublet.
    private static readonly Dictionary<string, EventSignature> Signatures = new()
    {
        ["a"] = new SimulatedEvent(0, TurnDeg: 0).Cut(),
        ["b"] = new SimulatedEvent(1, Cluster: 1).Cut(),
        ["c"] = new SimulatedEvent(2, TurnDeg: 35).Cut(),
        ["d"] = new SimulatedEvent(3, Cluster: 2).Cut(),
        ["e"] = new SimulatedEvent(4, TurnDeg: 70).Cut(),
        ["f"] = new SimulatedEvent(5, Cluster: 1).Cut(),
    };

    [Fact]
    public void Families_are_chains_of_like_events_numbered_by_their_first() =>
        Assert.Equal("121-12", Numbers(IndexOf("abcdef")));

    [Fact]
    public void A_higher_threshold_keeps_only_the_closest() =>
        Assert.Equal("-1---1", Numbers(IndexOf("abcdef", threshold: 0.95)));

    [Fact]
    public void An_event_that_founds_an_earlier_family_renumbers_the_later_ones()
    {
        var index = IndexOf("abdef");

        Assert.Equal(["a", "b", "c", "e", "f"], index.Add("c", Signatures["c"]).Order());
        Assert.Empty(index.Add("c", Signatures["c"]));
    }

    [Fact]
    public void A_new_signature_can_move_an_event_to_another_family()
    {
        var index = IndexOf("abcdef");

        Assert.Equal(["e"], index.Add("e", Signatures["f"]));
        Assert.Equal("121-22", Numbers(index));
    }

    [Fact]
    public void Restoring_trusts_the_stored_numbers()
    {
        var index = new MultipletIndex();
        index.Restore("a", Signatures["a"], 1);
        index.Restore("d", Signatures["d"], 1);

        Assert.Equal(["c"], index.Add("c", Signatures["c"]));
        Assert.Equal("1-11--", Numbers(index));
    }

    [Fact]
    public void A_long_catalogue_lets_its_old_signatures_go_and_recalls_only_those_nearby()
    {
        List<string> recalled = [];
        var index = new MultipletIndex(recall: id =>
        {
            recalled.Add(id);
            return Signatures[id];
        });
        index.Restore("a", Signatures["a"], null);
        for (int far = 0; far < 1000; far++)
            index.Restore($"{far}", Signatures["a"] with { Epicentre = new(-30, 100) }, null);

        Assert.Equal(["a", "c"], index.Add("c", Signatures["c"]));
        Assert.Equal(["a"], recalled);
    }

    [Fact]
    public void Any_history_of_changes_and_restarts_ends_as_adding_in_order_does()
    {
        var random = new Random(7);
        var index = new MultipletIndex();
        SortedDictionary<string, int?> catalogue = [];
        for (int step = 0; step < 300; step++)
        {
            string id = Signatures.Keys.ElementAt(random.Next(Signatures.Count));
            bool removing = random.Next(3) == 0;
            if (removing)
                catalogue.Remove(id);
            else
                catalogue.TryAdd(id, null);
            foreach (string changed in removing ? index.Remove(id) : index.Add(id, Signatures[id]))
                catalogue[changed] = index.MultipletOf(changed);

            var fresh = IndexOf(string.Concat(catalogue.Keys));
            Assert.Equal(Numbers(fresh), Numbers(index));
            Assert.Equal(catalogue.Keys.Select(fresh.MultipletOf), catalogue.Values);

            if (step % 10 == 0)
            {
                index = new MultipletIndex();
                foreach (var (stored, multiplet) in catalogue)
                    index.Restore(stored, Signatures[stored], multiplet);
            }
        }
    }

    private static MultipletIndex IndexOf(string ids, double threshold = 0.7)
    {
        var index = new MultipletIndex(threshold);
        foreach (char id in ids)
            index.Add($"{id}", Signatures[$"{id}"]);
        return index;
    }

    private static string Numbers(MultipletIndex index) =>
        string.Concat(Signatures.Keys.Select(id => index.MultipletOf(id) is { } number ? $"{number}" : "-"));
}
