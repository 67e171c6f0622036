using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>
/// The rays from a cluster's events to their sensors, each traced once however many links share it.
/// A vector of unknowns holds east, north, down and time for each event in turn.
/// </summary>
/// <param name="starts">Where each event's rays begin, and lastly where they all end.</param>
internal sealed class Rays(int[] starts, SensorPhase[] targets, (Offset Place, double DepthKm)[] sensors, RayTracer tracer)
{
    /// <summary>An event is traced again once it has moved by this share of its shortest ray.</summary>
    private const double RetraceShare = 0.001;

    /// <summary>A source level with its sensors would have no vertical slowness, and could never leave the ground.</summary>
    private const double BelowSourceKm = 1e-3;

    private readonly Vector256<double>[] gradients = new Vector256<double>[targets.Length];
    private readonly double[] travelTimesS = new double[targets.Length];
    private readonly (Hypocentre From, double NearestKm)?[] traced = new (Hypocentre, double)?[starts.Length - 1];

    public int Count => targets.Length;

    public int EventCount => starts.Length - 1;

    public (int From, int To) Of(int member) => (starts[member], starts[member + 1]);

    public SensorPhase Target(int ray) => targets[ray];

    /// <summary>How a ray's arrival time changes with its event's four unknowns.</summary>
    public Vector256<double> Gradient(int ray) => gradients[ray];

    /// <summary>The highest of an event's sensors stands in for the topography.</summary>
    public double GroundKm(int member) =>
        targets[starts[member]..starts[member + 1]].Select(at => sensors[at.Sensor].DepthKm).DefaultIfEmpty().Min();

    /// <summary>Gives each ray's arrival, in seconds after its event's catalogued origin time.</summary>
    public void Arrive(Hypocentre[] sources, double[] arrivalsS)
    {
        double[] sinceTraced = new double[Hypocentre.Unknowns * EventCount];
        for (int member = 0; member < EventCount; member++)
        {
            var source = sources[member];
            if (traced[member] is not var (from, nearestKm) || Hypocentre.SeparationKm(from, source) > RetraceShare * nearestKm)
                Trace(member, source);
            MemoryMarshal.Cast<double, Hypocentre>(sinceTraced.AsSpan())[member] = source.Plus(traced[member]!.Value.From, -1);
        }

        Project(sinceTraced, arrivalsS);
        TensorPrimitives.Add(arrivalsS, travelTimesS, arrivalsS);
    }

    /// <summary>The change of each arrival time for a change of the unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Project(double[] unknowns, double[] perRay)
    {
        var changes = MemoryMarshal.Cast<double, Vector256<double>>(unknowns);
        for (int member = 0, ray = 0; member < changes.Length; member++)
        {
            for (var change = changes[member]; ray < starts[member + 1]; ray++)
                perRay[ray] = Vector256.Dot(gradients[ray], change);
        }
    }

    /// <summary>The transpose of <see cref="Project"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(double[] perRay, double[] unknowns)
    {
        var sums = MemoryMarshal.Cast<double, Vector256<double>>(unknowns.AsSpan());
        for (int member = 0, ray = 0; member < sums.Length; member++)
        {
            var sum = Vector256<double>.Zero;
            for (; ray < starts[member + 1]; ray++)
                sum += gradients[ray] * perRay[ray];
            sums[member] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trace(int member, Hypocentre source)
    {
        double nearestKm = double.PositiveInfinity;
        for (int i = starts[member]; i < starts[member + 1]; i++)
        {
            var (place, depthKm) = sensors[targets[i].Sensor];
            var toSensor = place - source.Epicentre;
            double distanceKm = toSensor.LengthKm, belowKm = source.DepthKm - depthKm;
            var ray = tracer.Trace(targets[i].Phase, distanceKm, source.DepthKm + BelowSourceKm, depthKm);
            var (east, north, down, time) = Hypocentre.Gradient(ray, toSensor);
            (gradients[i], travelTimesS[i]) = (Vector256.Create(east, north, down, time), ray.TimeS - down * BelowSourceKm);
            nearestKm = Math.Min(nearestKm, Math.Sqrt(distanceKm * distanceKm + belowKm * belowKm));
        }

        traced[member] = (source with { TimeS = 0 }, nearestKm);
    }
}
