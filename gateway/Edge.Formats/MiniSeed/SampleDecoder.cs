using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Edge.Formats.Waveforms;

namespace Edge.Formats.MiniSeed;

/// <summary>Turns a record's payload into samples. The gain-ranged encodings follow the SEED 2.4 manual, appendix D.</summary>
internal static class SampleDecoder
{
    public const string TooFewSamples = "it declares more samples than it holds";

    private delegate double SampleAt(Fields payload, int at);

    /// <summary>Finds whatever would stop <see cref="Decode"/>, and keeps nothing.</summary>
    /// <exception cref="InvalidDataException">The payload is damaged or in an unknown encoding.</exception>
    public static void Check(ReadOnlySpan<byte> payload, SampleEncoding encoding, bool bigEndian, int count)
    {
        if (encoding is SampleEncoding.Steim1 or SampleEncoding.Steim2)
            SteimFrames.Decode(payload, encoding, bigEndian, count);
        else if (count > payload.Length / FixedWidth(encoding).Bytes)
            throw new InvalidDataException(TooFewSamples);
    }

    /// <exception cref="InvalidDataException">The payload is damaged or in an unknown encoding.</exception>
    public static void Decode(ReadOnlySpan<byte> payload, SampleEncoding encoding, bool bigEndian, Span<double> samples)
    {
        if (encoding is SampleEncoding.Steim1 or SampleEncoding.Steim2)
        {
            Widen(SteimFrames.Decode(payload, encoding, bigEndian, samples.Length), samples);
            return;
        }

        Check(payload, encoding, bigEndian, samples.Length);
        var (width, sampleAt) = FixedWidth(encoding);
        var fields = new Fields(payload, bigEndian);
        for (int i = 0; i < samples.Length; i++)
            samples[i] = sampleAt(fields, i * width);
    }

    private static void Widen(ReadOnlySpan<int> counts, Span<double> samples)
    {
        var from = MemoryMarshal.Cast<int, long>(counts);
        var to = MemoryMarshal.Cast<double, Vector128<double>>(samples)[..from.Length];
        for (int i = 0; i < from.Length; i++)
        {
            // Without AVX-512, x86 has no conversion from 64-bit integers.
            var two = Vector128.CreateScalarUnsafe(from[i]).AsInt32();
            to[i] = Sse2.IsSupported ? Sse2.ConvertToVector128Double(two) : Vector128.ConvertToDouble(Vector128.WidenLower(two));
        }

        if (counts.Length % 2 == 1)
            samples[^1] = counts[^1];
    }

    private static (int Bytes, SampleAt Read) FixedWidth(SampleEncoding encoding) => encoding switch
    {
        SampleEncoding.Int16 or SampleEncoding.Dwwssn => (2, (payload, at) => payload.Int16(at)),
        SampleEncoding.Int24 or SampleEncoding.Geoscope24 => (3, (payload, at) => payload.Int24(at)),
        SampleEncoding.Int32 => (4, (payload, at) => payload.Int32(at)),
        SampleEncoding.Float32 => (4, (payload, at) => payload.Single(at)),
        SampleEncoding.Float64 => (8, (payload, at) => payload.Double(at)),
        SampleEncoding.Geoscope16Gain3 => (2, (payload, at) => Geoscope(payload.UInt16(at) & 0x7FFF)),
        SampleEncoding.Geoscope16Gain4 => (2, (payload, at) => Geoscope(payload.UInt16(at))),
        SampleEncoding.Cdsn => (2, (payload, at) => Cdsn(payload.UInt16(at))),
        SampleEncoding.Sro => (2, (payload, at) => Sro(payload.UInt16(at))),
        _ => throw new InvalidDataException($"its encoding, {(int)encoding}, is not supported"),
    };

    private static double Geoscope(int word) => Math.ScaleB((word & 0xFFF) - 2048, -(word >> 12));

    private static double Cdsn(int word) => ((word & 0x3FFF) - 8191) * (word >> 14) switch { 0 => 1, 1 => 4, 2 => 16, _ => 128 };

    private static double Sro(int word) => Math.ScaleB(word << 20 >> 20, 10 - (word >> 12));
}
