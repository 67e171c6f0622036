using System.Numerics;
using System.Runtime.CompilerServices;

namespace Edge.Seismology.Velocities;

/// <summary>
/// A positive definite matrix that keeps each row only from its first entry to the diagonal. Its Cholesky factor fills in nothing
/// outside that envelope (Jennings 1966), so the work goes as the square of the rows' length and not the cube of their number.
/// </summary>
/// <param name="firsts">Each row's first column.</param>
internal sealed class EnvelopeMatrix(int[] firsts)
{
    private readonly double[][] rows = [.. firsts.Select((first, row) => new double[row - first + 1])];

    public int First(int row) => firsts[row];

    /// <summary>From its <see cref="First"/> column to the diagonal.</summary>
    public Span<double> Row(int row) => rows[row];

    /// <summary>The lower triangular factor of this matrix with more on its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EnvelopeMatrix Cholesky(ReadOnlySpan<double> addedToDiagonal)
    {
        var factor = new EnvelopeMatrix(firsts);
        for (int i = 0; i < rows.Length; i++)
        {
            var own = factor.Row(i);
            for (int j = firsts[i], at = 0; j < i; j++, at++)
            {
                var above = factor.Row(j);
                int shared = j - Math.Max(firsts[i], firsts[j]);
                own[at] = (rows[i][at] - Dot(own[(at - shared)..at], above[^(shared + 1)..^1])) / above[^1];
            }

            own[^1] = Math.Sqrt(rows[i][^1] + addedToDiagonal[i] - Dot(own[..^1], own[..^1]));
        }

        return factor;
    }

    /// <summary>With this as the factor L, solves L Lᵀ x = b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(ReadOnlySpan<double> b)
    {
        double[] x = [.. b];
        for (int i = 0; i < x.Length; i++)
            x[i] = (x[i] - Dot(Row(i)[..^1], x.AsSpan(firsts[i]..i))) / rows[i][^1];
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= rows[i][^1];
            for (int j = firsts[i]; j < i; j++)
                x[j] -= rows[i][j - firsts[i]] * x[i];
        }

        return x;
    }

    /// <summary>Compiling the library's would take longer than a usual array's whole solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sums = Vector<double>.Zero;
        int i = 0;
        for (; i + Vector<double>.Count <= a.Length; i += Vector<double>.Count)
            sums += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
