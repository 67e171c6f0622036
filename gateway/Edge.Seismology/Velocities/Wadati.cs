using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Velocities;

/// <summary>Two stations of one event: how much later each wave came to the second.</summary>
/// <param name="IsOutlier">Whether either station's times lie too far off the line to count.</param>
internal readonly record struct WadatiPair(double PS, double SS, bool IsOutlier);

/// <param name="Sigma">One standard deviation; null with too few events and stations to tell.</param>
/// <param name="Readings">Of a P and an S at one station.</param>
/// <param name="Sample">Pairs for a diagram: all, or some thousands spread evenly among them.</param>
internal sealed record WadatiFit(
    double VpVs, double? Sigma, int Events, int Stations, int Readings, int Outliers, long Pairs,
    IReadOnlyList<WadatiPair> Sample);

/// <summary>
/// Vp/Vs by the modified Wadati method (Chatelain 1978): the slope of S-time against P-time differences between stations.
/// Sums over an event's pairs are sums about its mean, so no pair is ever formed and each reading counts once.
/// </summary>
internal static class Wadati
{
    private const int Rounds = 20, MostSampled = 4000;

    /// <summary>Tukey's, in standard deviations: a residual beyond it has no weight.</summary>
    private const double Biweight = 4.685;

    /// <summary>Null unless some event has P and S at two stations, and the times rise together.</summary>
    public static WadatiFit? Fit(IEnumerable<IEnumerable<Pick>> events, CancellationToken stop = default) =>
        Fit(events.Select(Points), stop);

    /// <summary>The same from each event's <see cref="Points"/>, whose weights it sets.</summary>
    public static WadatiFit? Fit(IEnumerable<Point[]> events, CancellationToken stop)
    {
        Point[][] all = [.. events.Where(points => points.Length >= 2)];
        double[] slopes = [.. all.SelectMany(HalfSpanSlopes)];
        if (slopes.Length == 0)
            return null;

        // Errors in the P times would flatten an ordinary regression, so it is Deming's.
        double errorRatio = all.SelectMany(points => points).Select(point => point.ErrorRatio).Median();
        double slope = slopes.Median();
        for (int round = 0; round < Rounds; round++)
        {
            stop.ThrowIfCancellationRequested();
            Reweigh(all, slope);
            double former = slope;
            slope = all.Aggregate(default(Scatter), (sum, points) => sum.Plus(Scatter.Of(points), 1)).Slope(errorRatio);
            if (!(Math.Abs(slope - former) > 1e-6))
                break;
        }

        var readings = all.SelectMany(points => points);
        long pairs = all.Sum(points => (long)points.Length * (points.Length - 1) / 2);
        return !(slope > 0 && double.IsFinite(slope)) ? null : new WadatiFit(
            slope, Sigma(all, errorRatio), all.Length, readings.DistinctBy(point => point.Station).Count(),
            readings.Count(), readings.Count(point => point.Weight == 0), pairs, Sample(all, pairs));
    }

    /// <summary>In order of P time, from the first of them. Of two picks of one phase the sharper is taken.</summary>
    public static Point[] Points(IEnumerable<Pick> picks)
    {
        var both = picks.Where(pick => pick.WeightClass != WeightClasses.Unused && !pick.HasPoorClock)
            .GroupBy(pick => pick.Station)
            .Select(own => (P: Sharpest(own, Phase.P)!, S: Sharpest(own, Phase.S)!))
            .Where(pair => pair is (not null, not null) && pair.S.Time > pair.P.Time)
            .OrderBy(pair => pair.P.Time).ToList();
        return [.. both.Select(pair => new Point(
            pair.P.Station, pair.P.Time - both[0].P.Time, pair.S.Time - both[0].P.Time,
            Math.Clamp(pair.S.UncertaintyS / Math.Max(1e-4, pair.P.UncertaintyS), 1, 4)))];

        static Pick? Sharpest(IEnumerable<Pick> own, Phase phase) =>
            own.Where(pick => pick.Phase == phase).MinBy(pick => pick.UncertaintyS);
    }

    /// <summary>From each near station to a far one: their median is a start that wrong picks cannot move.</summary>
    private static IEnumerable<double> HalfSpanSlopes(Point[] points) => points.Zip(points.Skip((points.Length + 1) / 2))
        .Where(pair => pair.Second.PS > pair.First.PS)
        .Select(pair => (pair.Second.SS - pair.First.SS) / (pair.Second.PS - pair.First.PS));

