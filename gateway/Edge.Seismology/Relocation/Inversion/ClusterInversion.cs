using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>Relocates one cluster: weighs, solves and moves, through each set of iterations.</summary>
internal sealed class ClusterInversion
{
    private const int Size = Hypocentre.Unknowns;

    /// <summary>Beside columns of length 1.</summary>
    private const double DefaultDamping = 0.08;

    /// <summary>A cluster's extent in depth is weakly fixed, and strays from hypoDD's if steps are solved more loosely.</summary>
    private const double StepTolerance = 1e-3, ErrorTolerance = 1e-2;

    /// <summary>More rows than this leave the cache, and steps of LSQR over them slow down as they grow.</summary>
    private const int MostSweptRows = 500_000;

    private readonly Roster roster;
    private readonly Cluster cluster;
    private readonly RelocationSettings settings;
    private readonly CancellationToken stop;
    private readonly InitialEvent[] events;
    private readonly LocalFrame frame;
    private readonly Equations equations;
    private readonly Weigher weigher;
    private readonly Hypocentre[] sources;
    private readonly double[] groundsKm;
    private NormalEquations? normalEquations;

    public ClusterInversion(Roster roster, Cluster cluster, Medium medium, RelocationSettings settings, CancellationToken stop)
    {
        (this.roster, this.cluster, this.settings, this.stop) = (roster, cluster, settings, stop);
        events = [.. cluster.Members.Select(number => roster.Events[number])];
        frame = LocalFrame.Amid(events.Select(one => one.Epicentre));
        (Offset Place, double)[] sensors = [.. roster.Sensors.Select(site => (frame.ToLocal(site.Position), site.DepthKm))];
        if (settings.MaxCentroidDistanceKm is { } mostKm)
        {
            cluster = cluster with
            {
                Pairs = LinkFilters.KeepLinks(
                    cluster.Pairs, Filter.CentroidDistance, (_, link) => sensors[link.At.Sensor].Place.LengthKm <= mostKm),
            };
        }

        // One model for all: a pair across the border of two would take their difference for a separation.
        equations = new Equations(cluster, sensors, medium.From(frame.ToGeographic(default)).Tracer);
        weigher = new Weigher(equations, settings.IsAdaptive);
        groundsKm = [.. events.Select((_, member) => settings.GroundKm ?? equations.Rays.GroundKm(member))];
        var centroid = new Hypocentre(0, 0, events.Average(one => one.DepthKm), 0);
        sources =
        [
            .. events.Select(one => settings.StartsAtCentroid && one.Held == Held.None
                    ? centroid
                    : Hypocentre.Of(frame, one.Epicentre, one.DepthKm))
                .Select(Grounded),
        ];
    }

    private Solver Method => events.Length <= RelocationSettings.LargestSvdCluster ? settings.Solver : Solver.Lsqr;

    /// <param name="report">Is told the share done, of which the errors are taken to be half.</param>
    public RelocatedCluster Run(Action<double> report)
    {
        double steps = settings.Sets.Sum(set => set.Count) * (settings.BootstrapSamples > 0 ? 2 : 1);
        List<Iteration> iterations = [];
        foreach (var set in settings.Sets)
        {
            for (int step = 0; step < set.Count; step++)
            {
                stop.ThrowIfCancellationRequested();
                equations.Linearise(sources);
                weigher.Weigh(set, sources);
                double shiftKm = Move(Method == Solver.Svd ? Decompose().Solve(equations.Pull()) : DampedStep(set));
                iterations.Add(new Iteration(weigher.Total(LinkKind.Correlation), weigher.Total(LinkKind.Catalogue), shiftKm));
                report(iterations.Count / steps);
            }
        }

        equations.Linearise(sources);
        var relocated = Conclude(share => report((1 + share) / 2));

        // The residuals are listed on demand, and so keep all this alive.
        normalEquations = null;
        return new RelocatedCluster(cluster.Number, Method, relocated, iterations, Residuals());
    }

    /// <summary>hypoDD gives its columns the length of the root of the number of rows.</summary>
    private double Damping(IterationSet set) => set.Damping / Math.Sqrt(weigher.RowCount) ?? DefaultDamping;

    /// <summary>
    /// Differences say little of where the whole cluster lies, so an adaptive run does not let errors of the model move it.
    /// </summary>
    private double[] DampedStep(IterationSet set)
    {
        double[] scales = ColumnScales(), step = equations.Rows.Length <= MostSweptRows
            ? Lsqr.Solve(equations, scales, Damping(set), StepTolerance, stop)
            : Normal().Solve(equations.Pull(), scales, Damping(set), StepTolerance, stop);
        for (int axis = 0; axis < Size && settings.IsAdaptive; axis++)
        {
            int[] free = [.. Enumerable.Range(0, events.Length).Select(member => Size * member + axis).Where(i => scales[i] > 0)];
            double common = free.Length == 0 || IsAnchored(axis) ? 0 : free.Average(i => step[i]);
            foreach (int i in free)
                step[i] -= common;
        }

        return step;
    }

    private NormalEquations Normal() => normalEquations = normalEquations?.Renew() ?? new NormalEquations(equations);

    private Svd Decompose() => new(equations, ColumnScales(), [.. Enumerable.Range(0, Size).Select(IsAnchored)]);

    private bool IsAnchored(int axis) => Array.Exists(events, one => Holds(one.Held, axis));

    private static bool Holds(Held held, int axis) => held.HasFlag(axis switch
    {
        < Hypocentre.DepthIndex => Held.Epicentre,
        Hypocentre.DepthIndex => Held.Depth,
        _ => Held.Time,
    });

