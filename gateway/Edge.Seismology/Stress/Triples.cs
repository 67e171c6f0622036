using System.Numerics;
using System.Runtime.CompilerServices;

namespace Edge.Seismology.Stress;

/// <summary>As many three-component vectors as one vector instruction takes.</summary>
internal readonly struct Triples(Vector<float> x, Vector<float> y, Vector<float> z)
{
    public readonly Vector<float> X = x, Y = y, Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triples operator +(in Triples a, in Triples b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triples operator -(in Triples a, in Triples b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triples operator *(in Triples a, Vector<float> times) => new(a.X * times, a.Y * times, a.Z * times);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Dot(in Triples other) =>
        Vector.MultiplyAddEstimate(X, other.X, Vector.MultiplyAddEstimate(Y, other.Y, Z * other.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triples Cross(in Triples other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
