using System.Numerics;
using System.Numerics.Tensors;
using Edge.Seismology.Instruments;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Magnitudes;

/// <summary>Turns counts into the record of a Wood-Anderson seismograph, in mm.</summary>
internal sealed class WoodAnderson
{
    public const double Magnification = 2080;

    private const double PeriodS = 0.8, Damping = 0.7;

    /// <summary>Slower channels miss the band in which the instrument is flat.</summary>
    private const double SlowestRateHz = 20;

    /// <summary>What the sensor passes more weakly than this share of its best is not restored.</summary>
    private const double WaterLevel = 1e-3;

    /// <summary>The shares of the Nyquist frequency between which the record fades out, as the anti-alias filter does.</summary>
    private const double FadeFrom = 0.8, FadeTo = 0.95;

    /// <summary>A Wood-Anderson passes under 2 % of what lies below.</summary>
    private const double LowCutHz = 0.15;

    private const double MarginS = 3;

    // A response with long FIR stages costs far more to evaluate than a record does to transform.
    private readonly Dictionary<(InstrumentResponse, double RateHz, int Length), Complex[]> filters = [];

    /// <summary>
    /// A bare sensitivity will do for sensors that are flat wherever a Wood-Anderson is sensitive: accelerometers, and
    /// seismometers of SEED's broad bands. A short-period sensor has its corner in that very range.
    /// </summary>
    public static bool CanSimulate(ChannelEpoch channel, double rateHz) =>
        rateHz >= SlowestRateHz
        && channel.Response is { IsToGroundMotion: true } response
        && (!response.IsSensitivityOnly
            || (SensedBy(response), channel.Code) is
                (GroundMotion.Acceleration, _) or (GroundMotion.Velocity, ['B' or 'H' or 'C' or 'F', 'H' or 'L', _]));

    public Trace Record(Trace counts, InstrumentResponse response)
    {
        int margin = Math.Min(counts.Length - 1, (int)(MarginS * counts.RateHz));
        double[] padded = Mirrored(counts.Samples.Span, margin);
        int length = padded.Length;
        if (!filters.TryGetValue((response, counts.RateHz, length), out var filter))
            filters[(response, counts.RateHz, length)] = filter = Filter(response, counts.RateHz, length);
        RealFourier.Filter(padded, filter);

        // The low cut again, backwards, undoes its delay. Done in the transform, it would let the record's end ring back.
        var record = padded.AsSpan(margin, counts.Length);
        record.Reverse();
        double[] millimetres = Butterworth.BandPass(record, counts.RateHz, LowCutHz, highHz: double.PositiveInfinity);
        Array.Reverse(millimetres);
        return counts with { Samples = millimetres };
    }

    private static GroundMotion SensedBy(InstrumentResponse response) => GroundUnit.Parse(response.InputUnits)!.Value.Motion;

    /// <summary>The taper falls on mirror images of the ends, so that the samples themselves can all be measured.</summary>
    private static double[] Mirrored(ReadOnlySpan<double> samples, int margin)
    {
        double[] padded = new double[BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, samples.Length + 2 * margin))];
        TensorPrimitives.Subtract(samples, TensorPrimitives.Sum(samples) / samples.Length, padded.AsSpan(margin));
        int last = margin + samples.Length - 1;
        for (int i = 1; i <= margin; i++)
        {
            double taper = Fade((double)i / margin);
            (padded[margin - i], padded[last + i]) = (taper * padded[margin + i], taper * padded[last - i]);
        }

        return padded;
    }

    /// <summary>Millimetres for each count, at the frequencies of a transform up to the Nyquist frequency.</summary>
    private static Complex[] Filter(InstrumentResponse response, double rateHz, int length)
    {
        var sensed = SensedBy(response);
        Complex[] sensor = [0, .. Enumerable.Range(1, length / 2).Select(k => response.At(k * rateHz / length, sensed))];
        double floor = WaterLevel * sensor.Max(value => value.Magnitude);
        var filter = new Complex[sensor.Length];
        for (int k = 1; k < filter.Length; k++)
        {
            var s = new Complex(0, Math.Tau * k * rateHz / length);
            var pendulum = HighPass(s, 1 / PeriodS, Damping) / Complex.Pow(s, (int)sensed);
            var inverse = Complex.Conjugate(sensor[k]) / (Math.Pow(sensor[k].Magnitude, 2) + floor * floor);
            var band = HighPass(s, LowCutHz, Math.Sqrt(0.5)) * Fade((2.0 * k / length - FadeFrom) / (FadeTo - FadeFrom));
            filter[k] = 1000 * Magnification * pendulum * inverse * band;
        }

        return filter;
    }

    private static Complex HighPass(Complex s, double cornerHz, double damping) =>
        s * s / (s * s + 2 * damping * Math.Tau * cornerHz * s + Math.Pow(Math.Tau * cornerHz, 2));

    /// <summary>From 1 at 0 to 0 at 1.</summary>
    private static double Fade(double share) => 0.5 + 0.5 * double.CosPi(Math.Clamp(share, 0, 1));
}
