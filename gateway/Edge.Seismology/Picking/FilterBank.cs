using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Picking;

/// <summary>Some components' energy in one frequency band, summed from the start so that any mean is one subtraction.</summary>
internal sealed class BandEnergy(double lowHz, double highHz, double[] running)
{
    public double LowHz => lowHz;

    public double WidthHz => highHz - lowHz;

    /// <summary>The sum of the squares before each index.</summary>
    public ReadOnlySpan<double> Running => running;

    public double Mean(int first, int end) => (running[end] - running[first]) / (end - first);
}

/// <summary>
/// Components split into overlapping bands. An onset shows in whichever band the site's noise leaves free, so no band need
/// be chosen for the array or the size of the event.
/// </summary>
internal sealed class FilterBank
{
    private static readonly double[] LowCornersHz = [1.5, 3, 6, 12, 24, 48, 96];

    /// <param name="components">Of one rate, and all with samples in some common window.</param>
    public FilterBank(IReadOnlyList<Trace> components)
    {
        var common = new TimeWindow(components.Max(trace => trace.Start), components.Min(trace => trace.End));
        Trace[] cut = [.. components.Select(trace => trace.Slice(common))];
        Axis = cut.MinBy(trace => trace.Length)!;
        Components = cut.Length;
        double[] filtered = new double[Axis.Length];
        Bands = [.. LowCornersHz.Where(lowHz => lowHz < 0.25 * Axis.RateHz).Select(lowHz => Measure(cut, lowHz, filtered))];
    }

    /// <summary>Turns indices into times and back.</summary>
    public Trace Axis { get; }

    public int Components { get; }

    public BandEnergy[] Bands { get; }

    private BandEnergy Measure(Trace[] components, double lowHz, double[] filtered)
    {
        double highHz = Math.Min(3 * lowHz, 0.5 * Axis.RateHz);
        double[] running = new double[Axis.Length + 1];
        foreach (var component in components)
        {
            Butterworth.BandPass(component.Samples.Span[..Axis.Length], filtered, Axis.RateHz, lowHz, highHz);
            double sum = 0;
            for (int i = 0; i < filtered.Length; i++)
                running[i + 1] += sum += filtered[i] * filtered[i];
        }

        return new BandEnergy(lowHz, highHz, running);
    }
}
