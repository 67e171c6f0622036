using Edge.Simulation.Replay;
using static Edge.Tests.Support.Recordings;

namespace Edge.Simulation.Tests.Replay;

/// <summary>These go a vector at a time, so every length and place within one is tried.</summary>
public class LevelsTests
{
    [Fact]
    public void Levels_are_those_of_their_definition()
    {
        for (int length = 1; length < 40; length++)
        {
            double[] samples = Noise(length, seed: length);
            double[] steps = [0, .. samples.Zip(samples.Skip(1), (a, b) => Math.Abs(b - a))];
            var expected = new Levels(length, samples.Min(), samples.Max(), true, steps.Max(), steps.Sum(step => step * step));

            Assert.Equal(expected, Levels.Of(samples));
            Assert.All(Enumerable.Range(0, length), at =>
                Assert.False(Levels.Of([.. samples[..at], 0.5, .. samples[(at + 1)..]]).AreWhole));
        }
    }

    [Fact]
    public void Three_zeros_are_found_wherever_they_fill_a_gap()
    {
        for (int at = 0; at <= 57; at++)
        {
            double[] samples = Array.ConvertAll(Noise(60), count => count + 1e4);
            samples.AsSpan(at, 3).Clear();

            Assert.Equal(samples.Where(count => count != 0), FlatStretches.Remove(At(0, samples)).SelectMany(Samples));
        }

        static double[] Samples(Seismology.Signals.Trace trace) => trace.Samples.ToArray();
    }
}
