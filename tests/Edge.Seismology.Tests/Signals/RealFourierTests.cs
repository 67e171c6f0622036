using System.Numerics;
using Edge.Seismology.Signals;
using MathNet.Numerics.IntegralTransforms;

namespace Edge.Seismology.Tests.Signals;

public sealed class RealFourierTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(1024)]
    public void It_filters_as_the_full_complex_transform_does(int length)
    {
        var random = new Random(length);
        double[] samples = [.. Enumerable.Range(0, length).Select(_ => random.NextDouble())];
        Complex[] response =
            [.. Enumerable.Range(0, length / 2 + 1).Select(_ => new Complex(random.NextDouble(), random.NextDouble()))];
        Complex[] expected = [.. samples.Select(sample => (Complex)sample)];
        Fourier.Forward(expected, FourierOptions.Matlab);
        for (int k = 0; k < length; k++)
            expected[k] *= k <= length / 2 ? response[k] : Complex.Conjugate(response[length - k]);
        Fourier.Inverse(expected, FourierOptions.Matlab);

        RealFourier.Filter(samples, response);

        Assert.All(samples.Zip(expected), pair => Assert.Equal(pair.Second.Real, pair.First, tolerance: 1e-12));
    }
}
