using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;

namespace Edge.Simulation.Replay;

/// <summary>A span through which a virtual station runs on one set of components, without a restart.</summary>
/// <param name="Components">The vertical first; each covers the window.</param>
internal sealed record Take(TimeWindow Window, IReadOnlyList<Stretch> Components)
{
    public const double SlowestStationHz = 50, FastestStationHz = 1000;

    private const double LongestRunS = 60;

    public Stretch Vertical => Components[0];

    /// <summary>The recorded rate, or the nearest whole multiple or fraction of it that a station can run at.</summary>
    public double RateHz => Vertical.RateHz < SlowestStationHz
        ? Vertical.RateHz * Math.Ceiling(SlowestStationHz / Vertical.RateHz)
        : Vertical.RateHz / Math.Ceiling(Vertical.RateHz / FastestStationHz);

    /// <summary>The runs, at the times of the vertical's samples. Each is read only when it is asked for.</summary>
    public IEnumerable<(SeismicTime Start, Func<SampleRoom, SampleRun> Read)> Runs(
        WaveformLibrary library, StationId station, double scale)
    {
        // Whatever its recorded name, the rest of the system knows the vertical by its Z.
        ChannelId[] channels =
        [
            .. Components.Select((stretch, i) => stretch.Component.Instrument + (i == 0 ? 'Z' : stretch.Component.Orientation))
                .Select(code => new ChannelId(station, Vertical.Channel.Location, code)),
        ];
        long first = IndexAt(Window.Start);
        var next = Vertical.Window.Start.AddSeconds(first / RateHz);
        for (long left = IndexAt(Window.End) - first; left > 0;)
        {
            var (start, length) = (next, (int)Math.Min(left, LongestRunS * RateHz));
            yield return (start, room => new SampleRun(
                channels, start, RateHz,
                [.. Components.Select(stretch => Counts(library, room, stretch, start, length, scale))]));
            next = start.AddSeconds(length / RateHz);
            left -= length;
        }
    }

    private long IndexAt(SeismicTime time) => (long)Math.Round((time - Vertical.Window.Start) * RateHz);

    /// <summary>
    /// Samples are found by their times, so a drifting clock costs a repeated or a skipped sample, not a growing error.
    /// </summary>
    private int[] Counts(WaveformLibrary library, SampleRoom room, Stretch stretch, SeismicTime start, int length, double scale)
    {
        double step = Vertical.RateHz / RateHz, intervalS = 1 / stretch.RateHz;
        double marginS = (Resampler.Reach + 1) * Math.Max(intervalS, 1 / RateHz);
        var window = new TimeWindow(
            SeismicTime.Max(start.AddSeconds(-marginS), stretch.Window.Start.AddSeconds(-intervalS / 2)),
            SeismicTime.Min(start.AddSeconds(length / RateHz + marginS), stretch.Window.End.AddSeconds(-intervalS / 2)));
        room.Clear();
        var traces = library.Read(stretch.Channel, window, room);

        int[] counts = new int[length];
        int filled = 0;
        for (int t = 0; t < traces.Count; t++)
        {
            var samples = traces[t].Samples.Span;
            double firstIndex = (start - traces[t].Start) * traces[t].RateHz, indexStep = traces[t].RateHz / RateHz;
            double end = t + 1 < traces.Count ? Math.Min(length, (traces[t + 1].Start - start - intervalS / 2) * RateHz) : length;
            if (step == 1 && indexStep == 1)
            {
                // Most recordings are played sample for sample.
                int from = Resampler.Nearest(firstIndex + filled);
                int count = Math.Min((int)Math.Ceiling(end) - filled, samples.Length - from);
                if (from >= 0 && count > 0)
                {
                    Round(samples.Slice(from, count), scale, counts.AsSpan(filled, count));
                    filled += count;
                }
            }

            for (; filled < end; filled++)
                counts[filled] = (int)Math.Round(scale * Resampler.ValueAt(samples, firstIndex + filled * indexStep, step));
        }

        return counts;
    }

    private static void Round(ReadOnlySpan<double> samples, double scale, Span<int> counts)
    {
        for (int i = 0; i < samples.Length; i++)
            counts[i] = double.ConvertToIntegerNative<int>(Math.Round(scale * samples[i]));
    }
}
