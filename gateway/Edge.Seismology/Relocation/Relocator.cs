using Edge.Seismology.Relocation.Inversion;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Relocation;

/// <summary>Double-difference relocation (Waldhauser and Ellsworth 2000).</summary>
internal static class Relocator
{
    /// <summary>The largest cluster first. Events with too few links are in none.</summary>
    /// <exception cref="NothingToRelocateException">A filter left no pair.</exception>
    public static List<RelocatedCluster> Relocate(
        Roster roster, IReadOnlyList<EventPair> pairs, EarthModel earth, RelocationSettings settings,
        IProgress<double>? progress = null, CancellationToken stop = default)
    {
        var clusters = Cluster.Find(roster.Events.Count, LinkFilters.Apply(roster, pairs, settings), settings.ClusterLinks);
        if (clusters.Count == 0)
            throw new NothingToRelocateException(Filter.ClusterLinks);
        if (settings.OnlyCluster is { } only)
            clusters = only <= clusters.Count ? [clusters[only - 1]] : throw new NothingToRelocateException(Filter.ClusterNumber);

        var medium = new Medium(earth);
        List<RelocatedCluster> relocated = [];
        NothingToRelocateException? firstFailure = null;
        double allPairs = clusters.Sum(cluster => cluster.Pairs.Count), pairsDone = 0;
        foreach (var cluster in clusters)
        {
            void Report(double share) => progress?.Report((pairsDone + share * cluster.Pairs.Count) / allPairs);
            try
            {
                relocated.Add(new ClusterInversion(roster, cluster, medium, settings, stop).Run(Report));
            }
            catch (NothingToRelocateException failure)
            {
                firstFailure ??= failure;
            }

            pairsDone += cluster.Pairs.Count;
        }

        return relocated.Count > 0 ? relocated : throw firstFailure!;
    }
}
