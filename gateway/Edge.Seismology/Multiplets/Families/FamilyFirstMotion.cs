using System.Numerics.Tensors;
using Edge.Seismology.Events;
using Edge.Seismology.Picking;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Multiplets.Families;

/// <summary>A family's first motion at a station: its members' vote, or where none has a polarity, that of their stack.</summary>
/// <param name="Ups">With <paramref name="Downs"/>, the members' own readings.</param>
internal readonly record struct FamilyFirstMotion(Polarity Polarity, int Ups, int Downs)
{
    private const int MostStacked = 20;

    /// <summary>In the noise's RMS: a swing that is read, and one ahead of it that would leave the reading in doubt.</summary>
    private const double Clear = 5, Doubtful = 3;

    /// <param name="isReversed">Whether rising counts mean that the ground moved down.</param>
    public static FamilyFirstMotion Of(StationStack station, IWaveformSource waveforms, bool isReversed)
    {
        Pick[] picks = [.. station.Members.Select(member => station.PickOf(member, Phase.P)).OfType<Pick>()];
        int ups = picks.Count(pick => pick.Polarity == Polarity.Up), downs = picks.Count(pick => pick.Polarity == Polarity.Down);
        int sign = ups + downs > 0
            ? Math.Sign(picks.Sum(pick => (int)pick.Polarity * (pick.PolarityConfidence - 0.5)))
            : (isReversed ? -1 : 1) * FirstSwing(station, waveforms);
        return new FamilyFirstMotion((Polarity)sign, ups, downs);
    }

    private static int FirstSwing(StationStack station, IWaveformSource waveforms)
    {
        var band = station.Stack.Band;
        var p = station.Stack.Start.AddSeconds(band.PickErrorS);
        if (CausalStack(station, TimeWindow.Around(p, 4 * band.SettlingS, 2 * band.SettlingS), waveforms) is not { } stack)
            return 0;

        int early = stack.IndexAt(p.AddSeconds(-0.6 * band.SettlingS)), late = stack.IndexAt(p.AddSeconds(0.6 * band.SettlingS));
        int onset = Aic.Split(new FilterBank([stack]), early / 2, (late + stack.Length) / 2, early, late).Index;
        int first = onset - (int)(0.1 * band.SettlingS * stack.RateHz), end = onset + (int)(0.2 * band.SettlingS * stack.RateHz);
        var samples = stack.Samples.Span;
        double noise = TensorPrimitives.Norm(samples[(first / 2)..first]) / Math.Sqrt(first - first / 2);

        int sign = 0;
        foreach (double sample in samples[first..end])
        {
            if (Math.Abs(sample) <= Doubtful * noise)
                continue;
            if (sign == -Math.Sign(sample))
                return 0;
            sign = Math.Sign(sample);
            if (Math.Abs(sample) > Clear * noise)
                return sign;
        }

        return 0;
    }

    /// <summary>The family's own stack will not do: its filter, having no delay, rings ahead of the onset.</summary>
    private static Trace? CausalStack(StationStack station, TimeWindow window, IWaveformSource waveforms)
    {
        var band = station.Stack.Band;
        double rateHz = 2 * band.RateHz;
        double[] sum = new double[(int)(window.DurationS * rateHz)];
        ChannelId? channel = null;
        foreach (var member in station.Members.OrderByDescending(member => member.Match.Coefficient).Take(MostStacked))
        {
            var own = TimeWindow.Around(window.Start.AddSeconds(member.Match.DelayS), 0, window.DurationS);
            var read = waveforms.Read(
                member.Own.Station, TimeWindow.Around(own.Start, band.SettlingS, own.DurationS + band.SettlingS));
            var traces = SensorRecord.In(read).SelectMany(sensor => sensor.Traces);
            if (traces.FirstOrDefault(trace => trace.Channel.IsVertical && trace.Window.Contains(own)) is not { } vertical)
                continue;

            double[] filtered = Butterworth.BandPass(vertical.Samples.Span, vertical.RateHz, band.LowHz / 2, 1.5 * band.HighHz);
            double first = (own.Start - vertical.Start) * vertical.RateHz, step = vertical.RateHz / rateHz;
            double[] aligned =
                [.. Enumerable.Range(0, sum.Length).Select(i => Resampler.ValueAt(filtered, first + i * step, step))];
            TensorPrimitives.MultiplyAdd(aligned, 1 / TensorPrimitives.Norm<double>(aligned), sum, sum);
            channel = vertical.Channel;
        }

        return channel is { } id ? new Trace(id, window.Start, rateHz, sum) : null;
    }
}
