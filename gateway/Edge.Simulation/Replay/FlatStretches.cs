using System.Numerics;
using Edge.Seismology.Signals;

namespace Edge.Simulation.Replay;

/// <summary>
/// Finds the gaps that a recorder or an earlier program filled with a constant, and the times a channel was dead.
/// </summary>
internal static class FlatStretches
{
    /// <summary>A channel that holds one value so long is dead or stuck on its stop; a clipped wave moves on sooner.</summary>
    public const double DeadS = 2;

    private const int FewestZeros = 3, NoiseSamples = 16, JumpOverNoise = 5;

    /// <summary>What remains of a trace without them.</summary>
    public static List<Trace> Remove(Trace trace)
    {
        List<Trace> live = [];
        var samples = trace.Samples.Span;
        int liveFrom = 0;
        for (int first = NextThreeAlike(samples, 0), end; first < samples.Length; first = NextThreeAlike(samples, end))
        {
            end = first + FewestZeros;
            while (end < samples.Length && samples[end] == samples[first])
                end++;
            if (end - first >= DeadS * trace.RateHz || IsZeroFill(samples, first, end))
            {
                Keep(first);
                liveFrom = end;
            }
        }

        Keep(trace.Length);
        return live;

        void Keep(int end)
        {
            if (end > liveFrom)
                live.Add(trace with { Start = trace.TimeOf(liveFrom), Samples = trace.Samples[liveFrom..end] });
        }
    }

    /// <summary>Where <see cref="FewestZeros"/> equal samples next begin; the length if they do not.</summary>
    private static int NextThreeAlike(ReadOnlySpan<double> samples, int at)
    {
        for (; at + Vector<double>.Count + 2 <= samples.Length; at += Vector<double>.Count)
        {
            Vector<double> first = new(samples[at..]), second = new(samples[(at + 1)..]), third = new(samples[(at + 2)..]);
            if (Vector.AnyWhereAllBitsSet(Vector.Equals(first, second) & Vector.Equals(second, third)))
                break;
        }

        for (; at + 2 < samples.Length; at++)
        {
            if (samples[at] == samples[at + 1] && samples[at] == samples[at + 2])
                return at;
        }

        return samples.Length;
    }

    /// <summary>A few zeros are a filling if the trace jumps to or from them as it does nowhere near by.</summary>
    private static bool IsZeroFill(ReadOnlySpan<double> samples, int first, int end)
    {
        if (samples[first] != 0)
            return false;
        return first >= NoiseSamples
            ? StandsOut(samples[first - 1], samples[(first - NoiseSamples)..first])
            : end + NoiseSamples <= samples.Length && StandsOut(samples[end], samples[end..(end + NoiseSamples)]);
    }

    private static bool StandsOut(double jump, ReadOnlySpan<double> noise)
    {
        double largestStep = 0;
        for (int i = 1; i < noise.Length; i++)
            largestStep = Math.Max(largestStep, Math.Abs(noise[i] - noise[i - 1]));
        return largestStep > 0 && Math.Abs(jump) > JumpOverNoise * largestStep;
    }
}
