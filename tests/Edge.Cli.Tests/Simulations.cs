using Edge.Formats.Tables;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Simulation.Stations;

namespace Edge.Cli.Tests;

/// <summary>Simulated samples as a user would have them.</summary>
internal static class Simulations
{
    public static IReadOnlyList<Trace> AsTraces(this IEnumerable<SampleRun> runs) => TraceMerger.Merge(
        runs.SelectMany(run => run.Channels.Zip(run.Counts, (channel, counts) =>
            new Trace(channel, run.Start, run.RateHz, Array.ConvertAll(counts, Convert.ToDouble)))));

    /// <summary>Makes a deployment of recordings on <see cref="PaperArray.Model"/>.</summary>
    public static Task ReplayAsync(this ScratchFolder folder, string recordings, IEnumerable<Site> sites, string deployment)
    {
        string stations = folder.PathTo("stations.csv"), model = folder.PathTo("model.csv");
        StationTable.Write(stations, new Inventory([.. sites]));
        ModelTable.Write(model, PaperArray.Model);
        return Seisedge.SucceedAsync("replay", recordings, "--stations", stations, "--model", model, "--out", deployment);
    }
}
