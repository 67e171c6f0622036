using System.Runtime.CompilerServices;
using Edge.Seismology.Location;

namespace Edge.Seismology.Velocities;

/// <summary>
/// The normal equations of the crust alone. Each event's four unknowns are eliminated as it is added (Pavlis and Booker 1980;
/// Spencer and Gubbins 1980), so the size does not depend on the number of events. The unknowns are the logarithms of the
/// velocities, then the delays.
/// </summary>
internal sealed class ReducedSystem
{
    /// <summary>Rays that spend less of their time in a layer are not counted as sampling it.</summary>
    private const double LeastShare = 0.01;

    private readonly SourceFitter fitter;
    private readonly int velocities;

    /// <param name="envelope">The <see cref="Envelope"/> of the gathers that will be added.</param>
    public ReducedSystem(SourceFitter fitter, int[] envelope)
    {
        (this.fitter, velocities) = (fitter, fitter.Crust.VelocitiesKmS.Length);
        Size = velocities + fitter.Crust.DelaysS.Length;
        (WithVelocities, AmongDelays) = (new double[Size * velocities], new EnvelopeMatrix(envelope));
        (Descent, Rays) = (new double[Size], new int[velocities]);
    }

    public int Size { get; }

    /// <summary>The velocities' columns of Jᵀ W J, by rows; only the lower triangle is filled.</summary>
    public double[] WithVelocities { get; }

    /// <summary>The rest of it. Two delays are coupled only by an event that was read at both their stations.</summary>
    public EnvelopeMatrix AmongDelays { get; }

    /// <summary>Jᵀ W r.</summary>
    public double[] Descent { get; }

    /// <summary>For each velocity, how many rays sample it.</summary>
    public int[] Rays { get; }

    public double Misfit { get; private set; }

    /// <summary>For each delay, the first that is coupled to it.</summary>
    public static int[] Envelope(IEnumerable<Gather> gathers, Crust crust)
    {
        int velocities = crust.VelocitiesKmS.Length;
        int[] firsts = [.. Enumerable.Range(0, crust.DelaysS.Length)];
        foreach (int[] unknowns in gathers.Select(gather => gather.Unknowns))
        {
            foreach (int unknown in unknowns.AsSpan(velocities))
                firsts[unknown - velocities] = Math.Min(firsts[unknown - velocities], unknowns[velocities] - velocities);
        }

        return firsts;
    }

    /// <param name="sizesS">Gets the absolute weighted residuals of the readings that are used.</param>
    /// <param name="response">Gets how the source follows each of the gather's <see cref="Gather.Unknowns"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Gather gather, Hypocentre source, Span<double> sizesS, Span<Hypocentre> response)
    {
        var crust = fitter.Crust;
        Span<double> layerTimesS = stackalloc double[crust.Layers];

        // Until the source is eliminated, this holds how its unknowns are coupled to each of the others.
        var coupling = response;
        coupling.Clear();
        NormalMatrix normal = default;
        Hypocentre descent = default;
        int used = 0;
        foreach (ref readonly var reading in gather.Readings.AsSpan())
        {
            if (reading.Weight == 0)
                continue;

            double residualS = crust.ResidualS(reading, source, out var ray, layerTimesS);
            var (misfit, weight) = fitter.Law.Judge(residualS, reading.Weight);
            var gradient = Hypocentre.Gradient(ray, reading.Sensor - source.Epicentre);
            Misfit += misfit;
            sizesS[used++] = Math.Abs(reading.Weight * residualS);
            normal.AddOuterProduct(gradient, weight);
            descent = descent.Plus(gradient, weight * residualS);

            int delay = velocities + reading.Delay, first = crust.VelocityIndex(0, reading.Phase);
            AmongDelays.Row(reading.Delay)[^1] += weight;
            Descent[delay] += weight * residualS;
            coupling[reading.Slot] = coupling[reading.Slot].Plus(gradient, weight);
            for (int layer = 0; layer < layerTimesS.Length; layer++)
            {
                if (layerTimesS[layer] == 0)
                    continue;

                // Time falls with the logarithm of a velocity by as much as is spent at it.
                int row = first + layer;
                double weighted = -weight * layerTimesS[layer];
                for (int above = 0; above <= layer; above++)
                    WithVelocities[row * velocities + first + above] -= weighted * layerTimesS[above];
                WithVelocities[delay * velocities + row] += weighted;
                Descent[row] += weighted * residualS;
                coupling[row] = coupling[row].Plus(gradient, weighted);
                Rays[row] += layerTimesS[layer] >= LeastShare * ray.TimeS ? 1 : 0;
            }
        }

        Eliminate(gather.Unknowns, Steadied(normal, source).Inverse(), descent, coupling);
    }

    /// <summary>A little damping serves sources that the readings leave free; one at a limit cannot change its depth.</summary>
    private NormalMatrix Steadied(NormalMatrix normal, Hypocentre source)
    {
        double curvature = normal.At(0, 0) + normal.At(1, 1) + normal.At(2, 2) + 1e-9;
        for (int axis = 0; axis <= Hypocentre.DepthIndex; axis++)
            normal.AddToDiagonal(axis, 1e-4 * curvature);
        if (fitter.IsAtLimit(source))
            normal.AddToDiagonal(Hypocentre.DepthIndex, 1e3 * curvature);
        return normal;
    }

    /// <summary>
    /// Subtracts the Schur complement's term. From the last row up, so that each coupling can give way to its response.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int[] unknowns, in NormalMatrix inverse, Hypocentre descent, Span<Hypocentre> coupling)
    {
        for (int i = unknowns.Length - 1; i >= 0; i--)
        {
            var response = default(Hypocentre).Plus(inverse.Times(coupling[i]), -1);
            var row = WithVelocities.AsSpan(unknowns[i] * velocities, Math.Min(i + 1, velocities));
            for (int j = 0; j < row.Length; j++)
                row[j] += response.Dot(coupling[j]);
            if (unknowns[i] - velocities is >= 0 and var delay)
            {
                row = AmongDelays.Row(delay);
                for (int j = velocities, first = velocities + AmongDelays.First(delay); j <= i; j++)
                    row[unknowns[j] - first] += response.Dot(coupling[j]);
            }

            Descent[unknowns[i]] += response.Dot(descent);
            coupling[i] = response;
        }
    }
}
