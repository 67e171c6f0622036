using System.Buffers;
using System.Numerics.Tensors;
using System.Text;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using static System.Buffers.Binary.BinaryPrimitives;
using static Edge.Formats.Sac.SacHeader;

namespace Edge.Formats.Sac;

/// <summary>Writes one trace as little-endian binary SAC, version 6, which every reader knows.</summary>
internal static class SacWriter
{
    private const int NameBytes = 8;

    public static bool CanName(ChannelId channel) =>
        Names(channel).All(name => name.Text.Length <= NameBytes && Ascii.IsValid(name.Text));

    /// <inheritdoc cref="Write(Stream, IEnumerable{Trace}, Site?)"/>
    public static bool Write(Stream output, Trace trace, Site? site = null) => Write(output, [trace], site);

    /// <summary>Returns whether the samples are exact. SAC has only 32-bit floats, which hold counts up to 2²⁴.</summary>
    /// <param name="pieces">Of one trace, in order. The header sums them up, so the output must be able to go back to it.</param>
    /// <param name="site">Gives the header its coordinates and orientation.</param>
    public static bool Write(Stream output, IEnumerable<Trace> pieces, Site? site)
    {
        long headerAt = output.Position;
        output.Position += Bytes;
        var (head, length, isExact) = ((Trace?)null, 0, true);
        double min = double.PositiveInfinity, max = double.NegativeInfinity, sum = 0;
        foreach (var piece in pieces)
        {
            var samples = piece.Samples.Span;
            (head, length) = (head ?? piece, length + samples.Length);
            (min, max) = (Math.Min(min, TensorPrimitives.Min(samples)), Math.Max(max, TensorPrimitives.Max(samples)));
            sum += TensorPrimitives.Sum(samples);
            isExact &= WriteFloats(output, samples);
        }

        long end = output.Position;
        output.Position = headerAt;
        output.Write(Header(head!, length, (min, max, sum / length), site));
        output.Position = end;
        return isExact;
    }

    private static bool WriteFloats(Stream output, ReadOnlySpan<double> samples)
    {
        byte[] bytes = ArrayPool<byte>.Shared.Rent(samples.Length * sizeof(float));
        bool isExact = true;
        for (int i = 0; i < samples.Length; i++)
        {
            WriteSingleLittleEndian(bytes.AsSpan(i * sizeof(float)), (float)samples[i]);
            isExact &= (float)samples[i] == samples[i];
        }

        output.Write(bytes, 0, samples.Length * sizeof(float));
        ArrayPool<byte>.Shared.Return(bytes);
        return isExact;
    }

    /// <param name="trace">The first piece.</param>
    private static byte[] Header(Trace trace, int length, (double Min, double Max, double Mean) levels, Site? site)
    {
        byte[] bytes = new byte[Bytes];
        Blank();
        WriteTiming();
        foreach (var (at, text) in Names(trace.Channel).Where(name => name.Text != ""))
            Name(at, text);

        Real(Depmin, levels.Min);
        Real(Depmax, levels.Max);
        Real(Depmen, levels.Mean);
        if (site?.Describe(trace.Channel, trace.Start) is { } channel)
        {
            Real(Stla, site.Position.LatitudeDeg);
            Real(Stlo, site.Position.LongitudeDeg);
            Real(Stel, site.ElevationM);
            Real(Cmpaz, channel.AzimuthDeg);
            Real(Cmpinc, channel.DipDeg + 90);
        }

        return bytes;

        void Blank()
        {
            for (int at = 0; at < Nzyear; at += sizeof(float))
                Real(at, null);
            for (int at = Nzyear; at < Leven; at += sizeof(int))
                Whole(at, Undefined);
            for (int at = Kstnm; at < Bytes; at += NameBytes)
                Name(at, at == Kevnm + NameBytes ? "" : $"{Undefined}");
        }

        // The reference time has milliseconds, and B the rest.
        void WriteTiming()
        {
            var start = trace.Start.ToDateTime();
            var reference = start.AddTicks(-(start.Ticks % TimeSpan.TicksPerMillisecond));
            double beginS = trace.Start - SeismicTime.FromDateTime(reference);
            Whole(Nzyear, start.Year, start.DayOfYear, start.Hour, start.Minute, start.Second, start.Millisecond);
            Whole(Nvhdr, 6);
            Whole(Npts, length);
            Whole(Iftype, TimeSeries);
            Whole(Leven, 1);
            Real(Delta, 1 / trace.RateHz);
            Real(B, beginS);
            Real(E, beginS + (length - 1) / trace.RateHz);
        }

        void Real(int at, double? value) => WriteSingleLittleEndian(bytes.AsSpan(at), (float)(value ?? Undefined));

        void Name(int at, string text) => Encoding.ASCII.GetBytes(text.PadRight(NameBytes), bytes.AsSpan(at, NameBytes));

        void Whole(int at, params int[] values)
        {
            foreach (var (i, value) in values.Index())
                WriteInt32LittleEndian(bytes.AsSpan(at + i * sizeof(int)), value);
        }
    }

    private static (int At, string Text)[] Names(ChannelId channel) =>
        [(Knetwk, channel.Station.Network), (Kstnm, channel.Station.Code), (Khole, channel.Location), (Kcmpnm, channel.Code)];
}
