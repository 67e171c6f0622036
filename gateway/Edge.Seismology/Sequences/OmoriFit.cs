using Edge.Seismology.Studies;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Edge.Seismology.Sequences;

/// <summary>The most likely law for a sequence (Ogata 1983).</summary>
/// <param name="Sigma">The standard error of each parameter.</param>
/// <param name="Days">Of the events after the main shock, in order.</param>
internal sealed record OmoriFit(OmoriLaw Law, OmoriLaw Sigma, IReadOnlyList<double> Days, double SpanDays)
{
    public const int FewestEvents = 15;

    private const double LeastP = 0.2, MostP = 4, LeastCDays = 1e-6;

    /// <summary>Whether p or c ran to the edge of its range, as for a swarm.</summary>
    public bool IsOnBoundary =>
        Law.P is < LeastP + 0.01 or > MostP - 0.01 || Law.CDays < 1.05 * LeastCDays || Law.CDays > 0.95 * SpanDays;

    /// <summary>The greatest gap between the counted and the expected share of the events (Kolmogorov and Smirnov).</summary>
    public double Misfit => Days.Select((days, before) => Math.Abs(Law.CountBy(days) - before - 0.5) + 0.5).Max() / Days.Count;

    /// <param name="days">Each over 0 and at most <paramref name="spanDays"/>.</param>
    /// <exception cref="TooFewDataException">The events are too few, or a steady rate explains them as well.</exception>
    public static OmoriFit Of(IEnumerable<double> days, double spanDays, CancellationToken stop = default)
    {
        double[] times = [.. days.Order()];
        TooFewDataException.ThrowIfUnder(FewestEvents, times.Length, "an Omori fit", "aftershocks");

        // By Akaike's criterion, each further parameter must add one to the log-likelihood.
        var bare = MostLikely(times, spanDays, hasBackground: false, stop);
        var mixed = MostLikely(times, spanDays, hasBackground: true, stop);
        var (law, score) = mixed.LogLikelihood - 1 > bare.LogLikelihood ? (mixed.Law, mixed.LogLikelihood - 1) : bare;
        return score - 2 > times.Length * Math.Log(times.Length / spanDays)
            ? new OmoriFit(law, Errors(law, times), times, spanDays)
            : throw new TooFewDataException($"the {times.Length} events after the main shock show no decay");
    }

    /// <summary>
    /// The best law expects as many events as there are, which fixes K and leaves the likelihood's integral constant.
    /// </summary>
    private static (OmoriLaw Law, double LogLikelihood) MostLikely(
        double[] times, double spanDays, bool hasBackground, CancellationToken stop)
    {
        var (best, bestValue) = (default(OmoriLaw), double.NegativeInfinity);
        var objective = ObjectiveFunction.Value(free =>
        {
            stop.ThrowIfCancellationRequested();
            var law = LawOf(free);
            double value = times.Sum(days => Math.Log(law.RateAt(days)));
            if (value > bestValue)
                (best, bestValue) = (law, value);
            return -value;
        });
        foreach (double start in (double[])[-1, 0.3])
        {
            var guess = Vector<double>.Build.Dense(hasBackground ? [start, -0.5, -0.7] : [start, -0.5]);
            try
            {
                NelderMeadSimplex.Minimum(
                    objective, guess, guess.Map(_ => 0.2), convergenceTolerance: 1e-10, maximumIterations: 600);
            }
            catch (MaximumIterationsException)
            {
                // The simplex is crawling along a flat ridge, where the best law so far is as good as any.
            }
        }

        return (best, bestValue);

        OmoriLaw LawOf(Vector<double> free)
        {
            double cDays = Math.Exp(Between(Math.Log(LeastCDays), Math.Log(spanDays), free[0]));
            var shape = new OmoriLaw(1, cDays, Between(LeastP, MostP, free[1]));
            double steady = hasBackground ? Between(0, times.Length, free[2]) : 0;
            return shape with { K = (times.Length - steady) / shape.CountBy(spanDays), BackgroundPerDay = steady / spanDays };
        }

        static double Between(double least, double most, double angle) => double.Lerp(least, most, (1 + Math.Sin(angle)) / 2);
    }

    /// <summary>From Fisher's information, summed over the events, about the logarithm of each parameter.</summary>
    private static OmoriLaw Errors(OmoriLaw law, double[] times)
    {
        var (k, c, p, background) = law;
        var slopes = Matrix<double>.Build.Dense(times.Length, background > 0 ? 4 : 3, (row, parameter) =>
        {
            double decaying = 1 - background / law.RateAt(times[row]), lag = times[row] + c;
            return parameter switch
            {
                0 => decaying,
                1 => -decaying * p * c / lag,
                2 => -decaying * p * Math.Log(lag),
                _ => 1 - decaying,
            };
        });
        var shares = slopes.TransposeThisAndMultiply(slopes).Inverse().Diagonal().PointwiseSqrt();
        return new OmoriLaw(k * shares[0], c * shares[1], p * shares[2], background * shares[^1]);
    }
}
