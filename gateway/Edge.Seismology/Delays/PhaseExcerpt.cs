using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Delays;

/// <summary>The waveform around one phase of one event at one station, in one band.</summary>
/// <param name="Onset">The time of sample <see cref="Before"/>.</param>
/// <param name="ClearS">How long after the onset the next phase comes.</param>
internal sealed record PhaseExcerpt(
    Phase Phase, SignalBand Band, SeismicTime Onset, double ClearS, IReadOnlyDictionary<char, float[]> Components)
{
    /// <summary>In samples, which are 10 ms in the lowest band and half as long in each higher one.</summary>
    public const int Before = 70, After = 160;

    /// <summary>Twice what the band needs, which keeps the error of the fit between samples under a hundredth of one.</summary>
    public double RateHz => RateOf(Band);

    /// <summary>P and S in the station's band and in the next lower, so that two events nearly always share one.</summary>
    public static List<PhaseExcerpt> Cut(StationTiming timing, IEnumerable<Trace> traces) => SensorRecord.In(traces)
        .Select(sensor => Cut(timing, sensor).Where(excerpt => excerpt.Components.Count > 0).ToList())
        .FirstOrDefault(excerpts => excerpts.Count > 0, []);

    /// <summary>What <see cref="Cut(StationTiming, IEnumerable{Trace})"/> needs, with time for the filter to settle.</summary>
    public static TimeWindow Needed(StationTiming timing) => TimeWindow.Around(timing.P, 3, timing.SMinusPS + 4);

    private static double RateOf(SignalBand band) => 2 * band.RateHz;

    private static IEnumerable<PhaseExcerpt> Cut(StationTiming timing, SensorRecord sensor)
    {
        int highest = SignalBand.For(sensor.RateHz, timing.SMinusPS).Octave;
        for (int octave = highest; octave >= Math.Max(0, highest - 1); octave--)
        {
            var band = new SignalBand(octave);
            var channels = sensor.Traces.Where(trace => trace.RateHz >= band.HighHz)
                .Select(trace => (Raw: trace, Filtered: band.FilterWithoutDelay(trace))).ToList();
            yield return Of(Phase.P, timing.P, timing.SMinusPS);
            yield return Of(Phase.S, timing.P.AddSeconds(timing.SMinusPS), double.PositiveInfinity);

            PhaseExcerpt Of(Phase phase, SeismicTime onset, double clearS)
            {
                var window = TimeWindow.Around(onset, Before / RateOf(band), After / RateOf(band));
                var settled = TimeWindow.Around(window.Start, band.SettlingS, window.DurationS + band.SettlingS);
                var sound = channels.FindAll(
                    each => each.Raw.Window.Contains(settled) && !Clipping.SpoilsShape(each.Raw.Slice(window).Samples.Span));

                // P is clearest on the vertical and S on the horizontals, but either will do without the other.
                var clearest = sound.FindAll(each => each.Raw.Channel.IsVertical == (phase == Phase.P));
                var components = (clearest.Count > 0 ? clearest : sound).DistinctBy(each => SensorRecord.ComponentOf(each.Raw));
                return new PhaseExcerpt(phase, band, onset, clearS, components.ToDictionary(
                    each => SensorRecord.ComponentOf(each.Raw),
                    each => Lanczos.Resample(each.Filtered, window.Start, RateOf(band), Before + After)));
            }
        }
    }
}
