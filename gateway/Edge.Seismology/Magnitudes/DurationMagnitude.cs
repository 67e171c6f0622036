using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Magnitudes;

/// <summary>An event's Md: the median over the stations that located it.</summary>
internal static class DurationMagnitude
{
    private const double NoiseS = 30, LongestCodaS = 300;

    /// <summary>Keeps the next event out even if its pick is late.</summary>
    private const double GuardS = 0.2;

    /// <summary>Null where no station shows a coda above its noise.</summary>
    /// <param name="available">No sample outside it is read.</param>
    /// <param name="nextOnset">When a later event first reaches a station, if one does.</param>
    /// <param name="correction">What is added to a station's value.</param>
    public static Magnitude? Measure(
        Origin origin, IWaveformSource waveforms, DurationMagnitudeLaw law, TimeWindow available,
        Func<StationId, SeismicTime?>? nextOnset = null, Func<StationId, double>? correction = null)
    {
        var distancesKm = origin.UsedArrivals.ToLookup(arrival => arrival.Pick.Station, arrival => arrival.DistanceKm);
        List<double> values = [];
        var timings = StationTiming.Of(origin).Where(timing => distancesKm.Contains(timing.Station));
        foreach (var timing in NetworkMagnitude.Sample(timings))
        {
            var wanted = TimeWindow.Around(timing.P, NoiseS, LongestCodaS);
            var end = SeismicTime.Min(available.End, nextOnset?.Invoke(timing.Station)?.AddSeconds(-GuardS) ?? wanted.End);
            var window = new TimeWindow(SeismicTime.Max(wanted.Start, available.Start), SeismicTime.Min(wanted.End, end));
            if (window.Contains(timing.P) && DurationS(timing, waveforms.Read(timing.Station, window)) is { } durationS)
            {
                double value = law.Magnitude(durationS, distancesKm[timing.Station].First(), origin.DepthKm);
                values.Add(value + (correction?.Invoke(timing.Station) ?? 0));
            }
        }

        return NetworkMagnitude.Of(Magnitude.Duration, values);
    }

    /// <summary>Durations are read on the vertical; another channel stands in where that shows nothing.</summary>
    private static double? DurationS(StationTiming timing, IEnumerable<Trace> traces) => traces
        .Where(trace => !trace.Channel.IsPressure)
        .OrderByDescending(trace => trace.Channel.IsVertical)
        .Select(trace => CodaEnvelope.Of(trace, timing) is { } envelope ? CodaDuration.Seconds(envelope) : null)
        .FirstOrDefault(durationS => durationS is not null);
}
