namespace Edge.Seismology.Signals;

/// <summary>
/// The band in which a small earthquake is seen at a station: 2 to 15 Hz, or some octaves higher where the path is short
/// and the sampling fast. There are only a few bands, so that neighbouring events nearly always get the same one.
/// </summary>
internal readonly record struct SignalBand(int Octave)
{
    public const int HighestOctave = 3;

    /// <summary>The sample rate that is enough to hold the band.</summary>
    public double RateHz => 50 << Octave;

    public double LowHz => 2 << Octave;

    public double HighHz => 15 << Octave;

    /// <summary>How far off an automatic pick may be. The high bands hold sharp pulses, which are picked more closely.</summary>
    public double PickErrorS => Octave < 2 ? 0.5 : 0.25;

    /// <summary>How far the end of a recording disturbs what is filtered.</summary>
    public double SettlingS => 1 / LowHz;

    /// <summary>Keeps well under the sensor's anti-alias filter, and to waves that survive the path: 60 cycles in S-P.</summary>
    public static SignalBand For(double sensorRateHz, double sMinusPS)
    {
        var band = new SignalBand(HighestOctave);
        while (band.Octave > 0 && (band.HighHz > sensorRateHz / 8 || band.HighHz * sMinusPS > 60))
            band = new SignalBand(band.Octave - 1);
        return band;
    }

    public double[] Filter(ReadOnlySpan<double> samples, double rateHz) => Butterworth.BandPass(samples, rateHz, LowHz, HighHz);

    /// <summary>So that no delay depends on the band or on the sensor's rate.</summary>
    public double[] FilterWithoutDelay(ReadOnlySpan<double> samples, double rateHz) =>
        Butterworth.BandPassWithoutDelay(samples, rateHz, LowHz, HighHz);

    public Trace FilterWithoutDelay(Trace trace) => trace with { Samples = FilterWithoutDelay(trace.Samples.Span, trace.RateHz) };
}