    /// <summary>
    /// One over each column's length; 0 for what is held, as is a depth that the data press against the ground.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] ColumnScales()
    {
        // An axis that the rays barely see must not be magnified until it leaps.
        const double LeastShare = 0.05;
        double[] scales = new double[equations.Unknowns], weights = equations.RayWeights();
        double[]? pull = null;
        for (int member = 0; member < events.Length; member++)
        {
            var (rays, squares) = (equations.Rays.Of(member), Vector256<double>.Zero);
            for (int ray = rays.From; ray < rays.To; ray++)
                squares += weights[ray] * equations.Rays.Gradient(ray) * equations.Rays.Gradient(ray);
            double least = LeastShare * Math.Sqrt(squares[0] + squares[1] + squares[2]);
            for (int axis = 0; axis < Size && least > 0; axis++)
            {
                scales[Size * member + axis] =
                    Holds(events[member].Held, axis) ? 0 : 1 / Math.Max(least, Math.Sqrt(squares[axis]));
            }

            int depth = Size * member + Hypocentre.DepthIndex;
            if (IsOnGround(member) && (pull ??= equations.Pull())[depth] < 0)
                scales[depth] = 0;
        }

        return scales;
    }

    private bool IsOnGround(int member) => sources[member].DepthKm <= groundsKm[member];

    private Hypocentre Grounded(Hypocentre source, int member) =>
        events[member].Held.HasFlag(Held.Depth) ? source : source with { DepthKm = Math.Max(source.DepthKm, groundsKm[member]) };

    /// <returns>The mean distance moved.</returns>
    private double Move(double[] changes)
    {
        // The equations are linear only so far.
        const double LongestStepKm = 5;
        var steps = MemoryMarshal.Cast<double, Hypocentre>(changes);
        double sumKm = 0;
        for (int member = 0; member < steps.Length; member++)
        {
            double share = Math.Min(1, LongestStepKm / Hypocentre.SeparationKm(steps[member], default));
            var moved = Grounded(sources[member].Plus(steps[member], share), member);
            sumKm += Hypocentre.SeparationKm(moved, sources[member]);
            sources[member] = moved;
        }

        return sumKm / steps.Length;
    }

    private List<RelocatedEvent> Conclude(Action<double> report)
    {
        var tallies = new Tally[events.Length, 2];
        foreach (var block in equations.Blocks)
        {
            var tally = weigher.Count(block);
            tallies[block.First, (int)block.Pair.Kind] += tally;
            tallies[block.Second, (int)block.Pair.Kind] += tally;
        }

        bool[] isRelocated = [.. events.Select((_, member) => tallies[member, 0].Count + tallies[member, 1].Count > 0)];
        var (errors, weights) = (Errors(isRelocated, report), equations.RayWeights());
        return [.. Enumerable.Range(0, events.Length).Where(member => isRelocated[member]).Select(Describe)];

        RelocatedEvent Describe(int member)
        {
            var (initial, at) = (events[member], sources[member]);
            var (correlation, catalogue) = (tallies[member, (int)LinkKind.Correlation], tallies[member, (int)LinkKind.Catalogue]);
            var (from, to) = equations.Rays.Of(member);
            bool isDetermined = weights[from..to].Count(weight => weight > 0) >= Size;
            var epicentre = initial.Held.HasFlag(Held.Epicentre) ? initial.Epicentre : frame.ToGeographic(at.Epicentre);
            var origin =
                new RelocatedOrigin(initial.Time.AddSeconds(at.TimeS), epicentre, at.DepthKm, OriginMethod.DoubleDifference)
                {
                    Uncertainty = isDetermined ? errors?[member] : null,
                    DepthControl = IsOnGround(member) ? DepthControl.AtLimit
                        : isDetermined ? DepthControl.Free
                        : DepthControl.Unresolved,
                    RmsS = (correlation + catalogue).RmsS,
                    Cluster = cluster.Number,
                };
            return new RelocatedEvent(initial, origin, correlation, catalogue);
        }
    }

    private ErrorEllipsoid[]? Errors(bool[] isRelocated, Action<double> report)
    {
        if (settings.BootstrapSamples == 0)
            return null;

        var solve = Method == Solver.Svd ? Decompose().Solve : Damped();
        return Bootstrap.Covariances(equations, weigher, solve, isRelocated, settings.BootstrapSamples, report, stop);

        Func<double[], double[]> Damped()
        {
            // The last set's n steps let as much noise through as one step with 1/√n of the damping.
            var (normal, scales, last) = (Normal(), ColumnScales(), settings.Sets[^1]);
            return right => normal.Solve(right, scales, Damping(last) / Math.Sqrt(last.Count), ErrorTolerance, stop);
        }
    }

    private IEnumerable<LinkResidual> Residuals()
    {
        foreach (var (pair, first, second, start) in equations.Blocks)
        {
            double separationKm = Hypocentre.SeparationKm(sources[first], sources[second]);
            for (int i = 0, row = start; i < pair.Links.Length; i++, row++)
            {
                var (at, differenceS, weight) = pair.Links[i];
                var site = roster.Sensors[at.Sensor];
                var time = new DifferentialTime(events[first].Id, events[second].Id, site.Station, at.Phase, differenceS, weight);
                if (weigher.IsKept(row))
                    yield return new(time, pair.Kind, site, equations.ResidualsS[row], equations.Rows[row].Weight, separationKm);
            }
        }
    }
}
