using Edge.Formats.Csv;
using Edge.Seismology.Statistics;

namespace Edge.Cli.Commands.Studies.Statistics;

/// <summary>The results of <c>stats</c> that come in rows.</summary>
internal static class StatisticsTables
{
    public static void Write(string folder, CatalogueStatistics statistics)
    {
        if (statistics.Magnitudes is { } magnitudes)
        {
            Frequencies(magnitudes.Distribution).WriteInto(folder);
            InTime(magnitudes).WriteInto(folder);
        }

        if (statistics.Scaling is { } scaling)
            Nodes(scaling).WriteInto(folder);
        if (statistics.Pattern is { } pattern)
        {
            Integral(pattern).WriteInto(folder);
            InTime(pattern).WriteInto(folder);
        }

        if (statistics.Planes is { } planes)
            InTime(planes).WriteInto(folder);
        if (statistics.Energy is { } energy)
            Layers(energy).WriteInto(folder);
        foreach (var section in statistics.Sections)
            Write(Path.Combine(folder, $"section-{section.Name.ToLowerInvariant()}.csv"), section);
    }

    public static ISeries InTime(MagnitudeStatistics magnitudes) =>
        new Series<(EventWindow Window, GutenbergRichter Law)>("b-time.csv", magnitudes.InTime)
            .Window(row => row.Window)
            .Number("mc", row => row.Law.Mc, 3)
            .Number("b", row => row.Law.B, 3)
            .Number("b_sigma", row => row.Law.BSigma, 3);

    public static ISeries Nodes(ScalingMap scaling) => new Series<ScalingNode>("scaling-map.csv", scaling.Nodes)
        .Number("latitude", node => node.Centre.LatitudeDeg, 6)
        .Number("longitude", node => node.Centre.LongitudeDeg, 6)
        .Number("count", node => node.Count)
        .Number("a", node => node.Law.A, 3)
        .Number("b", node => node.Law.B, 3)
        .Number("c", node => node.Law.C, 3)
        .Number("misfit", node => node.Law.Misfit, 3);

    public static ISeries InTime(SpatialPattern pattern) => new Series<WindowPattern>("dimension-time.csv", pattern.InTime)
        .Window(row => row.Window)
        .Number("dimension", row => row.Dimension?.Value, 3)
        .Number("dimension_sigma", row => row.Dimension?.Sigma, 3)
        .Number("from_km", row => row.Dimension?.FromKm, 4)
        .Number("to_km", row => row.Dimension?.ToKm, 4)
        .Number("entropy_bits", row => row.EntropyBits, 3);

    public static ISeries InTime(PlaneStatistics planes) =>
        new Series<(EventWindow Window, FittedPlane Plane)>("planes-time.csv", planes.InTime)
            .Window(row => row.Window)
            .Number("strike", row => row.Plane.StrikeDeg, 1)
            .Number("dip", row => row.Plane.DipDeg, 1)
            .Number("pole_sigma_deg", row => row.Plane.PoleSigmaDeg, 1)
            .Number("length_km", row => row.Plane.Axes.Greatest.Spread, 4)
            .Number("width_km", row => row.Plane.Axes.Middle.Spread, 4)
            .Number("thickness_km", row => row.Plane.Axes.Least.Spread, 4);

    public static ISeries Layers(EnergyProfile energy) => new Series<EnergyLayer>("energy-depth.csv", energy.Layers)
        .Number("top_km", layer => layer.TopKm, 4)
        .Number("bottom_km", layer => layer.BottomKm, 4)
        .Number("count", layer => layer.Count)
        .Number("log10_energy_j", layer => Math.Log10(layer.EnergyJ), 4);

    private static Series<(double Magnitude, int Count)> Frequencies(MagnitudeDistribution distribution) =>
        new Series<(double Magnitude, int Count)>("frequency-magnitude.csv", distribution.Classes())
            .Number("magnitude", bin => bin.Magnitude, 3)
            .Number("count", bin => bin.Count)
            .Number("count_at_or_above", bin => distribution.CountFrom(bin.Magnitude))
            .Number("b", bin => distribution.TryFit(bin.Magnitude)?.B, 3)
            .Number("b_sigma", bin => distribution.TryFit(bin.Magnitude)?.BSigma, 3);

    private static Series<PairShare> Integral(SpatialPattern pattern) =>
        new Series<PairShare>("correlation-integral.csv", pattern.Integral)
            .Number("distance_km", point => point.DistanceKm, 5)
            .Number("log10_share", point => Math.Log10(point.Share), 4)
            .Number("pairs_counted", point => point.Pairs);

    private static void Write(string path, CrossSection section) => new TableWriter<ProjectedEvent>()
        .Text("event_id", row => row.Event.Id)
        .Time("origin_time", row => row.Event.Time)
        .Number("along_km", row => row.AlongKm, 3)
        .Number("offset_km", row => row.OffsetKm, 3)
        .Number("depth_km", row => row.Event.DepthKm, 3)
        .Number("magnitude", row => row.Event.Magnitude?.Value, 2)
        .Write(path, section.Events);
}
