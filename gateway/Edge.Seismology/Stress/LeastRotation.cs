using System.Numerics;
using System.Runtime.CompilerServices;

namespace Edge.Seismology.Stress;

/// <summary>
/// The misfit of Gephart and Forsyth (1984): the least rotation, about any axis, that turns a fault and its slip into one that
/// slips along the resolved shear.
/// </summary>
/// <remarks>
/// In the frame of σ1, σ2 and σ3 the stress is T = diag(0, R, 1). A fault with normal n and null axis b fits where b·Tn = 0 and
/// its sense is right. Among rotations that is a smooth surface, whose edge is where n is a principal axis and bears no shear.
/// The nearest point of the edge is plain; those inside are reached by descent. A rotation is held as its Gibbs vector, the axis
/// times the tangent of half the angle, so the least rotation is the shortest vector and no sine is needed.
/// </remarks>
internal static class LeastRotation
{
    private const int MostDescents = 8;

    private const float Tiny = 1e-12f;

    /// <summary>
    /// The tangents of half the least rotation, with each nodal plane as the fault. Only the lesser is exact: the other may be
    /// too high.
    /// </summary>
    /// <param name="normal">In the frame of the stress, as is the slip.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (Vector<float> Listed, Vector<float> Auxiliary) Of(
        in Triples normal, in Triples slip, float r, Effort effort, Span<Descent> descents)
    {
        // Where R is 0 the surface is two sheets, on which n or b lies across σ3; where it is 1, across σ1. Their nearest points
        // are the starts.
        Triples listedNull = normal.Cross(slip), auxiliaryNull = slip.Cross(normal);
        int count = 0;
        for (int end = 0; end < effort.Ends; end++)
        {
            bool isSigma3 = end == 0 ? r < 0.5 : r >= 0.5;
            Triples axis = isSigma3 ? new(default, default, Vector<float>.One) : new(Vector<float>.One, default, default);
            var nullAcross = Across(listedNull, axis);
            descents[count++].Start(normal, listedNull, Across(normal, axis));
            descents[count++].Start(slip, auxiliaryNull, Across(slip, axis));
            descents[count++].Start(normal, listedNull, nullAcross);
            descents[count++].Start(slip, auxiliaryNull, nullAcross);
        }

        // The descents take their steps in turn, so that the processor can overlap them.
        for (int step = 0; step < effort.Steps; step++)
        {
            foreach (ref var descent in descents[..count])
                descent.Step(r, effort.Penalty, isFirst: step == 0);
        }

        Vector<float> listed = ToEdge(normal), auxiliary = ToEdge(slip);
        for (int at = 0; at < count; at += 2)
        {
            listed = Vector.MinNative(listed, descents[at].Least);
            auxiliary = Vector.MinNative(auxiliary, descents[at + 1].Least);
        }

        return (listed, auxiliary);
    }

    /// <summary>Room for <see cref="Of"/> to work in.</summary>
    public static Descent[] Workspace() => new Descent[MostDescents];

    /// <summary>The least rotation that lays a unit vector at right angles to an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triples Across(in Triples vector, in Triples axis)
    {
        var sin = vector.Dot(axis);
        var cos = Vector.SquareRoot(Vector.MaxNative(Vector<float>.One - sin * sin, new Vector<float>(1e-7f)));
        return axis.Cross(vector) * (sin / (cos * (Vector<float>.One + cos)));
    }

    /// <summary>The least rotation that lays a normal along a principal axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> ToEdge(in Triples normal)
    {
        var cos = Vector.MaxNative(Vector.Abs(normal.X), Vector.MaxNative(Vector.Abs(normal.Y), Vector.Abs(normal.Z)));
        return Vector.SquareRoot(Vector.MaxNative(Vector<float>.One - cos, default) / (Vector<float>.One + cos));
    }

    /// <param name="Ends">From how many ends of R's range descents start: the nearer, or both.</param>
    /// <param name="Penalty">
    /// Charged on the square of what is left to the surface, so that a step short of it errs on the high side. It must exceed the
    /// surface's curvature, which is great where R is near 0 or 1.
    /// </param>
    internal readonly record struct Effort(int Ends, int Steps, float Penalty)
    {
        /// <summary>Enough to compare stresses: a mean is a few hundredths of a degree too high.</summary>
        public static Effort Quick => new(1, 3, 20);

        public static Effort Exact => new(2, 10, 1000);
    }

    /// <summary>A rotation on its way to the surface, and along it towards no rotation at all.</summary>
    internal struct Descent
    {
        public Vector<float> Least;

        private Triples normal, nullAxis, turn, lastSlope;
        private Vector<float> pace;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Start(in Triples normal, in Triples nullAxis, in Triples turn)
        {
            (this.normal, this.nullAxis, this.turn) = (normal, nullAxis, turn);
            (Least, pace) = (Vector<float>.One, new Vector<float>(0.7f));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Step(float r, float penalty, bool isFirst)
        {
            var square = turn.Dot(turn);
            var half = (Vector<float>.One - square) * 0.5f;
            var n = normal * half + turn * turn.Dot(normal) + turn.Cross(normal);
            var b = nullAxis * half + turn * turn.Dot(nullAxis) + turn.Cross(nullAxis);

            // Newton's step to b·Tn = 0. That n and b are not of unit length cancels.
            var torque = new Triples((n.Y * b.Z + n.Z * b.Y) * (1 - r), -(n.Z * b.X + n.X * b.Z), (n.X * b.Y + n.Y * b.X) * r);
            var gradient = torque + torque.Cross(turn);
            var inverse = Vector<float>.One / (gradient.Dot(gradient) + new Vector<float>(Tiny));
            var excess = gradient * ((n.Y * b.Y * r + n.Z * b.Z) * (Vector<float>.One - half) * inverse);
            var landed = turn - excess;

            // On the surface this has the sign of the shear along the slip, and unlike that shear it does not fade with R.
            var sense = n.Y * n.Z * b.X - n.X * n.Z * b.Y + n.X * n.Y * b.Z;
            var length = Vector.SquareRoot(landed.Dot(landed)) + excess.Dot(excess) * penalty;
            Least = Vector.ConditionalSelect(Vector.GreaterThan(sense, default) & Vector.LessThan(length, Least), length, Least);

            // The secant of the last two slopes allows for the surface's curvature.
            var slope = turn - gradient * (turn.Dot(gradient) * inverse);
            if (!isFirst)
            {
                var before = lastSlope.Dot(lastSlope) + new Vector<float>(Tiny);
                var gain = before / Vector.MaxNative(before - lastSlope.Dot(slope), before * 0.4f);
                pace = Vector.MinNative(pace * gain, new Vector<float>(2));
            }

            turn = landed - slope * pace;
            lastSlope = slope;
        }
    }
}
