using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Edge.Seismology.Events;

namespace Edge.Seismology.Location;

/// <summary>
/// A symmetric positive 4 × 4 matrix over a hypocentre's unknowns. It lives on the stack, since association builds
/// millions of them.
/// </summary>
[InlineArray(Size * Size)]
internal struct NormalMatrix
{
    private const int Size = Hypocentre.Unknowns;

    private double element;

    public readonly double At(int row, int column) => this[row * Size + column];

    public void AddToDiagonal(int index, double value) => this[index * Size + index] += value;

    public void AddToDiagonal(double value)
    {
        for (int index = 0; index < Size; index++)
            AddToDiagonal(index, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddOuterProduct(Hypocentre vector, double weight)
    {
        var v = Vector256.Create(vector.EastKm, vector.NorthKm, vector.DepthKm, vector.TimeS);
        var rows = MemoryMarshal.Cast<double, Vector256<double>>((Span<double>)this);
        rows[0] += weight * vector.EastKm * v;
        rows[1] += weight * vector.NorthKm * v;
        rows[2] += weight * vector.DepthKm * v;
        rows[3] += weight * vector.TimeS * v;
    }

    public readonly NormalMatrix Scaled(double factor)
    {
        var scaled = this;
        foreach (ref double value in scaled)
            value *= factor;
        return scaled;
    }

    public readonly Hypocentre Times(Hypocentre v) => new(RowTimes(0, v), RowTimes(1, v), RowTimes(2, v), RowTimes(3, v));

    /// <summary>vᵀ M v.</summary>
    public readonly double QuadraticForm(Hypocentre v) =>
        v.EastKm * RowTimes(0, v) + v.NorthKm * RowTimes(1, v) + v.DepthKm * RowTimes(2, v) + v.TimeS * RowTimes(3, v);

    /// <summary>By Gauss-Jordan elimination; a positive matrix needs no pivoting.</summary>
    public readonly NormalMatrix Inverse()
    {
        var m = this;
        for (int k = 0; k < Size; k++)
        {
            double pivot = 1 / m[k * Size + k];
            m[k * Size + k] = 1;
            for (int j = 0; j < Size; j++)
                m[k * Size + j] *= pivot;
            for (int i = 0; i < Size; i++)
            {
                if (i == k)
                    continue;
                double multiple = m[i * Size + k];
                m[i * Size + k] = 0;
                for (int j = 0; j < Size; j++)
                    m[i * Size + j] -= multiple * m[k * Size + j];
            }
        }

        return m;
    }

    /// <summary>The lower triangle L for which L Lᵀ is this matrix.</summary>
    public readonly NormalMatrix Cholesky()
    {
        NormalMatrix root = default;
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = At(i, j);
                for (int k = 0; k < j; k++)
                    rest -= root.At(i, k) * root.At(j, k);
                root[i * Size + j] = i == j ? Math.Sqrt(Math.Max(1e-18, rest)) : rest / root.At(j, j);
            }
        }

        return root;
    }

    /// <summary>Of a covariance: its part in space.</summary>
    public readonly ErrorEllipsoid ToEllipsoid() => new(At(0, 0), At(1, 1), At(2, 2), At(0, 1), At(0, 2), At(1, 2));

    private readonly double RowTimes(int row, Hypocentre v) =>
        At(row, 0) * v.EastKm + At(row, 1) * v.NorthKm + At(row, 2) * v.DepthKm + At(row, 3) * v.TimeS;
}
