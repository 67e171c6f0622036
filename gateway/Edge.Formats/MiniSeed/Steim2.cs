namespace Edge.Formats.MiniSeed;

/// <summary>
/// The layout of Steim-2 data (SEED manual 2.4, appendix B). A frame is sixteen 32-bit words, of which the first holds a
/// two-bit code for each. In the first frame the next two are the block's first and last samples, X0 and Xn. Every other word
/// holds one to seven differences between successive samples.
/// </summary>
internal static class Steim2
{
    public const int FrameBytes = 64;
    public const int WordBytes = 4;
    public const int FrameWords = FrameBytes / WordBytes;
    public const int FirstSampleAt = 4;
    public const int LastSampleAt = 8;
    public const int FirstDifferencesAt = 12;
    public const int MostDifferencesPerWord = 7;

    /// <summary>The width of each difference, by the number of them in the word.</summary>
    public static readonly int[] Bits = { 0, 30, 15, 10, 8, 6, 5, 4 };
}

/// <summary>What the decoder found.</summary>
internal enum Steim2Verdict
{
    Intact,

    /// <summary>The data end before the samples do.</summary>
    Truncated,

    /// <summary>A word has a code that Steim-2 does not define.</summary>
    UndefinedCode,

    /// <summary>All the samples were decoded, but the last is not the block's Xn.</summary>
    LastSampleMismatch,
}
