using Edge.Seismology.Location;

namespace Edge.Seismology.Velocities;

/// <summary>
/// One descent of hypocentres, velocities and delays together (Crosson 1976; Kissling and others 1994). Each step changes the
/// crust, relocates every event in it, and is kept only if the misfit falls.
/// </summary>
internal sealed class JointInversion
{
    private const int MostSteps = 40;

    /// <summary>Shares by which one step may change a velocity.</summary>
    private const double WidestStep = 0.08, NarrowestStep = 0.001;

    private readonly Gather[] gathers;
    private readonly CrustPrior prior;
    private readonly Hypocentre[][] responses;
    private readonly double[] sizesS;
    private readonly int[] envelope;
    private readonly double meanWeight;
    private readonly CancellationToken stop;

    public JointInversion(Gather[] gathers, Hypocentre[] sources, SourceFitter fitter, CrustPrior prior, CancellationToken stop)
    {
        (this.gathers, Sources, Fitter, this.prior, this.stop) = (gathers, sources, fitter, prior, stop);
        responses = Array.ConvertAll(gathers, gather => new Hypocentre[gather.Unknowns.Length]);
        sizesS = new double[gathers.Sum(gather => gather.Used)];
        envelope = ReducedSystem.Envelope(gathers, fitter.Crust);
        meanWeight = gathers.Sum(gather => gather.Readings.Sum(reading => reading.Weight)) / sizesS.Length;
        Unknowns = Hypocentre.Unknowns * gathers.Length
            + gathers.SelectMany(gather => gather.Unknowns).Distinct().Count(unknown => !prior.IsHeld(unknown));
    }

    public int Unknowns { get; }

    /// <summary>In the order of the gathers.</summary>
    public Hypocentre[] Sources { get; private set; }

    /// <summary>With the crust as it now stands.</summary>
    public SourceFitter Fitter { get; private set; }

    /// <summary>Before each step and after the last: sqrt(Σ (w r)² / n) over every reading, with a mean weight of one.</summary>
    public List<double> RmsS { get; } = [];

    /// <summary>The law's scatter, for a reading of mean weight.</summary>
    public double ScatterS => Fitter.Law.SigmaS / meanWeight;

    public bool HasConverged { get; private set; }

    /// <summary>Relocates every event in the crust as it stands.</summary>
    /// <param name="widely">Look for better minima at other depths too.</param>
    public void Relocate(bool widely) =>
        Sources = Each(i => widely ? Fitter.Search(gathers[i], Sources[i]) : Fitter.Descend(gathers[i], Sources[i])).Sources;

    /// <summary>Steps until the misfit falls by less than a share of itself. Returns the equations where it ends.</summary>
    public ReducedSystem Descend(double tolerance)
    {
        double reach = WidestStep;
        HasConverged = false;
        for (int steps = 0; ; steps++)
        {
            var system = Linearise();
            if (HasConverged || steps == MostSteps)
                return system;

            double before = system.Misfit + prior.Misfit(Fitter.Crust);
            double gain = before - Step(new CrustStep(system, Fitter.Crust, prior), before, ref reach);

            // A narrower law is another problem, in which there may be more to gain.
            var law = ResidualLaw.Of(sizesS, Unknowns);
            HasConverged = gain <= tolerance * before && law.SigmaS > 0.9 * Fitter.Law.SigmaS;
            Fitter = Fitter with { Law = law };
        }
    }

    /// <summary>Descends again and again, for as long as freeing events from false minima opens a way down.</summary>
    public ReducedSystem Finish(double tolerance)
    {
        const int MostRounds = 5;
        for (int round = 1; ; round++)
        {
            double formerS = Fitter.Law.SigmaS;
            Relocate(widely: true);
            var system = Descend(tolerance);
            if (Fitter.Law.SigmaS > 0.98 * formerS || round == MostRounds)
                return system;
        }
    }

    /// <summary>The readings' misfit by some law, so that descents can be compared.</summary>
    public double Misfit(ResidualLaw law) => sizesS.Sum(sizeS => law.Judge(sizeS, 1).Misfit);

    private ReducedSystem Linearise()
    {
        var system = new ReducedSystem(Fitter, envelope);
        for (int i = 0, first = 0; i < gathers.Length; first += gathers[i++].Used)
        {
            stop.ThrowIfCancellationRequested();
            system.Add(gathers[i], Sources[i], sizesS.AsSpan(first), responses[i]);
        }

        RmsS.Add(Math.Sqrt(sizesS.Sum(sizeS => sizeS * sizeS) / sizesS.Length) / meanWeight);
        return system;
    }

    /// <summary>Takes the longest step that lowers the misfit, if there is one, and returns the misfit.</summary>
    private double Step(CrustStep step, double before, ref double reach)
    {
        while (true)
        {
            double[] change = step.Within(reach);
            var trial = Fitter with { Crust = prior.Changed(Fitter.Crust, change) };
            var (sources, misfit) = Each(i => trial.Descend(gathers[i], Following(i, change)));
            misfit += prior.Misfit(trial.Crust);
            if (misfit < before)
            {
                (Fitter, Sources, reach) = (trial, sources, Math.Min(WidestStep, 2 * reach));
                return misfit;
            }

            reach = change.Take(2 * Fitter.Crust.Layers).Max(Math.Abs) / 4;
            if (reach < NarrowestStep)
            {
                reach = NarrowestStep;
                return before;
            }
        }
    }

    /// <summary>Where the linear equations expect a source once the crust has changed.</summary>
    private Hypocentre Following(int index, double[] change)
    {
        var (source, unknowns) = (Sources[index], gathers[index].Unknowns);
        for (int i = 0; i < unknowns.Length; i++)
            source = source.Plus(responses[index][i], change[unknowns[i]]);
        return source;
    }

    private (Hypocentre[] Sources, double Misfit) Each(Func<int, Fit> locate)
    {
        var sources = new Hypocentre[gathers.Length];
        double total = 0;
        for (int i = 0; i < sources.Length; i++)
        {
            stop.ThrowIfCancellationRequested();
            var fit = locate(i);
            (sources[i], total) = (fit.Hypocentre, total + fit.Misfit);
        }

        return (sources, total);
    }
}
