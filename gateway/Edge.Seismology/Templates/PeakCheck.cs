using System.Numerics.Tensors;
using Edge.Seismology.Signals;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Templates;

/// <summary>Looks at a peak of the network's correlation station by station, and measures its amplitude.</summary>
internal static class PeakCheck
{
    /// <summary>How far, in samples, a station's own peak may lie from the network's.</summary>
    private const int Lags = 2;

    /// <summary>Null for a peak that one station makes alone, as a knock or some other earthquake can.</summary>
    /// <param name="afterS">The time of the peak from the start of the record.</param>
    public static Detection? Confirm(Template template, SearchedRecord record, double afterS, double noiseScore)
    {
        var channels = template.Channels.Select(channel => Measure(channel, record, afterS)).OfType<ChannelFit>().ToList();
        var stations = channels.GroupBy(fit => fit.Channel.Station).Select(station => Combine([.. station])).ToList();
        if (stations.Count < Math.Min(2, template.StationCount))
            return null;

        double mean = Math.Min(1, channels.Average(fit => fit.Coefficients[Lags]));
        var byStation = channels.GroupBy(fit => fit.Channel.Station, fit => fit.Coefficients[Lags]).Select(own => own.Average());
        if (byStation.OrderDescending().ElementAt(Math.Min(1, stations.Count - 1)) < mean / 2)
            return null;

        // Unlike a ratio of peaks, a least-squares ratio does not grow with the noise (Schaff and Richards 2014).
        double size = channels.Select(fit => fit.Size).Median();
        double significance = NetworkCorrelation.Score(mean, channels.Count) / noiseScore;
        var start = record.Window.Start.AddSeconds(afterS);
        return size > 0
            ? new Detection(template, start, mean, significance, channels.Count, Math.Log10(size), [.. stations])
            : null;
    }

    private static ChannelFit? Measure(TemplateChannel channel, SearchedRecord record, double afterS)
    {
        double at = afterS * channel.Band.RateHz + channel.Offset;
        int length = channel.Shape.Length;
        if (record.StretchesOf(channel).FirstOrDefault(each => each.First <= at && at + length <= each.End) is not { } live)
            return null;

        float[] counts = Lanczos.Resample<float>(live.Series.Samples, at - live.First - Lags, step: 1, length + 2 * Lags);
        float[] coefficients = new float[2 * Lags + 1];
        CrossCorrelation.Slide(channel.Shape, counts, coefficients);
        return new ChannelFit(channel, coefficients, channel.SizeOf(counts.AsSpan(Lags, length)));
    }

    private static StationFit Combine(ChannelFit[] components)
    {
        float[] mean = new float[2 * Lags + 1];
        foreach (var component in components)
            TensorPrimitives.MultiplyAdd(component.Coefficients, 1f / components.Length, mean, mean);
        var (peak, channel) = (CrossCorrelation.PeakOf(mean), components[0].Channel);
        return new StationFit(channel.Station, peak.Coefficient, peak.LagSamples / channel.Band.RateHz);
    }

    private sealed record ChannelFit(TemplateChannel Channel, float[] Coefficients, double Size);
}
