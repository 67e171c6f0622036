using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Templates;

/// <summary>An unbroken stretch of one channel, filtered and sampled as a template is.</summary>
/// <param name="First">Its first sample, counted from the start of the record.</param>
internal sealed record Stretch(char Component, int First, SearchedSeries Series)
{
    public int End => First + Series.Samples.Length;
}

/// <summary>
/// A window of the continuous data, prepared once for all templates. Gaps and dead channels leave no stretch, and a stretch
/// stops short of a gap by the time that the filter takes to settle.
/// </summary>
internal sealed class SearchedRecord(IWaveformSource waveforms, TimeWindow window)
{
    private readonly Dictionary<(StationId, SignalBand), List<Stretch>> prepared = [];

    public TimeWindow Window => window;

    public IEnumerable<Stretch> StretchesOf(TemplateChannel channel)
    {
        if (!prepared.TryGetValue((channel.Station, channel.Band), out var stretches))
            prepared[(channel.Station, channel.Band)] = stretches = Prepare(channel.Station, channel.Band);
        return stretches.Where(stretch => stretch.Component == channel.Component);
    }

    /// <summary>Of the best sensor; where it has nothing at all, of the next.</summary>
    private List<Stretch> Prepare(StationId station, SignalBand band)
    {
        var read = waveforms.Read(station, TimeWindow.Around(window.Start, band.SettlingS, window.DurationS + band.SettlingS));
        var sensor = SensorRecord.In(read).FirstOrDefault(sensor => sensor.RateHz >= band.HighHz);
        return
        [
            .. from trace in sensor?.Traces ?? []
               let first = (int)Math.Ceiling((trace.Start - window.Start + band.SettlingS) * band.RateHz)
               let count = (int)((trace.End - window.Start - band.SettlingS) * band.RateHz) - first
               where count > 0
               let start = window.Start.AddSeconds(first / band.RateHz)
               let samples = Lanczos.Resample(band.FilterWithoutDelay(trace), start, band.RateHz, count)
               select new Stretch(SensorRecord.ComponentOf(trace), first, new SearchedSeries(samples)),
        ];
    }
}
