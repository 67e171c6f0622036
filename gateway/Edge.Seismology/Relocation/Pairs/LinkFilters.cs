using Edge.Seismology.Geometry;
using Edge.Seismology.Location;

namespace Edge.Seismology.Relocation.Pairs;

/// <summary>Takes out the links that the settings exclude, and names the filter that takes the last.</summary>
internal static class LinkFilters
{
    public static IReadOnlyList<EventPair> Apply(Roster roster, IReadOnlyList<EventPair> pairs, RelocationSettings settings)
    {
        if (settings.OnlyPhase is { } phase)
            pairs = KeepLinks(pairs, Filter.Phases, (_, link) => link.At.Phase == phase);
        pairs = Require(Filter.SeparationCut, pairs.Where(pair =>
            !(Separation(pair) > settings.Sets[0].Of(pair.Kind).SeparationCutKm)));
        if (settings.PairDistanceKm is var (leastKm, mostKm))
        {
            pairs = KeepLinks(pairs, Filter.PairDistance, (pair, link) =>
                roster.ToSensor(link.At.Sensor, pair.First, pair.Second).LengthKm is var km && km >= leastKm && km <= mostKm);
        }

        return settings.MaxGapDeg is { } gapDeg
            ? Require(Filter.Gap, pairs.GroupBy(pair => pair.Key).Where(same => GapDeg(roster, same) <= gapDeg)
                .SelectMany(same => same))
            : pairs;

        double Separation(EventPair pair) => Hypocentre.SeparationKm(roster.Places[pair.First], roster.Places[pair.Second]);
    }

    public static List<EventPair> KeepLinks(IEnumerable<EventPair> pairs, Filter filter, Func<EventPair, Link, bool> isKept) =>
        Require(filter, pairs
            .Select(pair => Array.FindAll(pair.Links, link => isKept(pair, link)) is var kept && kept.Length < pair.Links.Length
                ? pair with { Links = kept }
                : pair)
            .Where(pair => pair.Links.Length > 0));

    private static List<EventPair> Require(Filter filter, IEnumerable<EventPair> pairs) =>
        pairs.ToList() is [_, ..] left ? left : throw new NothingToRelocateException(filter);

    private static double GapDeg(Roster roster, IEnumerable<EventPair> same) => Bearing.GapDeg(
        same.SelectMany(pair => pair.Links, (pair, link) => roster.ToSensor(link.At.Sensor, pair.First, pair.Second).AzimuthDeg));
}
