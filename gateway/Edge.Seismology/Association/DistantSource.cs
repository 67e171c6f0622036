using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Association;

/// <summary>
/// Recognises the P wave of a distant earthquake, which some deep or outlying local source always fits. Its front is flat and
/// crosses the array at mantle speed or faster, and no S follows when a local source's would.
/// </summary>
internal static class DistantSource
{
    private const double SlowestKmS = 7.3;

    /// <summary>A plane has three unknowns, so fewer stations than this nearly always fit one.</summary>
    private const int LeastStations = 5;

    public static bool Explains(Solution solution, ArrayExtent array)
    {
        var origin = solution.Origin;
        if (origin.NearestStationKm > array.ReachKm)
            return true;

        // An onset that was picked as P and only made to fit as S is no sign of an S wave.
        var byPhase = solution.Readings.ToLookup(reading => reading.Seen.IsRelabelled ? Phase.P : reading.Seen.Pick.Phase);
        var p = byPhase[Phase.P].ToList();
        if (byPhase[Phase.S].Sum(reading => reading.Seen.Pick.Probability) >= Math.Max(1, 0.25 * p.Count))
            return false;
        if (p.Count < LeastStations)
            return double.Hypot(origin.NearestStationKm, origin.DepthKm) > Math.Max(40, array.ApertureKm / 2);

        var (slownessSKm, squaresS2) = FitPlane(
            [.. p.Select(reading => (array.OffsetOf(reading.Seen.Site), reading.Seen.Pick.Time - origin.Time))]);
        double localS2 = p.Sum(reading => reading.Arrival.ResidualS * reading.Arrival.ResidualS);
        double readingS2 = p.Average(reading => Math.Pow(reading.Seen.Pick.UncertaintyS, 2));
        return slownessSKm < 1 / SlowestKmS && squaresS2 < 2 * localS2 + 4 * readingS2;
    }

    /// <summary>By least squares: the plane wave's slowness, and the sum of its squared residuals.</summary>
    private static (double SlownessSKm, double SquaresS2) FitPlane((Offset At, double TimeS)[] arrivals)
    {
        // The plane's slopes and offset take the places of a hypocentre's east, north and time.
        NormalMatrix normal = default;
        Hypocentre sums = default;
        foreach (var (at, timeS) in arrivals)
        {
            normal.AddOuterProduct(Row(at), 1);
            sums = sums.Plus(Row(at), timeS);
        }

        normal.AddToDiagonal(1e-6);
        var plane = normal.Inverse().Times(sums);
        return (plane.Epicentre.LengthKm, arrivals.Sum(arrival =>
            Math.Pow(arrival.TimeS - plane.TimeS - plane.EastKm * arrival.At.EastKm - plane.NorthKm * arrival.At.NorthKm, 2)));

        static Hypocentre Row(Offset at) => new(at.EastKm, at.NorthKm, 0, 1);
    }
}
