using System.Runtime.Intrinsics;

namespace Edge.Formats.MiniSeed;

/// <summary>
/// Where a word of so many differences holds each of them, with a lane for each. The shifts are given as powers of two, since not
/// every processor can shift each lane by its own amount.
/// </summary>
internal readonly struct Steim2Word
{
    public Steim2Word(int count)
    {
        int bits = Steim2.Bits[Math.Max(count, 0)];
        (Count, SpareBits) = (count, 32 - bits);
        ToTop = Powers(count, lane => 32 - (count - lane) * bits);
        ToPlace = Powers(count, lane => (count - 1 - lane) * bits);
    }

    public int Count { get; }

    /// <summary>Of 32, those that one difference does not take.</summary>
    public int SpareBits { get; }

    /// <summary>Brings each difference from its place in the word to the top of its lane.</summary>
    public (Vector128<int> Low, Vector128<int> High) ToTop { get; }

    /// <summary>Brings each from the bottom of its lane to its place in the word, and empties the other lanes.</summary>
    public (Vector128<int> Low, Vector128<int> High) ToPlace { get; }

    private static (Vector128<int>, Vector128<int>) Powers(int count, Func<int, int> shift)
    {
        int[] powers = new int[8];
        for (int lane = 0; lane < count; lane++)
            powers[lane] = 1 << shift(lane);
        return (Vector128.Create(powers), Vector128.Create(powers, 4));
    }
}
