using System.Runtime.CompilerServices;
using Edge.Seismology.Events;
using Edge.Seismology.Location;

namespace Edge.Seismology.Velocities;

/// <summary>Locates single events in a crust that is held fixed, by the same measure of misfit as the joint inversion.</summary>
/// <param name="GroundKm">The shallowest depth allowed.</param>
internal sealed record SourceFitter(Crust Crust, ResidualLaw Law, double GroundKm)
{
    private const double FloorKm = 700;

    /// <summary>Of log-likelihood: a step that gains less moves a source by a small part of its error.</summary>
    private const double Tolerance = 0.03;

    private const int MostSteps = 20;

    public bool IsAtLimit(Hypocentre source) => source.DepthKm <= GroundKm || source.DepthKm >= FloorKm;

    /// <summary>Walks downhill to the nearest minimum.</summary>
    public Fit Descend(Gather gather, Hypocentre start)
    {
        var fit = Evaluate(gather, start with { DepthKm = Math.Clamp(start.DepthKm, GroundKm, FloorKm) });
        double damping = 1e-3;
        for (int step = 0; step < MostSteps; step++)
        {
            var target = Geiger.Step(fit, damping, GroundKm, FloorKm);
            if (fit.Normal.QuadraticForm(target.Plus(fit.Hypocentre, -1)) / 2 < Tolerance)
                break;
            var next = Evaluate(gather, target);
            (fit, damping) = next.Misfit < fit.Misfit ? (next, damping / 5) : (fit, Math.Max(0.03, damping * 10));
        }

        return fit;
    }

    /// <summary>Tries from above and from below as well, since a layered model has a minimum in many a layer.</summary>
    public Fit Search(Gather gather, Hypocentre start)
    {
        var best = Descend(gather, start);
        var found = best.Hypocentre;
        double belowKm = found.DepthKm - GroundKm, nearestKm = double.PositiveInfinity;
        foreach (ref readonly var reading in gather.Readings.AsSpan())
            nearestKm = Math.Min(nearestKm, (reading.Sensor - found.Epicentre).LengthKm);
        foreach (double depthKm in (ReadOnlySpan<double>)[GroundKm + belowKm / 2, found.DepthKm + (belowKm + nearestKm) / 2])
        {
            if (Descend(gather, found with { DepthKm = depthKm }) is var other && other.Misfit < best.Misfit)
                best = other;
        }

        return best;
    }

    /// <summary>The origin with all its arrivals, and the errors that it would have if the crust were exact.</summary>
    public Origin Conclude(Gather gather, Hypocentre source)
    {
        var arrivals = new Arrival[gather.Readings.Length];
        double bestPerS2 = Law.Judge(0, gather.Readings.Max(reading => reading.Weight)).WeightPerS2;
        for (int i = 0; i < arrivals.Length; i++)
        {
            var toSensor = gather.Readings[i].Sensor - source.Epicentre;
            double residualS = Crust.ResidualS(gather.Readings[i], source, out var ray);
            double weight = Law.Judge(residualS, gather.Readings[i].Weight).WeightPerS2 / bestPerS2;
            arrivals[i] = new Arrival(
                gather.Observations[i].Pick, residualS, weight, toSensor.LengthKm, toSensor.AzimuthDeg, ray.TakeoffDeg);
        }

        // The event's own scatter counts for more as it has more readings to spare.
        const double BorrowedReadings = 4;
        var fit = Evaluate(gather, source);
        double variance = (2 * fit.Misfit + BorrowedReadings) / (gather.Used - Hypocentre.Unknowns + BorrowedReadings);
        var normal = fit.Normal.Scaled(1 / variance);
        normal.AddToDiagonal(1 / (FloorKm * FloorKm));
        var errors = normal.Inverse().ToEllipsoid();
        return new Origin(gather.Trial.Time.AddSeconds(source.TimeS), gather.Frame.ToGeographic(source.Epicentre), source.DepthKm)
        {
            Arrivals = arrivals,
            Uncertainty = errors,
            DepthControl = IsAtLimit(source) ? DepthControl.AtLimit
                : errors.VerticalKm > Math.Max(5, source.DepthKm / 2) ? DepthControl.Unresolved
                : DepthControl.Free,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Fit Evaluate(Gather gather, Hypocentre source)
    {
        NormalMatrix normal = default;
        Hypocentre descent = default;
        double total = 0;
        foreach (ref readonly var reading in gather.Readings.AsSpan())
        {
            double residualS = Crust.ResidualS(reading, source, out var ray);
            var (misfit, weight) = Law.Judge(residualS, reading.Weight);
            var gradient = Hypocentre.Gradient(ray, reading.Sensor - source.Epicentre);
            normal.AddOuterProduct(gradient, weight);
            descent = descent.Plus(gradient, weight * residualS);
            total += misfit;
        }

        return new Fit(source, total, normal, descent);
    }
}
