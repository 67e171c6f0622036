using Edge.Formats.Csv;
using Edge.Seismology.Events;
using Edge.Seismology.TravelTimes;
using Edge.Seismology.Velocities;

namespace Edge.Formats.Tables;

/// <summary>A minimum model as tables. Those of its layers and its delays can be read back as a model and as delays.</summary>
internal static class MinimumModelTables
{
    public static void WriteLayers(string path, MinimumModel result)
    {
        var table = new TableWriter<SolvedLayer>()
            .Number("top_depth_km", layer => layer.TopKm)
            .Number("vp_km_s", layer => layer.P.KmS, 4)
            .Number("vs_km_s", layer => layer.S.KmS, 4)
            .Number("events", layer => layer.Events);
        foreach (var (phase, letter) in new[] { (Phase.P, 'p'), (Phase.S, 's') })
        {
            table.Number($"{letter}_rays", layer => layer.Of(phase).Rays)
                .Number($"{letter}_sigma_km_s", layer => layer.Of(phase).SigmaKmS, 4)
                .Number($"{letter}_spread_km_s", layer => layer.Of(phase).SpreadKmS, 4)
                .Flag($"{letter}_resolved", layer => layer.Of(phase).IsResolved);
        }

        table.Write(path, result.Layers);
    }

    public static void WriteDelays(string path, MinimumModel result) => new TableWriter<(StationDelay Delay, int P, int S)>()
        .Text("station", station => $"{station.Delay.Station}")
        .Number("p_delay_s", station => station.Delay.PS, 4)
        .Number("s_delay_s", station => station.Delay.SS, 4)
        .Number("p_readings", station => station.P)
        .Number("s_readings", station => station.S)
        .Write(path, result.Stations.Select(station => (station.Delay, station.PReadings, station.SReadings))
            .Concat(result.OtherDelays.Select(delay => (delay, 0, 0))));

    /// <summary>A row for each layer of each start.</summary>
    public static void WriteTrials(string path, MinimumModel result) => new TableWriter<(ModelTrial Trial, int Layer)>()
        .Text("start", row => row.Trial.Name)
        .Number("layer_top_km", row => row.Trial.Start.Nodes[row.Layer].DepthKm)
        .Number("start_vp_km_s", row => row.Trial.Start.Nodes[row.Layer].VpKmS, 4)
        .Number("start_vs_km_s", row => row.Trial.Start.Nodes[row.Layer].VsKmS, 4)
        .Number("end_vp_km_s", row => row.Trial.End.Nodes[row.Layer].VpKmS, 4)
        .Number("end_vs_km_s", row => row.Trial.End.Nodes[row.Layer].VsKmS, 4)
        .Number("start_rms_s", row => row.Trial.RmsS[0], 4)
        .Number("end_rms_s", row => row.Trial.RmsS[^1], 4)
        .Number("steps", row => row.Trial.RmsS.Count - 1)
        .Write(path, result.Trials.SelectMany(trial => trial.Start.Nodes.Select((_, layer) => (trial, layer))));
}
