using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Edge.Seismology.Location;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>
/// AᵀA for the weights as they stand, as a 4 × 4 block for each event and each pair. Its size does not depend on how many
/// links a pair has, which repays building it where there are many right-hand sides, or many steps over many rows.
/// </summary>
internal sealed class NormalEquations
{
    private const int Size = Hypocentre.Unknowns, MostSteps = 2000;

    private readonly Equations equations;
    private readonly Block[] diagonal;
    private readonly (int First, int Second, Block Block)[] couplings;

    public NormalEquations(Equations equations)
    {
        this.equations = equations;
        (diagonal, couplings) = (new Block[equations.Rays.EventCount], new (int, int, Block)[equations.Blocks.Length]);
        Renew();
    }

    /// <summary>For new weights and rays, in the same memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NormalEquations Renew()
    {
        Array.Clear(diagonal);
        for (int i = 0; i < couplings.Length; i++)
        {
            var (pair, first, second, start) = equations.Blocks[i];
            couplings[i] = (first, second, default);
            foreach (var (firstRay, secondRay, weight) in equations.Rows.AsSpan(start, pair.Links.Length))
            {
                var (a, b) = (weight * equations.Rays.Gradient(firstRay), -weight * equations.Rays.Gradient(secondRay));
                diagonal[first].AddProduct(a, a);
                diagonal[second].AddProduct(b, b);
                couplings[i].Block.AddProduct(a, b);
            }
        }

        return this;
    }

    public double[,] ToDense()
    {
        double[,] dense = new double[Size * diagonal.Length, Size * diagonal.Length];
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                for (int member = 0; member < diagonal.Length; member++)
                    dense[Size * member + row, Size * member + column] = diagonal[member].Row(row)[column];
                foreach (var (first, second, block) in couplings)
                {
                    dense[Size * first + row, Size * second + column] += block.Row(row)[column];
                    dense[Size * second + column, Size * first + row] += block.Row(row)[column];
                }
            }
        }

        return dense;
    }

    /// <summary>What <see cref="Lsqr"/> would give, by conjugate gradients. Threads may call it together.</summary>
    /// <param name="right">Aᵀ times the weighted residuals.</param>
    public double[] Solve(double[] right, double[] scales, double damping, double tolerance, CancellationToken stop)
    {
        int size = right.Length;
        double[] x = new double[size], rest = new double[size], scaled = new double[size], image = new double[size];
        Multiply(right, scales, rest);
        double[] direction = [.. rest];
        double squares = SumOfSquares<double>(rest), goal = tolerance * tolerance * squares;
        for (int step = 0; step < MostSteps && squares > goal; step++)
        {
            stop.ThrowIfCancellationRequested();
            Multiply(direction, scales, scaled);
            Times(scaled, image);
            Multiply(image, scales, image);
            MultiplyAdd(direction, damping * damping, image, image);

            double length = squares / Dot<double>(direction, image), before = squares;
            MultiplyAdd(direction, length, x, x);
            MultiplyAdd(image, -length, rest, rest);
            squares = SumOfSquares<double>(rest);
            MultiplyAdd(direction, squares / before, rest, direction);
        }

        Multiply(x, scales, x);
        return x;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Times(double[] vector, double[] product)
    {
        var x = MemoryMarshal.Cast<double, Vector256<double>>(vector);
        var y = MemoryMarshal.Cast<double, Vector256<double>>(product.AsSpan());
        for (int member = 0; member < y.Length; member++)
            y[member] = diagonal[member].TransposeTimes(x[member]);
        foreach (ref readonly var coupling in couplings.AsSpan())
        {
            y[coupling.First] += coupling.Block.Times(x[coupling.Second]);
            y[coupling.Second] += coupling.Block.TransposeTimes(x[coupling.First]);
        }
    }

    private struct Block
    {
        private Vector256<double> east, north, down, time;

        public readonly Vector256<double> Row(int row) => row switch { 0 => east, 1 => north, 2 => down, _ => time };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProduct(Vector256<double> a, Vector256<double> b) =>
            (east, north, down, time) = (east + a[0] * b, north + a[1] * b, down + a[2] * b, time + a[3] * b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<double> Times(Vector256<double> v) =>
            Vector256.Create(Vector256.Dot(east, v), Vector256.Dot(north, v), Vector256.Dot(down, v), Vector256.Dot(time, v));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<double> TransposeTimes(Vector256<double> v) =>
            v[0] * east + v[1] * north + v[2] * down + v[3] * time;
    }
}
