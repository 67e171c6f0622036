using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Fdsn;

/// <summary>Waveforms, cut to the sample, as miniSEED.</summary>
internal sealed class DataselectService(WaveformHoldings holdings) : IFdsnService
{
    private const string MiniSeed = "application/vnd.fdsn.mseed";

    private static readonly Parameter
        Quality = Parameter.Choice("quality", "B", "D", "R", "Q", "M"),
        MinimumLength = new("minimumlength", "double", Default: "0"), LongestOnly = Parameter.Flag("longestonly");

    public string Name => "dataselect";

    public string Version => "1.1.0";

    public IReadOnlyList<string> MediaTypes => [MiniSeed];

    public IReadOnlyList<Parameter> Parameters { get; } =
    [
        .. Parameter.OfStreams.Select(parameter => parameter with { IsRequired = parameter.Type == "dateTime" }),
        Quality, MinimumLength, LongestOnly, Parameter.Choice("format", "miniseed"), Parameter.NoData,
    ];

    public Answer? Ask(Query query, CancellationToken cancellation)
    {
        var selections = query.Selections;
        if (selections.Any(selection => WaveformHoldings.IsTooLong(new TimeWindow(selection.Start, selection.End))))
            throw Query.TooLarge($"A window may span {WaveformHoldings.MostDays} days.");

        // All that the gateway archives is of quality D.
        var (leastS, isLongestOnly) = (query.Number(MinimumLength, least: 0)!.Value, query.Flag(LongestOnly));
        if (query.Text(Quality) is not ("B" or "D"))
            return null;

        var whole = new TimeWindow(selections.Min(one => one.Start), selections.Max(one => one.Window.End));
        var wanted =
            from channel in holdings.In(whole, station => selections.Any(one => one.Names(station)))
            group channel by channel.Id.Station into station
            let own = selections.Where(one => one.Names(station.Key)).ToList()
            from channel in station
            from selection in own
            where selection.Names(channel.Id)
            select (Channel: channel, selection.Window);
        var traces = wanted.SelectMany(one =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Read(one.Channel, one.Window, leastS, isLongestOnly);
        });
        return !traces.Any() ? null : new Answer(MiniSeed, async (body, abandoned) =>
        {
            foreach (var trace in traces)
                await body.WriteAsync(Packet.Pack(trace).SelectMany(packet => packet.Record).ToArray(), abandoned);
        });
    }

    private static IEnumerable<Trace> Read(HeldChannel channel, TimeWindow window, double leastS, bool isLongestOnly)
    {
        var pieces = channel.Read(window);
        if (leastS == 0 && !isLongestOnly)
            return pieces;

        var segments = Segments(pieces).Where(segment => segment.DurationS >= leastS)
            .OrderByDescending(segment => segment.DurationS);
        var kept = new WindowSet();
        foreach (var segment in segments.Take(isLongestOnly ? 1 : int.MaxValue))
            kept.Add(segment);
        return pieces.Where(piece => kept.Contains(piece.TimeOf(0.5)));
    }

    private static List<TimeWindow> Segments(IEnumerable<Trace> pieces)
    {
        List<TimeWindow> segments = [];
        foreach (var piece in pieces)
        {
            if (segments is [.., var last] && TraceMerger.IsOnTime(piece.Start, last.End, piece.RateHz))
                segments[^1] = last with { End = piece.End };
            else
                segments.Add(piece.Window);
        }

        return segments;
    }
}
