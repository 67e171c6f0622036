using System.Runtime.CompilerServices;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>One link as an equation: its weight times the first ray's change of time less the second's.</summary>
internal record struct Row(int FirstRay, int SecondRay, float Weight);

/// <summary>A pair, with its events' places among the cluster's members and its first link's among the rows.</summary>
internal readonly record struct RowBlock(EventPair Pair, int First, int Second, int Start);

/// <summary>
/// A cluster's double-difference equations. The matrix is never stored: it is the product of the rays' gradients and the
/// rows' differences of rays, so a row costs two numbers and not eight.
/// </summary>
internal sealed class Equations
{
    private readonly float[] weighted;

    // Kept, since the collector lets large arrays pile up to several times the live ones.
    private readonly double[] byRay, zeros, rayWeights;

    public Equations(Cluster cluster, (Offset Place, double DepthKm)[] sensors, RayTracer tracer)
    {
        int rows = 0;
        Blocks = new RowBlock[cluster.Pairs.Count];
        foreach (var (number, pair) in cluster.Pairs.Index())
        {
            Blocks[number] = new(pair, cluster.Members.BinarySearch(pair.First), cluster.Members.BinarySearch(pair.Second), rows);
            rows += pair.Links.Length;
        }

        (Rows, ResidualsS, weighted) = (new Row[rows], new float[rows], new float[rows]);
        var (starts, targets) = NumberRays(cluster.Members.Length, sensors.Length);
        Rays = new Rays(starts, targets, sensors, tracer);
        (byRay, zeros, rayWeights) = (new double[Rays.Count], new double[Rays.Count], new double[Rays.Count]);
    }

    public Rays Rays { get; }

    public RowBlock[] Blocks { get; }

    public Row[] Rows { get; }

    /// <summary>The double differences: observed less predicted, not weighted.</summary>
    public float[] ResidualsS { get; }

    public int Unknowns => Hypocentre.Unknowns * Rays.EventCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Linearise(Hypocentre[] sources)
    {
        double[] arrivalsS = byRay;
        Rays.Arrive(sources, arrivalsS);
        int row = 0;
        foreach (var block in Blocks)
        {
            foreach (var link in block.Pair.Links)
            {
                ResidualsS[row] = (float)(link.DifferenceS - (arrivalsS[Rows[row].FirstRay] - arrivalsS[Rows[row].SecondRay]));
                row++;
            }
        }
    }

    /// <summary>The right-hand side. Each call overwrites the last one's.</summary>
    public float[] WeightedResiduals()
    {
        for (int row = 0; row < weighted.Length; row++)
            weighted[row] = Rows[row].Weight * ResidualsS[row];
        return weighted;
    }

    /// <summary>For each ray, the sum of its rows' squared weights. Each call overwrites the last one's.</summary>
    public double[] RayWeights()
    {
        double[] sums = rayWeights;
        Array.Clear(sums);
        foreach (var (first, second, weight) in Rows)
        {
            sums[first] += weight * weight;
            sums[second] += weight * weight;
        }

        return sums;
    }

    /// <summary>Aᵀ times the weighted residuals: the way in which the data pull each unknown.</summary>
    public double[] Pull()
    {
        double[] unknowns = new double[Unknowns];
        Sweep(zeros, WeightedResiduals(), keep: 1, byRay);
        Rays.Gather(byRay, unknowns);
        return unknowns;
    }

    /// <summary>
    /// Both of LSQR's products in one pass over the rows, from rays to rows and back: u becomes D t + keep · u, and
    /// <paramref name="gathered"/> becomes Dᵀ u.
    /// </summary>
    /// <returns>The length of the new u.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Sweep(double[] perRay, float[] u, float keep, double[] gathered)
    {
        Array.Clear(gathered);
        double squares = 0;
        var rows = Rows;
        for (int i = 0; i < rows.Length; i++)
        {
            int first = rows[i].FirstRay, second = rows[i].SecondRay;
            float weight = rows[i].Weight, value = weight * (float)(perRay[first] - perRay[second]) + keep * u[i];
            double back = weight * value;
            u[i] = value;
            squares += value * value;
            gathered[first] += back;
            gathered[second] -= back;
        }

        return Math.Sqrt(squares);
    }

    /// <summary>
    /// Gives each event a run of rays, one for each sensor and phase of its links, and points the rows at them.
    /// </summary>
    private (int[] Starts, SensorPhase[] Targets) NumberRays(int members, int sensors)
    {
        var numbers = Enumerable.Range(0, Blocks.Length);
        var (asFirst, asSecond) = (numbers.ToLookup(i => Blocks[i].First), numbers.ToLookup(i => Blocks[i].Second));
        int[] starts = new int[members + 1], latestRay = new int[2 * sensors];
        Array.Fill(latestRay, -1);
        List<SensorPhase> targets = [];
        for (int member = 0; member < members; member++)
        {
            foreach (var block in asFirst[member].Concat(asSecond[member]).Select(i => Blocks[i]))
            {
                int row = block.Start;
                foreach (var link in block.Pair.Links)
                {
                    ref int ray = ref latestRay[link.At.Number];
                    if (ray < starts[member])
                    {
                        ray = targets.Count;
                        targets.Add(link.At);
                    }

                    Rows[row] = block.First == member ? Rows[row] with { FirstRay = ray } : Rows[row] with { SecondRay = ray };
                    row++;
                }
            }

            starts[member + 1] = targets.Count;
        }

        return (starts, [.. targets]);
    }
}
