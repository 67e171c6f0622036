using Edge.Seismology.Time;

namespace Edge.Figures.Drawing;

/// <summary>An axis of UTC, on which a time is given as <see cref="ValueOf"/>.</summary>
internal sealed record TimeScale(double From, double To, string Label) : Scale(From, To, Label)
{
    private const double HourS = 3600, DayS = 24 * HourS, MonthS = 30.4375 * DayS;

    private static readonly double[] StepsS =
        [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, HourS, 3 * HourS, 6 * HourS, 12 * HourS, DayS, 2 * DayS, 7 * DayS, 14 * DayS];

    public static double ValueOf(SeismicTime time) => time.UnixNanoseconds / 1e9;

    public static TimeScale Around(IEnumerable<SeismicTime> times)
    {
        var (from, to, _) = Around(times.Select(ValueOf), "");
        return new TimeScale(from - 1, to + 1, $"Time (UTC), from {DateOf(from):yyyy-MM-dd}");
    }

    public override IEnumerable<(double Value, string Text)> Ticks(int most)
    {
        double leastS = (Most - Least) / most;
        if (Array.Find(StepsS, step => step >= leastS) is not (> 0 and var stepS))
            return MonthTicks(leastS / MonthS);
        string format = stepS < 60 ? "HH:mm:ss" : Most - Least < DayS ? "HH:mm" : stepS < DayS ? "d MMM HH:mm" : "d MMM";
        return Multiples(stepS).Select(value => (value, DateOf(value).ToString(format, null)));
    }

    private static DateTime DateOf(double value) => DateTime.UnixEpoch.AddSeconds(value);

    private IEnumerable<(double Value, string Text)> MonthTicks(double leastMonths)
    {
        int step = leastMonths switch
        {
            <= 1 => 1,
            <= 3 => 3,
            <= 6 => 6,
            _ => 12 * (int)Math.Ceiling(RoundStep(leastMonths / 12)),
        };
        var (first, last) = (DateOf(Least), DateOf(Most));
        return from month in Enumerable.Range(12 * first.Year, 12 * (last.Year - first.Year + 1))
               let date = new DateTime(month / 12, month % 12 + 1, 1, 0, 0, 0, DateTimeKind.Utc)
               where month % step == 0 && date >= first && date <= last
               select ((date - DateTime.UnixEpoch).TotalSeconds, date.ToString(step < 12 ? "MMM yyyy" : "yyyy", null));
    }
}
