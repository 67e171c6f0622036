using Edge.Formats.Waveforms;

namespace Edge.Formats.MiniSeed;

/// <summary>Steim-compressed payloads (SEED 2.4 manual, appendix B).</summary>
internal static class SteimFrames
{
    [ThreadStatic]
    private static int[]? scratch;

    /// <summary>The samples, which hold until this thread's next call.</summary>
    /// <exception cref="InvalidDataException">The frames are damaged.</exception>
    public static ReadOnlySpan<int> Decode(ReadOnlySpan<byte> payload, SampleEncoding encoding, bool bigEndian, int count)
    {
        if (count > payload.Length / Steim2.WordBytes * Steim2.MostDifferencesPerWord)
            throw new InvalidDataException(SampleDecoder.TooFewSamples);

        int[]? room = scratch;
        if (room is null || room.Length < count + Steim2Decoder.Slack)
            room = scratch = new int[count + 1024];
        var samples = room.AsSpan(0, count);
        var verdict = encoding == SampleEncoding.Steim2
            ? Steim2Decoder.Decode(payload, bigEndian, room.AsSpan(0, count + Steim2Decoder.Slack))
            : DecodeSteim1(new Fields(payload, bigEndian), samples);
        return verdict switch
        {
            Steim2Verdict.Intact => samples,

            // Some writers leave the last sample's word at zero.
            Steim2Verdict.LastSampleMismatch when new Fields(payload, bigEndian).Int32(Steim2.LastSampleAt) == 0 => samples,
            Steim2Verdict.Truncated => throw new InvalidDataException(SampleDecoder.TooFewSamples),
            _ => throw new InvalidDataException("its Steim frames fail their integrity check"),
        };
    }

    /// <summary>Steim-1 has the same frames, with words of four, two or one differences.</summary>
    private static Steim2Verdict DecodeSteim1(Fields frames, Span<int> samples)
    {
        int decoded = 0;
        for (int word = Steim2.FirstDifferencesAt; decoded < samples.Length; word += Steim2.WordBytes)
        {
            if (word + Steim2.WordBytes > frames.Length)
                return Steim2Verdict.Truncated;

            int inFrame = word % Steim2.FrameBytes;
            int code = inFrame == 0 ? 0 : frames.Int32(word - inFrame) >> (30 - inFrame / 2) & 3;
            for (int at = word; code > 0 && at < word + Steim2.WordBytes && decoded < samples.Length; at += 1 << (code - 1))
            {
                int difference = code switch { 1 => (sbyte)frames.Byte(at), 2 => frames.Int16(at), _ => frames.Int32(at) };
                samples[decoded] = decoded == 0 ? frames.Int32(Steim2.FirstSampleAt) : samples[decoded - 1] + difference;
                decoded++;
            }
        }

        return samples[^1] == frames.Int32(Steim2.LastSampleAt) ? Steim2Verdict.Intact : Steim2Verdict.LastSampleMismatch;
    }
}
