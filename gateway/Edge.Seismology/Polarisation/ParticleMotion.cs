using Edge.Seismology.Geometry;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Edge.Seismology.Polarisation;

/// <summary>The ellipsoid that the ground traces in a window (Jurkevics 1988).</summary>
/// <param name="covariance">On axes up, north and east.</param>
internal sealed class ParticleMotion(Matrix<double> covariance)
{
    private const int Up = 0, North = 1, East = 2;

    public Matrix<double> Covariance => covariance;

    public double Power => covariance.Trace();

    public double VerticalPower => covariance[Up, Up];

    public double HorizontalPower => Power - VerticalPower;

    /// <summary>1 for motion along a line, 0 for motion with no preferred direction.</summary>
    public double Rectilinearity => Power > 0 ? 1 - (Variance(1) + Variance(2)) / (2 * Variance(0)) : 0;

    /// <summary>1 for motion within a plane, 0 for motion with no preferred direction.</summary>
    public double Planarity => Power > 0 ? 1 - 2 * Variance(2) / (Variance(0) + Variance(1)) : 0;

    /// <summary>With one horizontal dead, every wave would seem to come along the other.</summary>
    public bool HasThreeLiveComponents => Planarity < 1 - 1e-12;

    /// <summary>The longest axis, as a unit vector of either sign.</summary>
    public Vector<double> Axis => Eigen.EigenVectors.Column(2);

    /// <summary>Of the longest axis, from the vertical.</summary>
    public double IncidenceDeg => double.RadiansToDegrees(Math.Acos(Math.Min(1, Math.Abs(Axis[Up]))));

    /// <summary>
    /// How far the ground moves sideways for each unit that it moves down. A P wave pushes up and away or pulls down and back, so
    /// this points to its source whatever the first motion, and noise on the horizontals does not turn it.
    /// </summary>
    public Offset Lean => new(-covariance[Up, East] / VerticalPower, -covariance[Up, North] / VerticalPower);

    private Evd<double> Eigen => field ??= covariance.Evd(Symmetricity.Symmetric);

    /// <summary>The covariance of the motion along two unit vectors.</summary>
    public double Between(Vector<double> a, Vector<double> b) => a * covariance * b;

    /// <param name="rank">0 for the longest axis.</param>
    private double Variance(int rank) => Math.Max(0, Eigen.EigenValues[2 - rank].Real);
}
