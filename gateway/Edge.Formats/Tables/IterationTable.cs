using Edge.Formats.Csv;
using Edge.Seismology.Relocation;

namespace Edge.Formats.Tables;

/// <summary>How a relocation converged: a row for each iteration of each cluster.</summary>
internal static class IterationTable
{
    public static void Write(string path, IEnumerable<RelocatedCluster> clusters) =>
        new TableWriter<(int Cluster, int Number, Iteration Step)>()
            .Number("cluster", row => row.Cluster)
            .Number("iteration", row => row.Number)
            .Number("catalogue_links", row => row.Step.Catalogue.Count)
            .Number("catalogue_rms_s", row => row.Step.Catalogue.RmsS, 5)
            .Number("correlation_links", row => row.Step.Correlation.Count)
            .Number("correlation_rms_s", row => row.Step.Correlation.RmsS, 5)
            .Number("mean_shift_km", row => row.Step.MeanShiftKm, 4)
            .Write(path, clusters.SelectMany(cluster =>
                cluster.Iterations.Select((step, index) => (cluster.Number, index + 1, step))));
}
