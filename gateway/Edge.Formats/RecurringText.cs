namespace Edge.Formats;

/// <summary>Codes and ids recur by the million, and are then the same string. Any thread may ask.</summary>
internal static class RecurringText
{
    private const int LongestCode = 16;

    private static readonly string?[] Recent = new string?[1 << 14];

    public static string Of(ReadOnlySpan<char> letters)
    {
        if (letters.Length is 0 or > LongestCode)
            return letters.ToString();
        ref string? slot = ref Recent[string.GetHashCode(letters) & (Recent.Length - 1)];
        return slot is { } known && letters.SequenceEqual(known) ? known : slot = letters.ToString();
    }
}
