using Edge.Formats.Bulletins;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Hash;
using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats.Conversion;

/// <summary>All that some files hold, whatever their formats.</summary>
internal sealed record Contents
{
    public Bulletin Bulletin { get; init; } = new([]);

    public IReadOnlyList<Site> Sites { get; init; } = [];

    /// <summary>Those that a file gives apart from any station's place.</summary>
    public IReadOnlyList<StationChannel> Channels { get; init; } = [];

    /// <summary>Where the samples are, which are read only when they are written.</summary>
    public IReadOnlyList<Extent> Extents { get; init; } = [];

    public VelocityModel? Model { get; init; }

    /// <summary>Those that a list gives apart from any station's place.</summary>
    public IReadOnlyList<Reversal> Reversals { get; init; } = [];

    public IEnumerable<StationId> StationsRead => Bulletin.AllPicks.Select(listed => listed.Pick.Station)
        .Concat(Bulletin.Events.SelectMany(e => e.Polarities, (_, polarity) => polarity.Station));

    public Parts Parts =>
        If(Parts.Origins, Bulletin.Events.Any(e => e.Origin is not null))
        | If(Parts.Magnitudes, Bulletin.Events.Any(e => e.Magnitude is not null))
        | If(Parts.Picks, Bulletin.Events.Any(e => e.Picks.Count > 0))
        | If(Parts.PicksOfNoEvent, Bulletin.LoosePicks.Count > 0)
        | If(Parts.Polarities, Bulletin.Events.Any(e => e.FirstMotions.Any()))
        | If(Parts.Mechanisms, Bulletin.Events.Any(e => e.Mechanisms.Count > 0))
        | If(Parts.EventIds, Bulletin.Events.Where((e, index) => e.Id != $"{index + 1}").Any())
        | If(Parts.NetworkCodes, StationsRead.Concat(Sites.Select(site => site.Station)).Any(station => station.Network != ""))
        | If(Parts.Stations, Sites.Count > 0)
        | If(Parts.Reversals, Reversals.Count > 0 || Sites.Any(site => site.Reversed))
        | If(Parts.Channels, Channels.Count > 0 || Sites.Any(site => site.Channels.Count > 0))
        | If(Parts.ResponseStages, Sites.SelectMany(site => site.Channels).Any(channel => channel.Response?.Stages.Count > 0))
        | If(Parts.SensorAzimuths, Sites.Any(site => site.AzimuthDeg is not null))
        | If(Parts.FormerCodes, Sites.Any(site => site.RecordedAs != ""))
        | If(Parts.Waveforms, Extents.Count > 0)
        | If(Parts.Velocities, Model is not null);

    /// <summary>Adds another file's. Events of one id become one event, so that a table of picks finds its origins.</summary>
    public Contents Join(Contents other, string path) => new()
    {
        Bulletin = new Bulletin(
        [
            .. Bulletin.Events.Concat(other.Bulletin.Events).GroupBy(e => e.Id)
                .Select(same => same.Aggregate((first, next) => Join(first, next, path))),
        ])
        {
            LoosePicks = [.. Bulletin.LoosePicks, .. other.Bulletin.LoosePicks],
        },
        Sites = other.Sites.IntersectBy(Sites.Select(site => site.Station), site => site.Station).FirstOrDefault() is { } twice
            ? throw new InputException(path, $"station {twice.Station} is in an earlier file as well")
            : [.. Sites, .. other.Sites],
        Model = Model is not null && other.Model is not null
            ? throw new InputException(path, "an earlier file has a velocity model as well; give one")
            : Model ?? other.Model,
        Reversals = [.. Reversals, .. other.Reversals],
        Channels = [.. Channels, .. other.Channels],
        Extents = [.. Extents, .. other.Extents],
    };

    private static Parts If(Parts part, bool isHeld) => isHeld ? part : Parts.None;

    private static ListedEvent Join(ListedEvent first, ListedEvent next, string path)
    {
        string? doubled = first.Origin is not null && next.Origin is not null ? "an origin"
            : first.Picks.Count > 0 && next.Picks.Count > 0 ? "picks"
            : null;

        // The zone, the review and the origin before a relocation go with the origin, whichever file has it.
        var located = first.Origin is null && next.Origin is not null ? next : first;
        return doubled is not null
            ? throw new InputException(path, $"the event {Cell.Quote(first.Id)} is given {doubled} twice")
            : located with
            {
                Magnitude = first.Magnitude ?? next.Magnitude,
                OtherMagnitudes = (first.Magnitude is null ? next : first).OtherMagnitudes,
                Picks = [.. first.Picks, .. next.Picks],
                Polarities = [.. first.Polarities, .. next.Polarities],
                Mechanisms = [.. first.Mechanisms, .. next.Mechanisms],
                Multiplet = first.Multiplet ?? next.Multiplet,
            };
    }
}
