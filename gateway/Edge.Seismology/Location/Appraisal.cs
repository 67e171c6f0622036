using Edge.Seismology.Events;

namespace Edge.Seismology.Location;

/// <summary>Turns a fit into a solution: its arrivals, its errors and what holds its depth.</summary>
internal sealed class Appraisal
{
    /// <summary>A residual of more standard deviations than this is taken for a wrong pick.</summary>
    public const double OutlierDeviations = 4;

    private readonly Problem problem;
    private readonly Fit fit;
    private readonly Arrival[] arrivals;
    private readonly double influenceSquared, weights, curvatures;
    private readonly int used;

    public Appraisal(Problem problem, Fit fit, bool exact)
    {
        (this.problem, this.fit) = (problem, fit);
        var at = fit.Hypocentre;
        arrivals = new Arrival[problem.Data.Length];
        double bestSigmaS = problem.Data.Min(datum => datum.SigmaS);
        for (int i = 0; i < arrivals.Length; i++)
        {
            var (datum, pick) = (problem.Data[i], problem.Observations[i].Pick);
            var toSensor = datum.Sensor - at.Epicentre;
            var ray = exact
                ? datum.Path.Traced(toSensor.LengthKm, at.DepthKm)
                : datum.Path.Interpolated(toSensor.LengthKm, at.DepthKm);
            double residualS = datum.Since is null ? datum.TimeS - at.TimeS - ray.TimeS : datum.Compare(at, exact).ResidualS;
            double deviations = residualS / datum.SigmaS, weight = 0;
            if (Math.Abs(deviations) < OutlierDeviations && double.IsFinite(datum.SigmaS))
            {
                weight = StudentLaw.Trust(deviations) * (bestSigmaS / datum.SigmaS) * (bestSigmaS / datum.SigmaS);
                influenceSquared += Math.Pow(StudentLaw.Weight(deviations) * deviations, 2);
                weights += StudentLaw.Weight(deviations);
                curvatures += StudentLaw.Curvature(deviations);
                used++;
            }

            arrivals[i] = new Arrival(pick, residualS, weight, toSensor.LengthKm, toSensor.AzimuthDeg, ray.TakeoffDeg);
        }
    }

    private double MeanCurvature => Math.Max(0.3, curvatures / Math.Max(1, used));

    /// <summary>How much wider than assumed the likelihood must be, by Huber's (1981) formula for a robust fit.</summary>
    private double Temperature => ResidualVariance() / MeanCurvature;

    /// <summary>The normal matrix holds the weights, which overstate the likelihood's curvature.</summary>
    private double VarianceFactor => Temperature * Math.Max(1, weights / Math.Max(1, used) / MeanCurvature);

    /// <summary>With the errors that the assumed errors of the readings imply.</summary>
    public Solution AsAssumed() => Conclude(Linearised(fit, 1));

    /// <summary>With linearised errors, scaled to the residuals.</summary>
    public Solution AsMeasured() => Conclude(Linearised(fit, VarianceFactor));

    /// <summary>With the scatter of the whole probability, which includes any other minima that fit nearly as well.</summary>
    public Solution AsSampled(IEnumerable<Fit> others)
    {
        List<(Hypocentre Centre, NormalMatrix Covariance)> minima = [(fit.Hypocentre, Linearised(fit, VarianceFactor))];
        double hopeless = problem.Misfit(fit.Hypocentre) + 7 * Temperature;
        foreach (var other in others.Where(other => other.Misfit < hopeless))
        {
            if (minima.TrueForAll(known => known.Covariance.Inverse().QuadraticForm(other.Hypocentre.Plus(known.Centre, -1)) > 4))
                minima.Add((other.Hypocentre, Linearised(other, VarianceFactor)));
        }

        // Where the two agree, the linearised errors are free of the sampling's noise.
        var linear = minima[0].Covariance;
        bool Departs(NormalMatrix sampled, int axis) => sampled.At(axis, axis) / linear.At(axis, axis) is < 0.6 or > 1.4;
        return Conclude(Posterior.Scatter(problem, minima, Temperature) is { } scatter
            && (Departs(scatter, 0) || Departs(scatter, 1) || Departs(scatter, Hypocentre.DepthIndex)) ? scatter : linear);
    }

    /// <summary>
    /// The residuals' variance over the assumed. With few spare readings it leans on the assumed, and is widened as the F
    /// distribution is wider than χ² at 68 %.
    /// </summary>
    private double ResidualVariance()
    {
        const double PriorReadings = 0.4;

        // The weights are never quite those of the true errors, which costs some precision.
        const double Misweighting = 1.12;
        double spare = Math.Max(0, used - Hypocentre.Unknowns);
        double measured = Math.Max(0.1 / (1 + spare * spare), influenceSquared / Math.Max(1, spare));
        return Math.Pow(measured, spare / (spare + PriorReadings)) * (Misweighting + 1.3 / (spare + 1));
    }

    /// <summary>A prior as wide as the search keeps the errors finite where the readings leave a direction free.</summary>
    private NormalMatrix Linearised(Fit minimum, double varianceFactor)
    {
        var normal = minimum.Normal.Scaled(1 / varianceFactor);
        normal.AddToDiagonal(1 / Math.Pow(problem.FloorKm - problem.GroundKm + problem.NearestKm, 2));
        return normal.Inverse();
    }

    private Solution Conclude(NormalMatrix errors)
    {
        var at = fit.Hypocentre;
        var origin = new Origin(problem.Zero.AddSeconds(at.TimeS), problem.Frame.ToGeographic(at.Epicentre), at.DepthKm)
        {
            Arrivals = arrivals,
            Uncertainty = errors.ToEllipsoid(),
            DepthControl = at.DepthKm <= problem.GroundKm || at.DepthKm >= problem.FloorKm ? DepthControl.AtLimit
                : Linearised(fit, 1).At(2, 2) > Math.Pow(Math.Max(5, at.DepthKm / 2), 2) ? DepthControl.Unresolved
                : DepthControl.Free,
        };
        return new Solution(problem.Paths, origin, problem.Observations, errors);
    }
}
