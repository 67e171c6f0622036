using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Stations;

namespace Edge.Formats.Bulletins;

/// <summary>A first motion or what else a station read of a source, and its ray where a file gives that.</summary>
/// <param name="WeightClass">0 (best) to 4 (unused).</param>
internal sealed record ListedPolarity(StationId Station, Polarity Polarity, int WeightClass, int Line = 0)
{
    /// <summary>Empty for none.</summary>
    public string Channel { get; init; } = "";

    /// <summary>The probability that it is right, where a file gives that and not only a class.</summary>
    public double? Confidence { get; init; }

    public double? DistanceKm { get; init; }

    public double? AzimuthDeg { get; init; }

    /// <summary>From straight down.</summary>
    public double? TakeoffDeg { get; init; }

    public double? AzimuthSigmaDeg { get; init; }

    public double? TakeoffSigmaDeg { get; init; }

    /// <inheritdoc cref="ShearAngle.AngleDeg"/>
    public double? ShearAngleDeg { get; init; }

    public double? ShearSigmaDeg { get; init; }

    /// <summary>The S wave's amplitude over the P wave's, with the site's effect taken out.</summary>
    public double? SToP { get; init; }

    public bool HasRay => AzimuthDeg is not null && TakeoffDeg is not null;

    public static ListedPolarity Of(ListedPick listed) => new(
        listed.Pick.Station, listed.Pick.Polarity, WeightClasses.OfPolarity(listed.Pick), listed.Line)
    {
        Channel = listed.Channel,
        Confidence = WeightClasses.StatedConfidence(listed.Pick),
        DistanceKm = listed.DistanceKm,
        AzimuthDeg = listed.AzimuthDeg,
        TakeoffDeg = listed.TakeoffDeg,
    };

    public static ListedPolarity Of(Reading reading) => new(reading.Station, (reading as FirstMotion)?.Polarity ?? default, 0)
    {
        Confidence = (reading as FirstMotion)?.Confidence,
        AzimuthDeg = reading.AzimuthDeg,
        TakeoffDeg = reading.TakeoffDeg,
        AzimuthSigmaDeg = reading.AzimuthSigmaDeg,
        TakeoffSigmaDeg = reading.TakeoffSigmaDeg,
        ShearAngleDeg = (reading as ShearAngle)?.AngleDeg,
        ShearSigmaDeg = (reading as ShearAngle)?.SigmaDeg,
        SToP = reading is AmplitudeRatio ratio ? Math.Pow(10, ratio.Log10) : null,
    };

    /// <summary>Without a ray they point straight down, until they are placed.</summary>
    public IEnumerable<Reading> ToReadings()
    {
        if (WeightClass == WeightClasses.Unused && Confidence is null)
            yield break;
        double confidence = Confidence ?? WeightClasses.Confidence(WeightClass);
        if (Polarity != Polarity.Undecided)
            yield return Aimed(new FirstMotion(0, 0, Polarity) { Confidence = confidence });
        if (ShearAngleDeg is { } angleDeg)
            yield return Aimed(new ShearAngle(0, 0, angleDeg) { SigmaDeg = ShearSigmaDeg ?? ShearAngle.UsualSigmaDeg });
        if (SToP is { } ratio)
            yield return Aimed(new AmplitudeRatio(0, 0, Math.Log10(ratio)));
    }

    private Reading Aimed(Reading reading) => reading with
    {
        Station = Station,
        AzimuthDeg = AzimuthDeg ?? 0,
        TakeoffDeg = TakeoffDeg ?? 0,
        AzimuthSigmaDeg = AzimuthSigmaDeg ?? Reading.ModelAzimuthSigmaDeg,
        TakeoffSigmaDeg = TakeoffSigmaDeg ?? Reading.ModelTakeoffSigmaDeg,
    };
}
