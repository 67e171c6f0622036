using Edge.Seismology.Geometry;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Seismology.Events;

/// <summary>A semi-axis, pointing into the lower hemisphere.</summary>
internal readonly record struct EllipsoidAxis(double LengthKm, double TrendDeg, double PlungeDeg);

/// <summary>A hypocentre's covariance in km², on axes east, north and down.</summary>
public sealed record ErrorEllipsoid(
    double EastEast, double NorthNorth, double DownDown, double EastNorth, double EastDown, double NorthDown)
{
    /// <summary>The χ² that holds 68.3 % with three degrees of freedom.</summary>
    internal const double ChiSquared68 = 3.53;

    /// <summary>HYPOELLIPSE's SEH: the 68 % error along the worst horizontal direction.</summary>
    public double HorizontalKm => Math.Sqrt((EastEast + NorthNorth) / 2 + double.Hypot((EastEast - NorthNorth) / 2, EastNorth));

    /// <summary>HYPOELLIPSE's SEZ: the 68 % error of the depth alone.</summary>
    public double VerticalKm => Math.Sqrt(DownDown);

    /// <summary>The semi-axes of the ellipsoid that holds the hypocentre with 68 % probability, longest first.</summary>
    internal IReadOnlyList<EllipsoidAxis> Axes()
    {
        var eigen = CreateMatrix.DenseOfRowArrays<double>(
            [EastEast, EastNorth, EastDown], [EastNorth, NorthNorth, NorthDown], [EastDown, NorthDown, DownDown])
            .Evd(Symmetricity.Symmetric);
        return [Axis(2), Axis(1), Axis(0)];

        EllipsoidAxis Axis(int index)
        {
            var direction = eigen.EigenVectors.Column(index) * Math.CopySign(1, eigen.EigenVectors[2, index]);
            return new EllipsoidAxis(
                Math.Sqrt(ChiSquared68 * Math.Max(0, eigen.EigenValues[index].Real)),
                new Offset(direction[0], direction[1]).AzimuthDeg,
                double.RadiansToDegrees(Math.Asin(Math.Min(1, direction[2]))));
        }
    }
}
