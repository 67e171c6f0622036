using Edge.Seismology.Velocities;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Seismology.Tests.Velocities;

public sealed class EnvelopeMatrixTests
{
    [Fact]
    public void Rows_of_any_length_are_solved_as_the_dense_matrix_is()
    {
        const int Size = 60;
        var random = new Random(1);
        var matrix = new EnvelopeMatrix([.. Enumerable.Range(0, Size).Select(row => random.Next(row + 1))]);
        double[] added = [.. Enumerable.Range(Size, Size).Select(Convert.ToDouble)], right = [.. added.Select(Math.Sin)];
        var dense = CreateMatrix.Dense<double>(Size, Size);
        for (int i = 0; i < Size; i++)
        {
            for (int j = matrix.First(i); j <= i; j++)
                dense[i, j] = dense[j, i] = matrix.Row(i)[j - matrix.First(i)] = random.NextDouble();
            dense[i, i] += added[i];
        }

        double[] solved = matrix.Cholesky(added).Solve(right);

        Assert.All(dense.Solve(CreateVector.Dense(right)).Zip(solved), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }
}
