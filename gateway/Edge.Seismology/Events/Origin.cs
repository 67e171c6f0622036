using System.Text.Json.Serialization;
using Edge.Seismology.Geometry;
using Edge.Seismology.Time;

namespace Edge.Seismology.Events;

/// <summary>What fixed an origin's depth.</summary>
public enum DepthControl
{
    /// <summary>The readings.</summary>
    Free,

    /// <summary>The fit is best at the ground or at the deepest depth allowed, and was held there.</summary>
    AtLimit,

    /// <summary>The readings say little about it.</summary>
    Unresolved,
}

/// <summary>What an origin was worked out from.</summary>
internal enum OriginMethod
{
    /// <summary>Arrival times at three stations or more.</summary>
    Network,

    /// <summary>One station's S-P time and P polarisation.</summary>
    OneStation,

    /// <summary>Those of two stations, and the time between them.</summary>
    TwoStations,

    /// <summary>Differences of travel time from those of its neighbours.</summary>
    DoubleDifference,

    /// <summary>Arrival times of many events, solved together with station delays.</summary>
    JointHypocentres,

    /// <summary>Its waveforms' likeness to another event's, whose hypocentre it has.</summary>
    Template,
}

/// <summary>When and where an earthquake began.</summary>
/// <param name="DepthKm">Below sea level; negative above it.</param>
public sealed record Origin(SeismicTime Time, GeoPoint Epicentre, double DepthKm)
{
    /// <summary>Its picks, used or not. The counts, the RMS, the gap and the quality follow from them.</summary>
    public IReadOnlyList<Arrival> Arrivals { get; init; } = [];

    /// <summary>Null where the origin's source gives no errors.</summary>
    public ErrorEllipsoid? Uncertainty { get; init; }

    /// <summary>Whether the depth is to be believed.</summary>
    public DepthControl DepthControl { get; init; }

    [JsonInclude]
    internal OriginMethod Method { get; init; }

    /// <summary>When and where, to tell whether a revision has moved it.</summary>
    internal (SeismicTime Time, GeoPoint Epicentre, double DepthKm) Focus => (Time, Epicentre, DepthKm);

    internal IEnumerable<Arrival> UsedArrivals => Arrivals.Where(arrival => arrival.IsUsed);

    /// <summary>Of the picks that are used.</summary>
    public int PhaseCount => UsedArrivals.Count();

    /// <summary>Of the stations with a pick that is used.</summary>
    public int StationCount => UsedArrivals.DistinctBy(arrival => arrival.Pick.Station).Count();

    /// <summary>sqrt(Σ w r² / Σ w).</summary>
    public double RmsS => PhaseCount == 0
        ? 0
        : Math.Sqrt(Arrivals.Sum(a => a.Weight * a.ResidualS * a.ResidualS) / Arrivals.Sum(a => a.Weight));

    /// <summary>From the epicentre, among the stations that are used.</summary>
    public double NearestStationKm => UsedArrivals.Select(arrival => arrival.DistanceKm).DefaultIfEmpty().Min();

    /// <summary>The widest sector around the epicentre with no station in it.</summary>
    public double GapDeg => Bearing.GapDeg(UsedArrivals.Select(arrival => arrival.AzimuthDeg));

    /// <summary>A (best) to D.</summary>
    public char Quality => OriginQuality.Overall(this);
}
