using System.Globalization;

namespace Edge.Seismology.Time;

/// <summary>An instant in UTC, as whole nanoseconds since 1970 with leap seconds not counted (years 1678 to 2261).</summary>
public readonly record struct SeismicTime(long UnixNanoseconds) : IComparable<SeismicTime>
{
    internal const long NanosecondsPerSecond = 1_000_000_000;

    /// <summary>The Julian year.</summary>
    internal const double YearS = 365.25 * 86_400;

    /// <summary>A local time is converted, and one of no stated kind is taken for UTC.</summary>
    public static SeismicTime FromDateTime(DateTime time) => time.Kind == DateTimeKind.Local
        ? FromDateTime(time.ToUniversalTime())
        : new(checked((time.Ticks - DateTime.UnixEpoch.Ticks) * TimeSpan.NanosecondsPerTick));

    /// <summary>Reads ISO 8601; a time with no zone is UTC.</summary>
    public static SeismicTime Parse(string iso) =>
        FromDateTime(DateTime.Parse(
            iso, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal));

    internal static SeismicTime Min(SeismicTime a, SeismicTime b) => a < b ? a : b;

    internal static SeismicTime Max(SeismicTime a, SeismicTime b) => a > b ? a : b;

    /// <summary>The interval from <paramref name="b"/> to <paramref name="a"/> in seconds, up to 292 years.</summary>
    public static double operator -(SeismicTime a, SeismicTime b) => (a.UnixNanoseconds - b.UnixNanoseconds) / 1e9;

    /// <summary>Whether the first is the earlier.</summary>
    public static bool operator <(SeismicTime a, SeismicTime b) => a.UnixNanoseconds < b.UnixNanoseconds;

    /// <summary>Whether the first is the later.</summary>
    public static bool operator >(SeismicTime a, SeismicTime b) => b < a;

    /// <summary>Whether the first is not the later.</summary>
    public static bool operator <=(SeismicTime a, SeismicTime b) => !(b < a);

    /// <summary>Whether the first is not the earlier.</summary>
    public static bool operator >=(SeismicTime a, SeismicTime b) => !(a < b);

    /// <summary>A later instant, or an earlier one for a negative interval.</summary>
    public SeismicTime AddSeconds(double seconds) => new(UnixNanoseconds + (long)Math.Round(seconds * 1e9));

    /// <summary>In UTC, cut to 100 ns.</summary>
    public DateTime ToDateTime() => DateTime.UnixEpoch.AddTicks(UnixNanoseconds / TimeSpan.NanosecondsPerTick);

    /// <inheritdoc/>
    public int CompareTo(SeismicTime other) => UnixNanoseconds.CompareTo(other.UnixNanoseconds);

    /// <summary>ISO 8601, to the nearest microsecond.</summary>
    public override string ToString() => Write(stackalloc char[28]).ToString();

    /// <summary>The same, in a buffer of at least 28 characters.</summary>
    internal ReadOnlySpan<char> Write(Span<char> buffer)
    {
        // The round-trip format, far quicker than a custom one, has a seventh decimal, which gives way to the Z.
        ToDateTime().AddTicks(5).TryFormat(buffer, out int length, "O", CultureInfo.InvariantCulture);
        buffer[length - 2] = 'Z';
        return buffer[..(length - 1)];
    }
}
