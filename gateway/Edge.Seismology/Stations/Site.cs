using Edge.Seismology.Geometry;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Stations;

/// <summary>Where a station's sensor stood, and how it was wired, during one epoch.</summary>
/// <param name="ElevationM">The sensor's height above sea level; negative on the sea floor or deep in a borehole.</param>
public sealed record Site(StationId Station, GeoPoint Position, double ElevationM)
{
    /// <summary>True where positive vertical counts mean that the ground moved down.</summary>
    public bool Reversed { get; init; }

    /// <summary>Of the first horizontal, N or 1, where a table gives it. The second is 90° clockwise of it.</summary>
    internal double? AzimuthDeg { get; init; }

    /// <summary>When this held; by default always.</summary>
    public TimeWindow Epoch { get; init; } = TimeWindow.Always;

    /// <summary>Those that the metadata list for any part of the epoch; often none.</summary>
    internal ValueList<ChannelEpoch> Channels { get; init; } = [];

    /// <summary>
    /// Another code that the epoch's data may bear, such as the station's name before it was renamed; or empty.
    /// </summary>
    internal string RecordedAs { get; init; } = "";

    internal double DepthKm => -ElevationM / 1000;

    /// <summary>True where a table reports a reversal that the channels' dips and gains do not.</summary>
    internal bool IsReversedByTable => Reversed && !Channels.Any(channel => channel.IsReversed);

    /// <summary>
    /// A channel as it was at some time, <see cref="Oriented"/>. If none is listed under its codes, the only one that differs
    /// just in its location code, in the short-period band S or E, or in what its vertical is called, will do.
    /// </summary>
    internal ChannelEpoch Describe(ChannelId id, SeismicTime time)
    {
        var current = Channels.Where(channel => channel.Epoch.Contains(time));
        var alike = current.Where(channel => channel.Code == id.Code).ToList();
        if (alike.Count == 0 && id.Code is [('S' or 'E') and var speed, _, _])
            alike.AddRange(current.Where(channel => channel.Code == (speed == 'S' ? "E" : "S") + id.Code[1..]));
        if (alike.Count == 0 && id.Code is [var band, var sensor, 'Z'])
            alike.AddRange(current.Where(channel => channel.IsVertical && channel.Code.AsSpan().StartsWith([band, sensor])));
        return Oriented(
            alike.Where(channel => channel.Location == id.Location).MaxBy(channel => channel.Epoch.Start)
            ?? (alike is [var only] ? only : new ChannelEpoch(id.Location, id.Code) { Epoch = Epoch }));
    }

    /// <summary>
    /// The channel with its true direction: as the stations table has it, or else as listed, or last by the letters Z, N and E.
    /// </summary>
    internal ChannelEpoch Oriented(ChannelEpoch channel)
    {
        if (channel.IsVertical)
        {
            double dipDeg = channel.DipDeg is { } listed and not 0
                ? IsReversedByTable ? -listed : listed
                : Reversed && !channel.HasNegativeGain ? 90 : -90;
            return channel with { DipDeg = dipDeg, AzimuthDeg = channel.AzimuthDeg ?? 0 };
        }

        double? fromFirstDeg = channel.Code switch { [.., 'N' or '1'] => 0, [.., 'E' or '2'] => 90, _ => null };
        double? azimuthDeg = (AzimuthDeg + fromFirstDeg) % 360
            ?? channel.AzimuthDeg
            ?? (channel.Code is [.., 'N' or 'E'] ? fromFirstDeg : null);
        return channel with { AzimuthDeg = azimuthDeg, DipDeg = channel.DipDeg ?? (azimuthDeg is null ? null : 0) };
    }
}
