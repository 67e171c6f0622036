using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Edge.Formats.MiniSeed;

/// <summary>
/// Unpacks Steim-2 blocks. Which kind of word comes next cannot be foreseen, so no branch depends on it: every word is spread
/// over eight lanes, and the next word overwrites those that it did not need. The vectors are of 128 bits, which every processor
/// has. Whatever the bytes hold, it reads and writes only within the bounds it is given.
/// </summary>
internal static class Steim2Decoder
{
    /// <summary>The room that is needed after the last sample.</summary>
    public const int Slack = 8;

    private const int Undefined = -1, FourBytes = 1;

    // By a word's code and then its own first two bits.
    private static readonly Steim2Word[] Kinds =
        [.. new[] { 0, 0, 0, 0, 4, 4, 4, 4, Undefined, 1, 2, 3, 5, 6, 7, Undefined }.Select(count => new Steim2Word(count))];

    /// <summary>Fills all but the <see cref="Slack"/> of some room with samples. The block may end after any word.</summary>
    public static Steim2Verdict Decode(ReadOnlySpan<byte> block, bool bigEndian, Span<int> room)
    {
        int count = room.Length - Slack;
        if (count <= 0)
            return Steim2Verdict.Intact;
        if (block.Length < Steim2.FirstDifferencesAt)
            return Steim2Verdict.Truncated;

        var words = MemoryMarshal.Cast<byte, int>(block);
        if (Spread(words, bigEndian, room) is not Steim2Verdict.Intact and var damage)
            return damage;

        // The first difference refers to the block before.
        room[0] = Ordered(words[Steim2.FirstSampleAt / Steim2.WordBytes], bigEndian);
        Integrate(room);
        return room[count - 1] == Ordered(words[Steim2.LastSampleAt / Steim2.WordBytes], bigEndian)
            ? Steim2Verdict.Intact
            : Steim2Verdict.LastSampleMismatch;
    }

    private static Steim2Verdict Spread(ReadOnlySpan<int> words, bool bigEndian, Span<int> room)
    {
        var kinds = Kinds.AsSpan(0, 16);
        ref int differences = ref MemoryMarshal.GetReference(room);
        nint filled = 0, count = room.Length - Slack;
        for (int frameAt = 0, skipped = 3; frameAt < words.Length; frameAt += Steim2.FrameWords, skipped = 1)
        {
            uint codes = (uint)Ordered(words[frameAt], bigEndian) << 2 * skipped;
            foreach (int stored in words[(frameAt + skipped)..Math.Min(frameAt + Steim2.FrameWords, words.Length)])
            {
                // One-byte differences lie in time order whatever the byte order.
                uint code = codes >> 30;
                int word = Ordered(stored, bigEndian || code == FourBytes);
                ref readonly var kind = ref kinds[(int)(code << 2 | (uint)word >> 30) & 15];
                if (kind.Count == Undefined)
                    return Steim2Verdict.UndefinedCode;

                var lanes = Vector128.Create(word);
                (lanes * kind.ToTop.Low >> kind.SpareBits).StoreUnsafe(ref differences, (nuint)filled);
                (lanes * kind.ToTop.High >> kind.SpareBits).StoreUnsafe(ref differences, (nuint)filled + 4);
                if ((filled += kind.Count) >= count)
                    return Steim2Verdict.Intact;
                codes <<= 2;
            }
        }

        return Steim2Verdict.Truncated;
    }

    /// <summary>Running sums, four at a time. A lane whose index is 4 is shuffled to zero.</summary>
    private static void Integrate(Span<int> room)
    {
        var before = Vector128<int>.Zero;
        foreach (ref var four in MemoryMarshal.Cast<int, Vector128<int>>(room[..^(Slack - 3)]))
        {
            var sums = four + Vector128.Shuffle(four, Vector128.Create(4, 0, 1, 2));
            sums += Vector128.Shuffle(sums, Vector128.Create(4, 4, 0, 1));
            four = sums + before;
            before += Vector128.Shuffle(sums, Vector128.Create(3));
        }
    }

    private static int Ordered(int stored, bool bigEndian) =>
        bigEndian == BitConverter.IsLittleEndian ? ReverseEndianness(stored) : stored;
}
