using Edge.Seismology.Mechanisms.Methods;
using Edge.Seismology.Mechanisms.Readings;
using Edge.Seismology.Mechanisms.Search;

namespace Edge.Seismology.Mechanisms;

/// <summary>What came of one event's readings, or one composite's.</summary>
/// <param name="Readings">Those that the method used.</param>
/// <param name="Solutions">At least one, the preferred first.</param>
internal sealed record Inversion(SourceReadings Readings, MechanismCloud Cloud, IReadOnlyList<FocalMechanism> Solutions)
{
    public FocalMechanism Preferred => Solutions[0];
}

/// <summary>
/// Fits double couples to readings. Each method scores the same grid and leaves a cloud of the sources that it allows, by which
/// its solutions are appraised. It keeps no state, so any number of threads may call it.
/// </summary>
internal sealed class MechanismSolver(MechanismSettings settings)
{
    /// <summary>Null where there are too few readings.</summary>
    public Inversion? Solve(SourceReadings all)
    {
        var readings = settings.Method switch
        {
            MechanismMethod.Fpfit => new SourceReadings(all.FirstMotions),
            MechanismMethod.Hash => new SourceReadings([.. all.FirstMotions, .. all.Ratios]),
            _ => all,
        };
        int polarities = readings.FirstMotions.Length;
        if (polarities < MechanismSettings.FewestForASign || polarities + readings.ShearAngles.Length < settings.FewestReadings)
            return null;
        return settings.Method == MechanismMethod.Fpfit ? ByMinima(readings) : ByClusters(readings);
    }

    private Inversion ByClusters(SourceReadings readings)
    {
        bool isHash = settings.Method == MechanismMethod.Hash;
        using var weights = isHash ? Hash.Acceptable(readings, settings) : Bayes.Posterior(readings, settings);
        var cloud = MechanismCloud.Of(weights.Sums);
        List<FocalMechanism> solutions = [];
        foreach (var (centre, probability) in cloud.Clusters(settings.CloseDeg, settings.LeastProbability))
        {
            var fit = Appraise(centre, readings, cloud) with { Probability = Math.Min(1, probability) };
            solutions.Add(fit with { Quality = isHash ? Hash.Quality(fit) : Bayes.Quality(fit) });
        }

        return new Inversion(readings, cloud, solutions);
    }

    private Inversion ByMinima(SourceReadings readings)
    {
        var search = new Fpfit(new PolarityMisfit(readings.FirstMotions), settings.UsesVectors);
        return new Inversion(readings, search.Region, search.Minima.ConvertAll(minimum =>
        {
            var fit = Appraise(minimum, readings, search.Region);
            fit = fit with { Ranges = search.RangesAbout(fit.Plane) };
            return fit with { Quality = Fpfit.Quality(fit) };
        }));
    }

    /// <summary>The steeper plane is named first, since its strike is the better defined.</summary>
    private FocalMechanism Appraise(DoubleCouple source, SourceReadings readings, MechanismCloud cloud)
    {
        if (Math.Abs(source.Normal.Down) > Math.Abs(source.Slip.Down))
            source = source.Auxiliary();
        var (misfit, _, distribution) = new PolarityMisfit(readings.FirstMotions).Appraise(source);
        var spread = cloud.SpreadAbout(source);
        return new FocalMechanism(source.Plane, 'D', spread.RotationDeg, readings.FirstMotions.Length, misfit)
        {
            Method = settings.Method,
            ShearAngleCount = readings.ShearAngles.Length,
            RatioCount = readings.Ratios.Length,
            Region90Deg = spread.Region90Deg,
            PlaneUncertaintyDeg = spread.PlaneDeg,
            AuxiliaryUncertaintyDeg = spread.AuxiliaryPlaneDeg,
            StationDistribution = distribution,
        };
    }
}
