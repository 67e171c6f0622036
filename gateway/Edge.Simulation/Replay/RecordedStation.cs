using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;

namespace Edge.Simulation.Replay;

/// <summary>One station's part in a replay: its takes, and the scales that turn their samples into counts.</summary>
internal sealed class RecordedStation
{
    private const int FewestCounts = 8;

    private readonly WaveformLibrary library;
    private readonly Dictionary<string, double> scaleByInstrument;

    public RecordedStation(
        StationId id, IEnumerable<ChannelId> channels, WaveformLibrary library, SampleRoom room, Action<string> warn)
    {
        (Id, this.library) = (id, library);
        Takes = new TakePlanner([.. channels.SelectMany(channel => Survey(channel, room, warn))]).Plan();

        // An instrument's components and events keep their relative sizes. Another instrument may be in quite another unit.
        List<Stretch> used = [.. Takes.SelectMany(take => take.Components).Distinct()];
        scaleByInstrument = used.GroupBy(stretch => stretch.Component.Instrument)
            .ToDictionary(instrument => instrument.Key, instrument => Levels.Of(instrument).Scale);

        if (Takes.Count == 0)
            warn($"{id} is left out: it has no usable vertical channel");
        var verticals = Takes.Select(take => take.Vertical).DistinctBy(vertical => vertical.Channel);
        foreach (var vertical in verticals.Where(vertical => vertical.Component.IsNumbered))
            warn($"{vertical.Channel} is taken to be the vertical; its first motions are right only if it points up");
        foreach (var stretch in used.Where(IsLostInRounding).DistinctBy(stretch => stretch.Channel))
            warn($"{stretch.Channel} from {stretch.Window.Start} is lost beside the station's peak; do the units differ?");
    }

    public StationId Id { get; }

    public IReadOnlyList<Take> Takes { get; }

    public IEnumerable<(SeismicTime Start, Func<SampleRoom, SampleRun> Read)> Runs() =>
        Takes.SelectMany(take => take.Runs(library, Id, ScaleOf(take.Vertical)));

    public ChannelEpoch AsReplayed(ChannelEpoch channel) =>
        Component.Parse(channel.Code) is { } component
            && scaleByInstrument.GetValueOrDefault(component.Instrument, 1) is not 1 and var scale
            ? channel with { Response = channel.Response?.Amplified(scale) }
            : channel;

    private List<Stretch> Survey(ChannelId channel, SampleRoom room, Action<string> warn)
    {
        if (Component.Parse(channel.Code) is not { } component)
            return [];

        var stretches = Stretch.Survey(library, channel, component, room);
        var coverage = library.CoverageOf(channel);
        double recordedS = coverage.Where(span => span.RateHz >= Stretch.SlowestRateHz).Sum(span => span.Window.DurationS);
        double flatS = recordedS - stretches.Sum(stretch => stretch.Window.DurationS);
        if (coverage.FirstOrDefault(span => span.RateHz < Stretch.SlowestRateHz) is { RateHz: > 0 } slow)
            warn($"{channel} is left out at {slow.RateHz:0.###} sps, which is too slow for local earthquakes");
        if (flatS >= 1)
            warn($"{channel} is constant or not a number for {flatS:0} of its {recordedS:0} s, which count as gaps");
        return stretches;
    }

    private double ScaleOf(Stretch stretch) => scaleByInstrument[stretch.Component.Instrument];

    private bool IsLostInRounding(Stretch stretch) =>
        (stretch.Levels.Max - stretch.Levels.Min) * ScaleOf(stretch) < FewestCounts
        && !(stretch.Levels.AreWhole && ScaleOf(stretch) >= 1);
}
