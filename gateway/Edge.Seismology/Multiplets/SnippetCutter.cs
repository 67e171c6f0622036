using System.Numerics.Tensors;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Multiplets;

/// <summary>Chooses a station's window and band, and cuts the channels that are fit to be correlated.</summary>
internal static class SnippetCutter
{
    private const double NoiseS = 3, LeastNoiseS = 0.5;

    /// <summary>After P, in samples at the band's rate. Fewer would let unrelated wavelets match by chance.</summary>
    private const int ShortestSamples = 150, LongestSamples = 600;

    /// <summary>What must be left of a window that a gap or the end of the recording cuts short.</summary>
    private const int FewestSamples = 125;

    /// <summary>Of RMS amplitudes. Two copies of one waveform this weak correlate at 0.75.</summary>
    private const double LeastSignalToNoise = 2;

    /// <summary>Null if no channel is of use.</summary>
    public static StationSignature? Cut(StationTiming timing, IWaveformSource waveforms)
    {
        // The lowest band has the widest window; a second more lets the backward filter settle.
        var widest = WindowOf(timing, new SignalBand(0));
        return SensorRecord.In(waveforms.Read(timing.Station, TimeWindow.Around(widest.Start, NoiseS, widest.DurationS + 1)))
            .Select(sensor => Cut(timing, sensor))
            .FirstOrDefault(signature => signature.Snippets.Count > 0);
    }

    private static StationSignature Cut(StationTiming timing, SensorRecord sensor)
    {
        var band = SignalBand.For(sensor.RateHz, timing.SMinusPS);
        var window = WindowOf(timing, band);
        var snippets = sensor.Traces.Select(trace => Cut(trace, window, band)).OfType<Snippet>().DistinctBy(cut => cut.Component);
        return new StationSignature(timing.Station, window.Start, band, [.. snippets]);
    }

    private static TimeWindow WindowOf(StationTiming timing, SignalBand band) => TimeWindow.Around(
        timing.P,
        band.PickErrorS,
        Math.Clamp(2 * timing.SMinusPS + 1 / band.LowHz, ShortestSamples / band.RateHz, LongestSamples / band.RateHz));

    private static Snippet? Cut(Trace trace, TimeWindow window, SignalBand band)
    {
        window = window with { End = SeismicTime.Min(window.End, trace.End.AddSeconds(-band.SettlingS)) };
        int count = (int)Math.Round(window.DurationS * band.RateHz);
        if (trace.RateHz < band.HighHz || window.Start - trace.Start < LeastNoiseS || count < FewestSamples)
            return null;
        if (Clipping.SpoilsShape(trace.Slice(window).Samples.Span))
            return null;

        var filtered = band.FilterWithoutDelay(trace);
        double noise = RobustRms(filtered.Slice(TimeWindow.Around(window.Start, NoiseS, 0)));
        return Rms(filtered.Slice(window)) > LeastSignalToNoise * noise
            ? Snippet.Of(SensorRecord.ComponentOf(trace), Lanczos.Resample(filtered, window.Start, band.RateHz, count))
            : null;
    }

    private static double Rms(Trace trace) => TensorPrimitives.Norm(trace.Samples.Span) / Math.Sqrt(trace.Length);

    /// <summary>From the median amplitude, as if Gaussian, so that a brief earlier event does not count as noise.</summary>
    private static double RobustRms(Trace trace) => 1.4826 * trace.Samples.ToArray().Select(Math.Abs).Median();
}
