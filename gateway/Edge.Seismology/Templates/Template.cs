using System.Numerics.Tensors;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Multiplets.Families;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Templates;

/// <summary>One channel of a template.</summary>
/// <param name="Offset">Of its first sample from the template's time, in samples of the band.</param>
/// <param name="Shape">With no mean, and an energy of 1.</param>
/// <param name="NormCounts">The root of the energy that it had.</param>
internal sealed record TemplateChannel(
    StationId Station, char Component, SignalBand Band, int Offset, float[] Shape, double NormCounts)
{
    public double EndS => (Offset + Shape.Length) / Band.RateHz;

    public double SizeOf(ReadOnlySpan<float> counts) => TensorPrimitives.Dot(Shape, counts) / NormCounts;
}

/// <summary>The waveforms to look for: a family's stack, or a single event's own.</summary>
/// <param name="Reference">The event whose picks, place and magnitude a detection takes after.</param>
/// <param name="Waveforms">What the channels were made from.</param>
internal sealed record Template(
    ComparedEvent Reference, int? Multiplet, EventSignature Waveforms, IReadOnlyList<TemplateChannel> Channels)
{
    /// <summary>The start of the earliest channel.</summary>
    public SeismicTime Time { get; private init; }

    public string Id => Reference.Id;

    public double DurationS => Channels.Max(channel => channel.EndS);

    public int StationCount => Channels.DistinctBy(channel => channel.Station).Count();

    /// <summary>Two matches closer than this, about the S-P time, are one earthquake: the template's P can match its S.</summary>
    public double DeadTimeS => 0.6 * Channels[0].Shape.Length / Channels[0].Band.RateHz;

    /// <summary>Null for an event with no usable waveform.</summary>
    public static Template? Of(ComparedEvent single) => Of(single, single.Signature, multiplet: null);

    public static Template? Of(Family family) => Of(family.Reference, family.Stack, family.Number);

    private static Template? Of(ComparedEvent reference, EventSignature waveforms, int? multiplet)
    {
        if (waveforms.Stations.Count == 0)
            return null;

        var time = waveforms.Stations.Min(station => station.Start);
        var channels =
            waveforms.Stations.SelectMany(station => station.Snippets, (station, snippet) => Channel(station, snippet, time));
        return new Template(reference, multiplet, waveforms, [.. channels]) { Time = time };
    }

    /// <summary>Moved by a part of a sample, so that the channels' correlations can be added at whole samples.</summary>
    private static TemplateChannel Channel(StationSignature station, Snippet snippet, SeismicTime time)
    {
        double exact = (station.Start - time) * station.Band.RateHz;
        int offset = (int)Math.Round(exact);
        float[] shape = Lanczos.Resample<float>(snippet.Counts(), offset - exact, step: 1, snippet.Samples.Length);
        float norm = CrossCorrelation.Centre(shape, shape);
        TensorPrimitives.Divide(shape, norm, shape);
        return new TemplateChannel(station.Station, snippet.Component, station.Band, offset, shape, norm);
    }
}
