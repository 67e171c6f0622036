using System.Text.Json.Serialization;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Mechanisms.Search;

namespace Edge.Seismology.Mechanisms;

/// <summary>FPFIT's 90 % ranges, each to either side of the solution.</summary>
internal sealed record AngleRanges(double StrikeDeg, double DipDeg, double RakeDeg)
{
    /// <summary>FPFIT's letter for how well the solution is constrained.</summary>
    public char Quality => Math.Max(StrikeDeg, Math.Max(DipDeg, RakeDeg)) switch { <= 20 => 'A', <= 40 => 'B', _ => 'C' };
}

/// <summary>A double couple fitted to an event's readings.</summary>
/// <param name="Plane">Either nodal plane; the readings cannot tell which one slipped.</param>
/// <param name="Quality">A (best) to D (unconstrained), by its method's rules.</param>
/// <param name="UncertaintyDeg">The RMS rotation from this solution to the others that the readings allow.</param>
/// <param name="MisfitFraction">The weighted share of the polarities that it contradicts: FPFIT's F.</param>
public sealed record FocalMechanism(
    NodalPlane Plane, char Quality, double UncertaintyDeg, int PolarityCount, double MisfitFraction)
{
    private const double WidestUncertaintyDeg = 45;

    [JsonInclude]
    internal MechanismMethod Method { get; init; }

    [JsonInclude]
    internal int ShearAngleCount { get; init; }

    [JsonInclude]
    internal int RatioCount { get; init; }

    /// <inheritdoc cref="MechanismSpread.Region90Deg"/>
    [JsonInclude]
    internal double Region90Deg { get; init; }

    [JsonInclude]
    internal double PlaneUncertaintyDeg { get; init; }

    [JsonInclude]
    internal double AuxiliaryUncertaintyDeg { get; init; }

    /// <summary>That the truth lies close to this solution and not to a better one; FPFIT gives none.</summary>
    [JsonInclude]
    internal double? Probability { get; init; }

    /// <summary>0 to 1; under 0.5 most readings lie near the nodal planes.</summary>
    [JsonInclude]
    internal double StationDistribution { get; init; }

    /// <summary>Only FPFIT gives them.</summary>
    [JsonInclude]
    internal AngleRanges? Ranges { get; init; }

    /// <summary>The group whose readings were inverted together; empty for an event's own solution.</summary>
    [JsonInclude]
    internal string Composite { get; init; } = "";

    /// <summary>FPFIT's letter for the misfit.</summary>
    internal char FitQuality => MisfitFraction switch { <= 0.025 => 'A', <= 0.1 => 'B', _ => 'C' };

    /// <summary>If not, it should not be interpreted. FPFIT's letters end at C, and do not tell.</summary>
    public bool IsConstrained => Method == MechanismMethod.Fpfit ? UncertaintyDeg <= WidestUncertaintyDeg : Quality != 'D';

    /// <summary>The most probable double couple for P polarities whose rays are known; null for fewer than six.</summary>
    /// <param name="polarities">Azimuths clockwise from north, and take-off angles from straight down.</param>
    /// <exception cref="ArgumentException">An angle is impossible.</exception>
    public static FocalMechanism? Fit(IEnumerable<(double AzimuthDeg, double TakeoffDeg, Polarity Polarity)> polarities) =>
        Fit(polarities.Select(Reading (one) => double.IsFinite(one.AzimuthDeg) && one.TakeoffDeg is >= 0 and <= 180
            ? new FirstMotion(one.AzimuthDeg, one.TakeoffDeg, one.Polarity)
            : throw new ArgumentException("An azimuth must be finite, and a take-off angle from 0 to 180.", nameof(polarities))));

    internal static FocalMechanism? Fit(IEnumerable<Reading> readings) =>
        new MechanismSolver(new MechanismSettings()).Solve(new SourceReadings(readings))?.Preferred;
}
