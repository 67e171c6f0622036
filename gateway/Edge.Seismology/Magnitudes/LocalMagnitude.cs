using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Magnitudes;

/// <summary>An event's ML: the median over the stations that located it.</summary>
/// <param name="lacksResponse">Told of a station whose samples are there, but have no response that will do.</param>
internal sealed class LocalMagnitude(
    Inventory inventory, IWaveformSource waveforms, MagnitudeSettings settings, Action<StationId> lacksResponse)
{
    /// <summary>
    /// The ground never moves this much less one way than another; such a channel hears only its neighbour's wires.
    /// </summary>
    private const double DeadShare = 0.1;

    private readonly WoodAnderson seismograph = new();

    public Magnitude? Measure(Origin origin, Neighbours neighbours)
    {
        List<double> values = [];
        foreach (var timing in NetworkMagnitude.Sample(StationTiming.Of(origin with { Arrivals = [.. origin.UsedArrivals] })))
        {
            if (inventory.Find(timing.Station, timing.P) is { } site
                && AmplitudeWindows.For(timing, neighbours.NextOnset(site), neighbours.IsEarlierSDue(site, timing.P)) is { } read
                && AmplitudeMm(site, read) is { } amplitudeMm)
            {
                double value = settings.DistanceLaw.Magnitude(amplitudeMm, DistanceLaw.PathKm(origin, site));
                values.Add(value + settings.CorrectionOf(site.Station).Ml);
            }
        }

        return NetworkMagnitude.Of(Magnitude.Local, values);
    }

    /// <summary>
    /// The geometric mean over the horizontals of the first instrument that gives one, seismometers before accelerometers.
    /// A vertical is read only at a station with no horizontals to read.
    /// </summary>
    public double? AmplitudeMm(Site site, AmplitudeWindows windows)
    {
        Recording[] recorded = site.Channels.Count == 0 ? [] :
        [
            .. waveforms.Read(site.Station, windows.Wanted)
                .Select(trace => new Recording(trace, site.Describe(trace.Channel, windows.Signal.Start))),
        ];
        var usable = Array.FindAll(recorded, one => WoodAnderson.CanSimulate(one.Channel, one.Counts.RateHz));
        if (usable.Length == 0 && (recorded.Length > 0 || site.Channels.Count == 0))
            lacksResponse(site.Station);

        bool hasHorizontals = usable.Any(one => !one.Channel.IsVertical);
        return usable
            .Where(one => one.Channel.IsVertical != hasHorizontals && one.Counts.Window.Contains(windows.Needed.Start))
            .Where(one => one.Counts.IndexAt(windows.Needed.End) <= one.Counts.Length)
            .GroupBy(one => (one.Counts.Channel.Location, Code: one.Counts.Channel.Code[..^1], one.Counts.RateHz))
            .OrderBy(instrument => instrument.Key.Code is [_, 'N'])
            .ThenByDescending(instrument => instrument.Key.RateHz)
            .Select(instrument => AmplitudeMm([.. instrument], windows))
            .FirstOrDefault(amplitudeMm => amplitudeMm is not null);
    }

    /// <summary>Where one component clips, the other is the weaker by selection, so neither is used.</summary>
    private double? AmplitudeMm(Recording[] components, AmplitudeWindows windows)
    {
        if (components.Any(one => Clipping.SpoilsAmplitude(one.Counts.Slice(windows.Signal).Samples.Span)))
            return null;
        double[] peaksMm =
            [.. components.Select(one => windows.Peak(seismograph.Record(one.Counts, one.Channel.Response!))).OfType<double>()];
        return peaksMm.Length == 0 ? null : Math.Exp(peaksMm.Where(peak => peak >= DeadShare * peaksMm.Max()).Average(Math.Log));
    }

    private sealed record Recording(Trace Counts, ChannelEpoch Channel);
}
