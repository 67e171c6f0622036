using Edge.Seismology.Events;

namespace Edge.Seismology.TravelTimes;

/// <summary>The velocities at one depth below sea level.</summary>
public readonly record struct VelocityNode(double DepthKm, double VpKmS, double VsKmS)
{
    internal double VelocityKmS(Phase phase) => phase == Phase.P ? VpKmS : VsKmS;
}

/// <summary>How velocity varies between the nodes of a model.</summary>
public enum VelocityShape
{
    /// <summary>Each node is the top of a layer of constant velocity.</summary>
    Layers,

    /// <summary>Velocity is linear between nodes; two nodes at one depth make a step.</summary>
    Gradient,
}

/// <summary>A flat earth whose velocities vary with depth only. The first node holds above it, the last one below.</summary>
/// <param name="Nodes">At least one, from the top down.</param>
public sealed record VelocityModel(VelocityShape Shape, IReadOnlyList<VelocityNode> Nodes)
{
    /// <summary>Stands in where a model gives no S velocities.</summary>
    internal const double DefaultVpVs = 1.73;

    /// <summary>The earliest of the direct ray, the head waves and the rays that turn in a gradient.</summary>
    /// <param name="distanceKm">From the epicentre.</param>
    /// <param name="sourceDepthKm">Below sea level.</param>
    /// <param name="sensorElevationM">Above sea level.</param>
    /// <exception cref="ArgumentException">The model or the geometry is impossible.</exception>
    public Ray FirstArrival(Phase phase, double distanceKm, double sourceDepthKm, double sensorElevationM = 0)
    {
        if (distanceKm < 0 || !double.IsFinite(distanceKm + sourceDepthKm + sensorElevationM))
            throw new ArgumentException("The distance, the depth and the elevation must be finite, and the first not negative.");
        return new RayTracer(Checked()).Trace(phase, distanceKm, sourceDepthKm, -sensorElevationM / 1000);
    }

    /// <summary>For a model that another program has made. Those from files have passed stricter checks.</summary>
    internal VelocityModel Checked() =>
        Nodes.Count > 0
        && Nodes.All(node => node.VsKmS > 0 && node.VpKmS > node.VsKmS && double.IsFinite(node.DepthKm + node.VpKmS))
        && Nodes.Zip(Nodes.Skip(1)).All(pair => pair.First.DepthKm <= pair.Second.DepthKm)
            ? this
            : throw new ArgumentException("A model needs nodes, from the top down, each with Vp above Vs and Vs above zero.");
}
