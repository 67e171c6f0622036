using Edge.Seismology.Location;

namespace Edge.Seismology.Relocation.Pairs;

/// <summary>A k-d tree of hypocentres that gives up neighbours one by one, nearest first (Hjaltason and Samet 1999).</summary>
internal sealed class NeighbourIndex
{
    private const int Axes = 3;

    private readonly Hypocentre[] places;

    /// <summary>A subtree is a range of this; its root is in the middle, and splits it along that entry's axis.</summary>
    private readonly int[] order;
    private readonly byte[] axisOf;

    /// <param name="members">The numbers of the places to index.</param>
    public NeighbourIndex(Hypocentre[] places, IEnumerable<int> members)
    {
        (this.places, order) = (places, [.. members]);
        axisOf = new byte[order.Length];
        Build(0, order.Length, new double[order.Length]);
    }

    /// <summary>An indexed place is its own nearest neighbour.</summary>
    public IEnumerable<(int Number, double SeparationKm)> Around(Hypocentre centre, double radiusKm)
    {
        // A subtree waits at the least distance that any of its places can have. A place waits as an empty range.
        PriorityQueue<(int From, int To), double> queue = new();
        Offer(0, order.Length, 0);
        while (queue.TryDequeue(out var range, out double leastKm) && leastKm <= radiusKm + 1e-12)
        {
            if (range.From == range.To)
            {
                yield return (order[range.From], leastKm);
                continue;
            }

            int middle = (range.From + range.To) / 2;
            var root = places[order[middle]];
            double beyondKm = centre[axisOf[middle]] - root[axisOf[middle]];
            queue.Enqueue((middle, middle), Hypocentre.SeparationKm(centre, root));
            Offer(range.From, middle, Math.Max(leastKm, beyondKm));
            Offer(middle + 1, range.To, Math.Max(leastKm, -beyondKm));
        }

        void Offer(int from, int to, double leastKm)
        {
            // The smaller subtree wins a tie, or thousands of events at one spot would all be opened first.
            if (from < to)
                queue.Enqueue((from, to), leastKm > 0 ? leastKm : double.Epsilon * (to - from));
        }
    }

    private void Build(int from, int to, double[] keys)
    {
        if (to - from < 2)
            return;
        var members = new ArraySegment<int>(order, from, to - from);
        int axis = Enumerable.Range(0, Axes).MaxBy(each => members.Max(i => places[i][each]) - members.Min(i => places[i][each]));
        for (int i = from; i < to; i++)
            keys[i] = places[order[i]][axis];
        Array.Sort(keys, order, from, to - from);

        int middle = (from + to) / 2;
        axisOf[middle] = (byte)axis;
        Build(from, middle, keys);
        Build(middle + 1, to, keys);
    }
}
