namespace Edge.Seismology.Events;

/// <summary>The HYPO71 weight classes, 0 (best) to 4 (unused), and the reading errors that they stand for.</summary>
internal static class WeightClasses
{
    public const int Unused = 4;

    // Each class runs from its own limit to the next.
    private static readonly double[] PLimitsS = [0, 0.05, 0.10, 0.15, 0.20, 1];
    private static readonly double[] SLimitsS = [0, 0.10, 0.175, 0.25, 0.30, 1];

    private static readonly double[] Confidences = [0.95, 0.8, 0.7, 0.6, 0.5];

    public static int Of(Phase phase, double uncertaintyS)
    {
        int weightClass = 0;
        while (weightClass < Unused && uncertaintyS >= LimitsS(phase)[weightClass + 1])
            weightClass++;
        return weightClass;
    }

    /// <summary>The middle of a class.</summary>
    public static double UncertaintyS(Phase phase, int weightClass) =>
        (LimitsS(phase)[weightClass] + LimitsS(phase)[weightClass + 1]) / 2;

    /// <summary>The class of a pick's first motion. An emergent onset is at best of class 1, as HASH has it.</summary>
    public static int OfPolarity(Pick pick) => Math.Max(pick.WeightClass, pick.Onset == Onset.Emergent ? 1 : 0);

    /// <summary>The probability that a first motion of a class is right.</summary>
    public static double Confidence(int weightClass) => Confidences[weightClass];

    /// <summary>Null for a pick's default confidence, which says nothing.</summary>
    public static double? StatedConfidence(Pick pick) =>
        pick.PolarityConfidence == Confidences[0] ? null : pick.PolarityConfidence;

    private static double[] LimitsS(Phase phase) => phase == Phase.P ? PLimitsS : SLimitsS;
}
