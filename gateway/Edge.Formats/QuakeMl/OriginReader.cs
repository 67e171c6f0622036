using Edge.Formats.Bulletins;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Xml;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;

namespace Edge.Formats.QuakeMl;

/// <summary>The reverse of <see cref="OriginElement"/>.</summary>
internal static class OriginReader
{
    /// <summary>Null for one that lacks its time or its epicentre.</summary>
    public static ListedOrigin? Read(Node node, Omissions omissions)
    {
        if (node["time"]?["value"]?.Value(TimeCell.Parse) is not { } time
            || node["latitude"]?["value"]?.Value(AngleCell.ParseLatitude) is not { } latitude
            || node["longitude"]?["value"]?.Value(AngleCell.ParseLongitude) is not { } longitude)
        {
            omissions.Add("origins with no time or no epicentre are left out", $"line {node.Line}");
            return null;
        }

        var (quality, errors) = (node["quality"], node["originUncertainty"]);
        return new ListedOrigin(time, new GeoPoint(latitude, longitude), node["depth"]?.Number("value") / 1000)
        {
            RmsS = quality?.Number("standardError"),
            GapDeg = quality?.Number("azimuthalGap"),
            PhaseCount = QuakeMlReader.Count(quality, "usedPhaseCount"),
            StationCount = QuakeMlReader.Count(quality, "usedStationCount"),
            NearestStationKm = quality?.Number("minimumDistance") * OriginElement.KmPerDegree,
            HorizontalErrorKm = (errors?.Number("horizontalUncertainty") ?? errors?.Number("maxHorizontalUncertainty")) / 1000,
            VerticalErrorKm = node["depth"]?.Number("uncertainty") / 1000,

            // Others' ellipsoids are of other probabilities, and programs disagree on the sense of the angles.
            Ellipsoid =
                Bed.IsOwn(node.Attribute("publicID")) && errors?["confidenceEllipsoid"] is { } axes ? Ellipsoid(axes) : null,
            Method = node["methodID"]?.Text is { } method && Bed.IsOwn(method)
                ? OriginMethods.Named(method.Split('/')[^1])
                : null,
            Cluster = int.TryParse(QuakeMlReader.Noted(node, "cluster"), out int cluster) ? cluster : null,
            Quality = QuakeMlReader.Noted(node, "quality"),
            DepthControl = DepthControls.Named(QuakeMlReader.Noted(node, "depth"))
                ?? (node["depthType"]?.Text == "from location" ? DepthControl.Free : null),
        };
    }

    private static ErrorEllipsoid Ellipsoid(Node node)
    {
        var (sinTrend, cosTrend) = double.SinCosPi(node.RequiredNumber("majorAxisAzimuth") / 180);
        var (sinPlunge, cosPlunge) = double.SinCosPi(node.RequiredNumber("majorAxisPlunge") / 180);
        var (sinTurn, cosTurn) = double.SinCosPi(node.RequiredNumber("majorAxisRotation") / 180);
        double[] major = [cosPlunge * sinTrend, cosPlunge * cosTrend, sinPlunge];
        double[] right = [cosTrend, -sinTrend, 0], below = [-sinPlunge * sinTrend, -sinPlunge * cosTrend, cosPlunge];
        double LengthKm(string axis) => node.RequiredNumber($"semi{axis}AxisLength") is >= 0 and < 1e9 and var metres
            ? metres / 1000
            : throw node.Error("the ellipsoid has an impossible length");
        (double LengthKm, double[] Direction)[] axes =
        [
            (LengthKm("Major"), major),
            (LengthKm("Minor"), [.. right.Zip(below, (r, b) => cosTurn * r + sinTurn * b)]),
            (LengthKm("Intermediate"), [.. right.Zip(below, (r, b) => cosTurn * b - sinTurn * r)]),
        ];
        double Covariance(int i, int j) =>
            axes.Sum(axis => axis.LengthKm * axis.LengthKm * axis.Direction[i] * axis.Direction[j]) / ErrorEllipsoid.ChiSquared68;
        return new ErrorEllipsoid(
            Covariance(0, 0), Covariance(1, 1), Covariance(2, 2), Covariance(0, 1), Covariance(0, 2), Covariance(1, 2));
    }
}
