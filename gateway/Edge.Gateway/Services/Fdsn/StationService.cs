using Edge.Formats.Stations;
using Edge.Formats.StationXml;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Fdsn;

/// <summary>The inventory, as StationXML or text.</summary>
internal sealed class StationService(Inventory inventory, WaveformHoldings holdings) : IFdsnService
{
    /// <summary>Stands for an open start, which some clients reject.</summary>
    private static readonly SeismicTime LongAgo = SeismicTime.Parse("1900-01-01");

    private static readonly Parameter
        StartBefore = new("startbefore", "dateTime"), StartAfter = new("startafter", "dateTime"),
        EndBefore = new("endbefore", "dateTime"), EndAfter = new("endafter", "dateTime"),
        Level = Parameter.Choice("level", "station", "network", "channel", "response"),
        Format = Parameter.Choice("format", "xml", "text");

    public string Name => "station";

    public string Version => "1.1.0";

    public IReadOnlyList<string> MediaTypes => [Answer.Xml, Answer.PlainText];

    /// <summary>No station is restricted, so including those that are changes nothing.</summary>
    public IReadOnlyList<Parameter> Parameters { get; } =
    [
        .. Parameter.OfStreams, StartBefore, StartAfter, EndBefore, EndAfter, .. Region.Parameters,
        Level, Parameter.Flag("includerestricted", byDefault: true), Format, Parameter.NoData,
    ];

    public Answer? Ask(Query query, CancellationToken cancellation)
    {
        var (detail, isText) = (Enum.Parse<StationDetail>(query.Text(Level)!, ignoreCase: true), query.Text(Format) == "text");
        if (isText && detail == StationDetail.Response)
            throw Query.Bad("Text has no room for level=response.");

        var (region, recorded) = (new Region(query), new RecordedChannels(holdings));
        bool needsChannels = detail > StationDetail.Station
            || query.Selections.Any(one => !one.Locations.AreAll || !one.Channels.AreAll);
        List<Site> sites = [];
        foreach (var listed in inventory.Sites.Where(site => region.Contains(site.Position)))
        {
            cancellation.ThrowIfCancellationRequested();
            var epoch = listed.Epoch with { Start = SeismicTime.Max(listed.Epoch.Start, LongAgo) };
            var site = listed with { Station = recorded.WithNetwork(listed.Station), Epoch = epoch };
            var selections = query.Selections.Where(one => one.Names(site.Station) && Meets(one, site.Epoch)).ToList();
            if (selections.Count == 0 || (detail <= StationDetail.Station && !IsDatedAsAsked(site.Epoch, query)))
                continue;
            if (needsChannels)
                site = WithChannelsWanted(recorded.WithChannels(site), selections, query, detail);
            if (!needsChannels || site.Channels.Count > 0)
                sites.Add(site);
        }

        return sites.Count == 0 ? null
            : isText ? Answer.OfText(Answer.PlainText, text => StationTextWriter.Write(text, sites, detail))
            : Answer.OfText(Answer.Xml, text => StationXmlWriter.Write(text, sites, detail, WallClock.Now));
    }

    private static bool Meets(Selection selection, TimeWindow epoch) =>
        epoch.Start <= selection.End && epoch.End > selection.Start;

    private static bool IsDatedAsAsked(TimeWindow epoch, Query query) =>
        !(epoch.Start >= query.Time(StartBefore) || epoch.Start <= query.Time(StartAfter)
            || epoch.End >= query.Time(EndBefore) || epoch.End <= query.Time(EndAfter));

    private static Site WithChannelsWanted(Site site, List<Selection> selections, Query query, StationDetail detail) => site with
    {
        // Oriented first, as that may depend on the channels that are left out.
        Channels =
        [
            .. from channel in StationLayout.ChannelsOf(site)
               let id = new ChannelId(site.Station, channel.Location, channel.Code)
               where selections.Any(one => one.Names(id) && Meets(one, channel.Epoch))
               where detail <= StationDetail.Station || IsDatedAsAsked(channel.Epoch, query)
               select channel,
        ],
    };
}
