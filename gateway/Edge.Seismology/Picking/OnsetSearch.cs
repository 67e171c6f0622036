using Edge.Seismology.Time;

namespace Edge.Seismology.Picking;

/// <summary>A look for one onset near an expected time.</summary>
/// <param name="SigmaS">How far off the expected time may be.</param>
/// <param name="Bounds">Where this phase alone is at work. It holds the onset, and the noise and signal that judge it.</param>
/// <param name="SignalS">How long the phase stays strong.</param>
internal sealed record OnsetSearch(SeismicTime Expected, double SigmaS, TimeWindow Bounds, double SignalS)
{
    private const double Deviations = 3.5;
    private const double NoisePerSignal = 4;

    /// <summary>The strongest rise in energy, timed by AIC; null where the samples do not cover the expected time.</summary>
    public FoundOnset? Run(FilterBank bank)
    {
        var axis = bank.Axis;
        int signal = Math.Max(8, (int)(SignalS * axis.RateHz)), leastSide = signal / 2;
        int floor = Math.Max(0, axis.IndexAt(Bounds.Start)), ceiling = Math.Min(axis.Length, axis.IndexAt(Bounds.End));
        int expected = axis.IndexAt(Expected), reach = Math.Max(2, (int)(Deviations * SigmaS * axis.RateHz));
        int first = Math.Max(floor + leastSide, expected - reach), last = Math.Min(ceiling - leastSide, expected + reach);
        if (first > last || expected < floor || expected >= ceiling)
            return null;

        Rise RiseAt(int index) =>
            new(Math.Max(floor, index - (int)(NoisePerSignal * signal)), index, Math.Min(ceiling, index + signal));

        (Rise Rise, double Score) best = (RiseAt(first), double.NegativeInfinity);
        for (int index = first; index <= last; index += Math.Max(1, signal / 16))
        {
            double deviations = Deviations * (index - expected) / reach, penalty = 0.1 * deviations * deviations;
            var trial = RiseAt(index);
            if (trial.MayExceed(bank, best.Score + penalty) && trial.Strength(bank).Significance - penalty is var score
                && score > best.Score)
            {
                best = (trial, score);
            }
        }

        var rise = best.Rise;
        var (onset, sigmaSamples) = Aic.Split(bank, rise.Start, rise.End, rise.At - signal, (rise.At + rise.End) / 2);
        return rise.Describe(bank, onset, sigmaSamples);
    }
}
