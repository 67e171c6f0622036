using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Server;

/// <summary>What a client asks of the stations that fit one pattern.</summary>
internal sealed record Subscription(string StationPattern)
{
    public IReadOnlyList<Selector> Selectors { get; init; } = [];

    /// <summary>Null until a command says.</summary>
    public Reach? Reach { get; init; }

    public bool Names(StationId station) => Wildcards.Match(StationPattern, Spelling.StationId(station));

    public bool Selects(ChannelId channel) =>
        (Selectors.All(selector => selector.Excludes)
            || Selectors.Any(selector => !selector.Excludes && selector.Matches(channel)))
        && !Selectors.Any(selector => selector.Excludes && selector.Matches(channel));
}

/// <summary>Which of a channel's packets are wanted.</summary>
/// <param name="FromSequence">The first packet to take from the ring; 0 for whichever is oldest.</param>
internal sealed record Reach(long FromSequence, TimeWindow Window)
{
    /// <summary>What the archive has of the window comes first.</summary>
    public bool ReadsArchive { get; init; }

    /// <summary>It ends with the packets that are there already.</summary>
    public bool IsDialUp { get; init; }
}