    /// <summary>By each reading's distance from a line of the given slope through its event's median.</summary>
    private static void Reweigh(Point[][] all, double slope)
    {
        double[][] residualsS = Array.ConvertAll(all, points =>
        {
            double[] interceptsS = Array.ConvertAll(points, point => point.SS - slope * point.PS);
            double medianS = interceptsS.Median();
            return Array.ConvertAll(interceptsS, interceptS => interceptS - medianS);
        });

        // The reading that is its event's median says nothing of the scatter.
        double[] sizesS = [.. residualsS.SelectMany(own => own.Select(Math.Abs).Order().Skip(own.Length % 2))];
        double limitS = Biweight * ResidualLaw.Of(sizesS, all.Length).SigmaS;
        foreach (var (points, own) in all.Zip(residualsS))
        {
            for (int i = 0; i < points.Length; i++)
                points[i].Weight = Math.Pow(Math.Max(0, 1 - Math.Pow(own[i] / limitS, 2)), 2);
        }
    }

    /// <summary>
    /// The ground beneath a station shifts all its readings alike, so the error does not fall with their number. It is the larger
    /// of two jackknives, which leave out each station and each event, and of their sum less what both count.
    /// </summary>
    private static double? Sigma(Point[][] all, double errorRatio)
    {
        Scatter total = default;
        List<Scatter> events = new(all.Length), readings = new(all.Sum(points => points.Length));
        Dictionary<StationId, Scatter> stations = [];
        foreach (var points in all)
        {
            var (sums, whole) = (Sums.Of(points), Scatter.Of(points));
            total = total.Plus(whole, 1);
            events.Add(whole);
            foreach (var point in points)
            {
                readings.Add(whole.Plus(sums.Plus(point, -1).Scatter, -1));
                stations[point.Station] = stations.GetValueOrDefault(point.Station).Plus(readings[^1], 1);
            }
        }

        double Jackknife(IReadOnlyCollection<Scatter> parts) => parts.Count < 3 ? double.NaN
            : parts.Select(part => total.Plus(part, -1).Slope(errorRatio)).PopulationVariance() * (parts.Count - 1);
        double byStation = Jackknife(stations.Values), byEvent = Jackknife(events);
        double variance = double.MaxNumber(double.MaxNumber(byStation, byEvent), byStation + byEvent - Jackknife(readings));

        // The jackknives hold the weights, which would give way to a change of slope (Huber 1981).
        double[] weights = [.. all.SelectMany(points => points, (_, point) => point.Weight)];
        double widening = weights.Sum() / Math.Max(weights.Sum() / 2, weights.Sum(weight => 5 * weight - 4 * Math.Sqrt(weight)));
        return double.IsFinite(variance) ? widening * Math.Sqrt(variance) : null;
    }

    /// <summary>It steps from one pair that is taken to the next, since the pairs grow as the square of the stations.</summary>
    private static List<WadatiPair> Sample(Point[][] all, long pairs)
    {
        var random = new Random(1);
        List<WadatiPair> sample = [];
        long next = Passed();
        foreach (var points in all)
        {
            foreach (var (nearer, far) in points.Index())
            {
                for (; next < nearer; next += 1 + Passed())
                {
                    var near = points[next];
                    sample.Add(new(far.PS - near.PS, far.SS - near.SS, near.Weight * far.Weight == 0));
                }

                next -= nearer;
            }
        }

        return sample;

        long Passed() =>
            pairs <= MostSampled ? 0 : (long)(Math.Log(1 - random.NextDouble()) / Math.Log(1 - (double)MostSampled / pairs));
    }

    /// <param name="ErrorRatio">The S time's error over the P time's.</param>
    public record struct Point(StationId Station, double PS, double SS, double ErrorRatio)
    {
        public double Weight { get; set; }
    }

    /// <summary>Weighted sums of the powers of one event's times.</summary>
    private readonly record struct Sums(double W, double P, double S, double PP, double PS, double SS)
    {
        public Scatter Scatter => W < 1e-9 ? default : new(PP - P * P / W, PS - P * S / W, SS - S * S / W);

        public static Sums Of(Point[] points) => points.Aggregate(default(Sums), (sums, point) => sums.Plus(point, 1));

        public Sums Plus(Point point, double times)
        {
            var (w, p, s) = (times * point.Weight, point.PS, point.SS);
            return new(W + w, P + w * p, S + w * s, PP + w * p * p, PS + w * p * s, SS + w * s * s);
        }
    }

    /// <summary>Sums of squares and products about each event's mean.</summary>
    private readonly record struct Scatter(double PP, double PS, double SS)
    {
        public static Scatter Of(Point[] points) => Sums.Of(points).Scatter;

        public Scatter Plus(Scatter other, double times) =>
            new(PP + times * other.PP, PS + times * other.PS, SS + times * other.SS);

        public double Slope(double errorRatio)
        {
            double excess = SS - errorRatio * errorRatio * PP;
            return (excess + double.Hypot(excess, 2 * errorRatio * PS)) / (2 * PS);
        }
    }
}
