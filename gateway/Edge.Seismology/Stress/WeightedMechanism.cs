using Edge.Seismology.Mechanisms;
using Edge.Seismology.Studies;

namespace Edge.Seismology.Stress;

/// <summary>A mechanism and its share in a sum or an inversion. Either of its nodal planes may be the fault.</summary>
/// <param name="Weight">Positive; only the ratios of weights matter.</param>
internal readonly record struct WeightedMechanism(DoubleCouple Source, double Weight = 1)
{
    public DoubleCouple Auxiliary => Source.Auxiliary();

    /// <summary>A mechanism with no weight has the weight 1.</summary>
    public static WeightedMechanism Of(StudiedMechanism mechanism) =>
        new(DoubleCouple.From(mechanism.Plane), mechanism.Weight ?? 1);

    /// <summary>How many mechanisms of equal weight would tell as much.</summary>
    public static double EffectiveCount(IReadOnlyList<WeightedMechanism> mechanisms) =>
        1 / Shares(mechanisms).Sum(share => share * share);

    /// <summary>The weights, scaled to a sum of 1 without overflow.</summary>
    public static double[] Shares(IReadOnlyList<WeightedMechanism> mechanisms)
    {
        double most = mechanisms.Max(mechanism => mechanism.Weight), sum = mechanisms.Sum(mechanism => mechanism.Weight / most);
        return [.. mechanisms.Select(mechanism => mechanism.Weight / most / sum)];
    }
}
