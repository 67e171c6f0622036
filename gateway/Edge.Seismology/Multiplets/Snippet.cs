using System.Numerics.Tensors;
using Edge.Seismology.Signals;

namespace Edge.Seismology.Multiplets;

/// <summary>One component's band-passed waveform.</summary>
/// <param name="Component">The last letter of the channel code, which outlasts a change of digitiser.</param>
/// <param name="PeakCounts">What a sample of 1 stands for.</param>
/// <param name="Samples">At the band's rate. Half precision lets a swarm of thousands stay in memory.</param>
internal sealed record Snippet(char Component, float PeakCounts, Half[] Samples)
{
    public static Snippet Of(char component, ReadOnlySpan<float> counts)
    {
        float peak = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude(counts)), float.Epsilon);
        var samples = new Half[counts.Length];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = (Half)(counts[i] / peak);
        return new Snippet(component, peak, samples);
    }

    public float[] Counts()
    {
        float[] counts = new float[Samples.Length];
        TensorPrimitives.ConvertToSingle(Samples, counts);
        TensorPrimitives.Multiply(counts, PeakCounts, counts);
        return counts;
    }

    /// <summary>Filtered by a second band as well as its own, at the rate of the lower one.</summary>
    public Snippet Through(SignalBand own, SignalBand other)
    {
        double[] filtered = other.FilterWithoutDelay([.. Samples.Select(sample => (double)sample * PeakCounts)], own.RateHz);
        int step = 1 << Math.Max(0, own.Octave - other.Octave);
        return Of(Component, [.. filtered.Where((_, index) => index % step == 0).Select(value => (float)value)]);
    }
}
