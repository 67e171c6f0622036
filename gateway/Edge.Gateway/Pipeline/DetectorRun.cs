using System.Numerics.Tensors;
using Edge.Formats.Waveforms;
using Edge.Gateway.Ingest;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Station.Acquisition;
using Edge.Station.Detection;

namespace Edge.Gateway.Pipeline;

/// <summary>The firmware's detector on one unbroken stretch of the same components, the vertical first.</summary>
internal sealed class DetectorRun
{
    /// <summary>
    /// What the usual step between samples becomes where they are not counts: fine enough, with 120 dB above it.
    /// </summary>
    private const double UsualStepCounts = 64;

    /// <summary>So that no difference of two counts overflows.</summary>
    private const double MostCounts = 1 << 29;

    private readonly Detector detector;
    private readonly ChannelId[] channels;
    private readonly double[] offsets;
    private readonly double rateHz;
    private readonly double? gain;
    private readonly int[] conversions = new int[Scales.Block * Conversion.Width];
    private TimeWindow taken;

    /// <param name="typical">Samples from which to tell the size of the unit.</param>
    public DetectorRun(Trace[] components, Trace typical)
    {
        (rateHz, gain) = (components[0].RateHz, GainFor(typical));
        channels = [.. components.Select(component => component.Channel)];
        offsets = [.. components.Select(component => component.Samples.Span[0])];
        detector = new Detector(rateHz, channels.Length, new DetectionSettings());
    }

    /// <summary>20 to 1,000 samples a second, with room for a rate that was measured.</summary>
    public static bool CanRunAt(double rateHz) => rateHz is >= 19.5 and <= 1010;

    public bool IsContinuedBy(Trace[] components) =>
        components.Select(component => component.Channel).SequenceEqual(channels)
        && new Coverage(taken, rateHz).IsContinuedBy(new Coverage(components[0].Window, components[0].RateHz))
        && (gain is not null || GainFor(components[0]) is null);

    public List<Pick> Take(Trace[] components)
    {
        var lead = components[0];
        List<Pick> picks = [];
        for (int end = 0; end < lead.Length;)
        {
            end = Feed(components, end);
            while (detector.IsReadDue)
            {
                if (detector.Read())
                    picks.Add(PickAt(lead.TimeOf(end - 1 - detector.Latest.SamplesAgo)));
            }
        }

        taken = lead.Window;
        return picks;
    }

    /// <summary>
    /// What the trigger holds against its ratio, block by block: 1, plus the root sum square of each band's excess.
    /// </summary>
    public Trace Ratios(Trace[] components)
    {
        double[] ratios = new double[components[0].Length / Scales.Block];
        var bands = detector.Channels.SelectMany(channel => channel.Bands).ToList();
        for (int block = 0; block < ratios.Length; block++)
        {
            Feed(components, block * Scales.Block);
            while (detector.IsReadDue)
                detector.Read();
            ratios[block] = 1 + Math.Sqrt(bands.Sum(band => band.Excess * band.Excess));
        }

        var start = components[0].TimeOf(Scales.Block);
        return components[0] with { Start = start, RateHz = rateHz / Scales.Block, Samples = ratios };
    }

    /// <summary>Null for samples that are counts already, or do not move.</summary>
    private static double? GainFor(Trace trace)
    {
        if (trace.Length == 0 || TensorPrimitives.IsIntegerAll(trace.Samples.Span))
            return null;
        double[] samples = trace.Samples.ToArray();
        double[] steps = [.. samples.Zip(samples.Skip(1), (a, b) => Math.Abs(b - a)).Where(step => step > 0).Order()];
        return steps is [] ? null : UsualStepCounts / steps[steps.Length / 2];
    }

    private static int ToCounts(double sample) =>
        double.ConvertToIntegerNative<int>(Math.Round(double.ClampNative(sample, -MostCounts, MostCounts)));

    /// <summary>Gives the detector what its block has room for, as the station's loop does. Returns the next index.</summary>
    private int Feed(Trace[] components, int first)
    {
        int count = Math.Min(detector.Room, components[0].Length - first);
        double scale = gain ?? 1;
        for (int c = 0; c < components.Length; c++)
        {
            var samples = components[c].Samples.Span.Slice(first, count);
            for (int i = 0; i < samples.Length; i++)
                conversions[i * Conversion.Width + c] = ToCounts((samples[i] - offsets[c]) * scale);
        }

        detector.Add(conversions, count);
        return first + count;
    }

    /// <summary>The detector takes a slow stream for a faster one, so its milliseconds are too short.</summary>
    private Pick PickAt(SeismicTime time)
    {
        var pick = FrameContents.ToPick(channels[0].Station, time, detector.Latest);
        return pick with { UncertaintyS = Math.Round(pick.UncertaintyS * detector.Scales.RateHz / rateHz, 3) };
    }
}
