using System.Numerics.Tensors;
using Edge.Seismology.Signals;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Templates;

/// <summary>
/// A template's correlation at each trial time of a record, summed over the channels that were live then, each at its own
/// offset (Gibbons and Ringdal 2006).
/// </summary>
/// <param name="RateHz">Of the trial times, the first of which is the start of the record.</param>
/// <param name="Channels">How many are in each sum.</param>
internal sealed record NetworkCorrelation(double RateHz, float[] Sums, float[] Channels)
{
    /// <summary>The noise is judged from every so many trial times, since neighbours say the same.</summary>
    private const int NoiseStep = 8;

    /// <param name="durationS">A whole number of seconds.</param>
    public static NetworkCorrelation Of(Template template, SearchedRecord record, double durationS) => template.Channels
        .GroupBy(channel => channel.Band)
        .OrderByDescending(band => band.Key.Octave)
        .Select(band => Of(band.Key, band, record, durationS))
        .Aggregate((faster, slower) => faster.Add(slower));

    /// <summary>
    /// A mean coefficient on a scale on which noise spreads alike whatever the number of channels. Fisher's transform undoes the
    /// bound at 1, which would keep one narrow-band channel from ever standing out.
    /// </summary>
    public static double Score(double mean, double channels) =>
        Math.Atanh(Math.Clamp(mean, -0.9999, 0.9999)) * Math.Sqrt(channels);

    /// <summary>The median absolute <see cref="Score"/>; infinite where there is nothing to judge by.</summary>
    public double NoiseScore()
    {
        List<double> scores = [];
        for (int trial = 0; trial < Sums.Length; trial += NoiseStep)
        {
            if (Channels[trial] > 0)
                scores.Add(Math.Abs(Score(MeanAt(trial), Channels[trial])));
        }

        return scores.Count > 0 ? ArrayStatistics.MedianInplace([.. scores]) : double.PositiveInfinity;
    }

    /// <summary>
    /// The peaks of the mean that are above a level at a trial time, each placed between it and its neighbours.
    /// </summary>
    public List<(int Trial, CorrelationPeak Peak)> Peaks(int first, int end, double level)
    {
        List<(int, CorrelationPeak)> peaks = [];
        for (int trial = first; trial < end; trial++)
        {
            if (MeanAt(trial) is var mean && mean > level && mean > MeanAt(trial - 1) && mean >= MeanAt(trial + 1))
                peaks.Add((trial, CrossCorrelation.PeakOf([MeanAt(trial - 1), mean, MeanAt(trial + 1)])));
        }

        return peaks;
    }

    private static NetworkCorrelation Of(
        SignalBand band, IEnumerable<TemplateChannel> channels, SearchedRecord record, double durationS)
    {
        int trials = (int)(durationS * band.RateHz);
        float[] sums = new float[trials], live = new float[trials], coefficients = new float[trials];
        foreach (var channel in channels)
        {
            foreach (var stretch in record.StretchesOf(channel))
            {
                int first = Math.Max(0, stretch.First - channel.Offset);
                int count = Math.Min(trials, stretch.End - channel.Shape.Length + 1 - channel.Offset) - first;
                if (count <= 0)
                    continue;

                stretch.Series.Correlate(channel.Shape, first + channel.Offset - stretch.First, coefficients.AsSpan(0, count));
                TensorPrimitives.Add(sums.AsSpan(first, count), coefficients.AsSpan(0, count), sums.AsSpan(first, count));
                TensorPrimitives.Add(live.AsSpan(first, count), 1, live.AsSpan(first, count));
            }
        }

        return new NetworkCorrelation(band.RateHz, sums, live);
    }

    private float MeanAt(int trial) => Channels[trial] > 0 ? Sums[trial] / Channels[trial] : 0;

    /// <summary>A correlation is as band-limited as the waves, so it can be read between its samples.</summary>
    private NetworkCorrelation Add(NetworkCorrelation slower)
    {
        double step = slower.RateHz / RateHz;
        TensorPrimitives.Add(Sums, Lanczos.Resample<float>(slower.Sums, 0, step, Sums.Length), Sums);
        for (int trial = 0; trial < Channels.Length; trial++)
            Channels[trial] += slower.Channels[(int)(trial * step)];
        return this;
    }
}
