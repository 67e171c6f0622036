using Edge.Seismology.Time;

namespace Edge.Formats.Csv.Cells;

/// <summary>A short cut for times such as 2008-11-24T13:05:41.25Z, which programs write by the million.</summary>
internal static class IsoTime
{
    /// <summary>Null leaves the text to <see cref="TimeCell"/>.</summary>
    public static SeismicTime? Read(ReadOnlySpan<char> text)
    {
        text = text is [.. var bare, 'Z'] ? bare : text;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', _, _, ':', _, _, ':', _, _, .. var fraction]
            || fraction is not ([] or ['.', _, ..] and { Length: <= 10 }))
        {
            return null;
        }

        var (year, month, day) = (Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
        var (hour, minute, second) = (Digits(text[11..13]), Digits(text[14..16]), Digits(text[17..19]));
        long nanoseconds = fraction.IsEmpty ? 0 : Digits(fraction[1..]);
        for (int places = Math.Max(0, fraction.Length - 1); places < 9; places++)
            nanoseconds *= 10;
        if (year is < 1900 or > 2100 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month)
            || hour is < 0 or > 23 || minute is < 0 or > 59 || second is < 0 or > 59 || nanoseconds < 0)
        {
            return null;
        }

        var whole = SeismicTime.FromDateTime(new DateTime(year, month, day, hour, minute, second));
        return new SeismicTime(whole.UnixNanoseconds + nanoseconds);
    }

    /// <summary>Negative unless all are digits.</summary>
    private static int Digits(ReadOnlySpan<char> text)
    {
        int value = 0;
        foreach (char digit in text)
            value = value >= 0 && char.IsAsciiDigit(digit) ? 10 * value + (digit - '0') : -1;
        return value;
    }
}
