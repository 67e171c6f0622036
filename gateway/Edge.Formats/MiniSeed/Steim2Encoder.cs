using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.MiniSeed;

/// <summary>Packs big-endian Steim-2 blocks. Each word takes as many of the next differences as it can hold.</summary>
internal static class Steim2Encoder
{
    /// <summary>The zeros after the differences, into which a vector may reach.</summary>
    private const int Slack = 24;

    private static readonly Steim2Word[] Words =
        [.. Enumerable.Range(0, Steim2.MostDifferencesPerWord + 1).Select(count => new Steim2Word(count))];

    // By the width of a difference with its sign: the most that a word holds of such.
    private static readonly byte[] MostByWidth =
        [.. Enumerable.Range(0, 34).Select(width => (byte)Math.Max(Array.FindLastIndex(Steim2.Bits, bits => bits >= width), 0))];

    // By the number of differences in a word: its code in the control word, and its own first two bits.
    private static ReadOnlySpan<byte> Codes => [0, 2, 2, 2, 1, 3, 3, 3];

    private static ReadOnlySpan<byte> Heads => [0, 1, 2, 3, 0, 0, 1, 2];

    /// <summary>
    /// Packs one sample or more into whole frames, and returns how many. It stops when the block is full, or at a difference of
    /// over 30 bits, whose sample can still open the next block. Unused words are zero.
    /// </summary>
    /// <param name="previous">The sample that the first difference refers to.</param>
    public static int Encode(ReadOnlySpan<int> samples, int previous, Span<byte> block)
    {
        int offered = Math.Min(samples.Length, block.Length / Steim2.WordBytes * Steim2.MostDifferencesPerWord);
        bool isShort = offered <= MiniSeedWriter.MostSamplesPerRecord;
        Span<int> differences = isShort ? stackalloc int[offered + Slack] : new int[offered + Slack];
        Span<byte> counts = isShort ? stackalloc byte[offered + Slack] : new byte[offered + Slack];

        // Decoders start from X0, so a first difference that is too large can be left at zero.
        bool isFirstTooLarge = MostByWidth[Width((long)samples[0] - previous)] == 0;
        Differentiate(samples[..offered], isFirstTooLarge ? samples[0] : previous, differences, counts);
        CountWordsFromEach(counts);

        block.Clear();
        int packed = Pack(differences, counts, block);
        WriteInt32BigEndian(block[Steim2.FirstSampleAt..], samples[0]);
        WriteInt32BigEndian(block[Steim2.LastSampleAt..], samples[packed - 1]);
        return packed;
    }

    private static int Width(long difference) => BitOperations.Log2((ulong)(difference ^ difference << 1)) + 1;

    /// <param name="counts">Is given the most that a word holds of differences as wide as each.</param>
    private static void Differentiate(ReadOnlySpan<int> samples, long previous, Span<int> differences, Span<byte> counts)
    {
        byte[] mostByWidth = MostByWidth;
        differences = differences[..samples.Length];
        counts = counts[..samples.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            long difference = samples[i] - previous;
            differences[i] = (int)difference;
            counts[i] = mostByWidth[Width(difference)];
            previous = samples[i];
        }
    }

    /// <summary>Turns each count into that of the word which would begin there: the largest n that n in a row allow.</summary>
    private static void CountWordsFromEach(Span<byte> counts)
    {
        ref byte first = ref MemoryMarshal.GetReference(counts);
        for (nuint at = 0; (int)at < counts.Length - Slack; at += (nuint)Vector128<byte>.Count)
        {
            Vector128<byte> least = Vector128<byte>.AllBitsSet, taken = Vector128<byte>.Zero;
            for (nuint next = 0; next < Steim2.MostDifferencesPerWord; next++)
            {
                least = Vector128.Min(least, Vector128.LoadUnsafe(ref first, at + next));
                taken -= Vector128.GreaterThan(least, taken);
            }

            taken.StoreUnsafe(ref first, at);
        }
    }

    private static int Pack(ReadOnlySpan<int> differences, ReadOnlySpan<byte> counts, Span<byte> block)
    {
        var words = Words;
        int packed = 0;
        for (int place = 3; block.Length >= Steim2.FrameBytes; block = block[Steim2.FrameBytes..], place = 1)
        {
            int codes = 0;
            for (int count; place < Steim2.FrameWords && (count = counts[packed]) > 0; place++, packed += count)
            {
                ref readonly var word = ref words[count];
                var eight = differences.Slice(packed, 8);
                var mask = Vector128.Create(-1 >>> word.SpareBits);
                var placed = (Vector128.Create(eight) & mask) * word.ToPlace.Low
                    + (Vector128.Create(eight[4..]) & mask) * word.ToPlace.High;
                WriteInt32BigEndian(block[(place * Steim2.WordBytes)..], Heads[count] << 30 | Vector128.Sum(placed));
                codes |= Codes[count] << 30 - 2 * place;
            }

            WriteInt32BigEndian(block, codes);
        }

        return packed;
    }
}
