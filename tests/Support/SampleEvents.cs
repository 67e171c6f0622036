using System.Text.Json;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Tests.Support;

/// <summary>Made-up earthquakes, for tests of what stores and writes them.</summary>
internal static class SampleEvents
{
    public static readonly SeismicTime Time = SeismicTime.Parse("2008-11-24T13:05:41.25Z");

    public static readonly Pick P = new(new StationId("XX", "RT01"), Phase.P, Time.AddSeconds(2.000000001))
    {
        UncertaintyS = 0.02,
        Probability = 0.9,
        SignalToNoise = 12.5,
        Onset = Onset.Impulsive,
        Polarity = Polarity.Down,
        PolarityConfidence = 0.8,
    };

    /// <summary>With every part, and no two numbers alike.</summary>
    public static Earthquake Full(string id) => new(id, new Origin(Time, new GeoPoint(40.6273, -15.7278), 8.25)
    {
        Arrivals =
        [
            new Arrival(P, -0.03, 0.75, 11.1195, 45, 125.5),
            new Arrival(new Pick(new StationId("", "RT02"), Phase.S, Time.AddSeconds(4)), 0.6, 0, 13, 200, 110),
        ],
        Uncertainty = new ErrorEllipsoid(0.25, 0.16, 1.44, 0.01, 0.02, -0.04),
        DepthControl = DepthControl.AtLimit,
    })
    {
        IsPreliminary = true,
        Magnitude = new Magnitude(2.4, "Md") { StationCount = 5, Uncertainty = 0.15 },
        OtherMagnitudes = [new Magnitude(2.6, "Mw(Md)")],
        Mechanism = new FocalMechanism(new NodalPlane(160, 30, 140), 'B', 22, 11, 0.09),
        Multiplet = 3,
    };

    public static Earthquake Relocated(string id) => Full(id) with
    {
        Relocated = new RelocatedOrigin(
            Time.AddSeconds(-0.125), new GeoPoint(40.6312, -15.7301), 7.5, OriginMethod.DoubleDifference)
        {
            Uncertainty = new ErrorEllipsoid(0.0009, 0.0004, 0.0025, 0.0001, 0.0002, -0.0003),
            RmsS = 0.006,
            Cluster = 2,
        },
    };

    /// <summary>An event's own, and a composite's by FPFIT.</summary>
    public static IReadOnlyList<FocalMechanism> TwoMechanisms =>
    [
        new FocalMechanism(new NodalPlane(160, 60, 140), 'C', 41, 11, 0.09)
        {
            ShearAngleCount = 2,
            RatioCount = 5,
            Region90Deg = 66,
            PlaneUncertaintyDeg = 30,
            AuxiliaryUncertaintyDeg = 35,
            StationDistribution = 0.6,
            Probability = 0.55,
        },
        new FocalMechanism(new NodalPlane(20, 80, -10), 'B', 18, 64, 0.05)
        {
            Method = MechanismMethod.Fpfit,
            Ranges = new AngleRanges(5, 10, 15),
            Composite = "multiplet-3",
        },
    ];

    /// <summary>All that they hold, to compare: a comparison of public properties would pass over the internal ones.</summary>
    public static string Whole(params IEnumerable<Earthquake> events) => JsonSerializer.Serialize(events);

    /// <summary>With nothing that is optional.</summary>
    public static Earthquake Bare(string id, double laterS = 60) =>
        new(id, new Origin(Time.AddSeconds(laterS), new GeoPoint(40, 15), -1));
}
