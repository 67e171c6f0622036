using System.Numerics;
using System.Runtime.CompilerServices;
using Edge.Seismology.Mechanisms;
using static Edge.Seismology.Stress.LeastRotation;

namespace Edge.Seismology.Stress;

/// <summary>A set of mechanisms, laid out to be measured against many stresses. For one thread.</summary>
internal sealed class Misfits
{
    /// <summary>Four times the scatter of misfits under a poor stress.</summary>
    private const double ScatterDeg = 4 * 12;

    private readonly (Triples Normal, Triples Slip, Vector<float> Share)[] blocks;

    /// <summary>After each block: the weight so far, and how far the mean so far may be from the whole's.</summary>
    private readonly (double Share, double DoubtDeg)[] progress;

    private readonly int[] order;
    private readonly Descent[] workspace = Workspace();

    public Misfits(IReadOnlyList<WeightedMechanism> mechanisms)
    {
        // In shuffled order the first mechanisms are a fair sample of them all.
        order = [.. Enumerable.Range(0, mechanisms.Count)];
        new Random(1).Shuffle(order);
        double[] shares = WeightedMechanism.Shares(mechanisms);
        blocks =
        [
            .. from block in order.Chunk(Vector<float>.Count)
               select (
                   Pack([.. block.Select(at => mechanisms[at].Source.Normal)]),
                   Pack([.. block.Select(at => mechanisms[at].Source.Slip)]),
                   Pack(block.Select(at => shares[at]))),
        ];

        progress = new (double, double)[blocks.Length];
        double seen = 0, seenSquares = 0, squares = shares.Sum(share => share * share);
        foreach (var (at, (_, _, share)) in blocks.Index())
        {
            (seen, seenSquares) = (seen + Vector.Sum(share), seenSquares + Vector.Dot(share, share));
            double variance = seenSquares * Math.Pow(1 / seen - 1, 2) + Math.Abs(squares - seenSquares);
            progress[at] = (seen, ScatterDeg * Math.Sqrt(variance));
        }
    }

    /// <summary>F: the weighted mean of the least rotations, each for the nodal plane that needs less.</summary>
    /// <param name="hopelessDeg">Once a sample shows F to be well above this, the sample's mean is given.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MeanDeg(StressState stress, Effort effort, double hopelessDeg = double.PositiveInfinity)
    {
        var frame = new Frame(stress);
        double sumDeg = 0;
        for (int at = 0; at < blocks.Length; at++)
        {
            ref readonly var block = ref blocks[at];
            var (listed, auxiliary) = Of(frame.Take(block.Normal), frame.Take(block.Slip), (float)stress.R, effort, workspace);
            sumDeg += Vector.Dot(Degrees(Vector.MinNative(listed, auxiliary)), block.Share);
            if (sumDeg > (hopelessDeg + progress[at].DoubtDeg) * progress[at].Share)
                return sumDeg / progress[at].Share;
        }

        return sumDeg;
    }

    /// <summary>Each mechanism's least rotation, and whether it is the auxiliary plane that needs no more.</summary>
    public (double Deg, bool IsAuxiliary)[] Each(StressState stress)
    {
        var frame = new Frame(stress);
        var each = new (double, bool)[order.Length];
        foreach (var ((normal, slip, _), places) in blocks.Zip(order.Chunk(Vector<float>.Count)))
        {
            var (listed, auxiliary) = Of(frame.Take(normal), frame.Take(slip), (float)stress.R, Effort.Exact, workspace);
            foreach (var (lane, at) in places.Index())
                each[at] = (Degrees(Vector.Min(listed, auxiliary))[lane], auxiliary[lane] < listed[lane]);
        }

        return each;
    }

    /// <summary>Twice the arc tangent by a Padé approximant, good to 0.001° up to the greatest misfit there is, 54.7°.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Degrees(Vector<float> tangent)
    {
        var square = tangent * tangent;
        return tangent * (360 / float.Pi) * (new Vector<float>(945) + square * (new Vector<float>(735) + square * 64))
            / (new Vector<float>(945) + square * (new Vector<float>(1050) + square * 225));
    }

    private static Triples Pack(Direction[] directions) => new(
        Pack(directions.Select(each => each.North)),
        Pack(directions.Select(each => each.East)),
        Pack(directions.Select(each => each.Down)));

    private static Vector<float> Pack(IEnumerable<double> values)
    {
        float[] lanes = new float[Vector<float>.Count];
        foreach (var (lane, value) in values.Index())
            lanes[lane] = (float)value;
        return new Vector<float>(lanes);
    }

    /// <summary>The principal axes of a stress, in every lane.</summary>
    private readonly struct Frame(StressState stress)
    {
        private readonly Triples first = Spread(stress.Sigma1), second = Spread(stress.Sigma2), third = Spread(stress.Sigma3);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Triples Take(in Triples vector) => new(vector.Dot(first), vector.Dot(second), vector.Dot(third));

        private static Triples Spread(Direction axis) =>
            new(new((float)axis.North), new((float)axis.East), new((float)axis.Down));
    }
}
