using Edge.Seismology.Studies;
using Edge.Seismology.Time;
using Point = Edge.Seismology.Sequences.NeighbourTree.Point;

namespace Edge.Seismology.Sequences;

/// <summary>Finds the earlier event of least η for each event, exactly and without comparing all pairs.</summary>
internal static class NearestNeighbours
{
    /// <summary>Of b m. Within a tree of like magnitudes, the latest event of a box bounds the others closely.</summary>
    private const double BandWidth = 1.5;

    /// <summary>Null for the first event. Events of the same instant are not each other's parents.</summary>
    /// <param name="events">In order of time, with epicentres and magnitudes; and depths, if distances are hypocentral.</param>
    public static Link?[] Find(IReadOnlyList<StudiedEvent> events, Proximity proximity, CancellationToken stop)
    {
        Point[] points = [.. events.Select((e, index) => PointOf(e, index, proximity))];
        var trees = points.GroupBy(Band).ToDictionary(band => band.Key, band => new NeighbourTree([.. band], proximity));
        NeighbourTree[] largestFirst = [.. trees.OrderBy(band => band.Key).Select(band => band.Value)];

        var links = new Link?[points.Length];
        for (int child = 0, admitted = 0; child < points.Length; child++)
        {
            stop.ThrowIfCancellationRequested();
            for (; points[admitted].Time < points[child].Time; admitted++)
                trees[Band(points[admitted])].AdmitNext();

            var nearest = new NeighbourTree.Nearest(-1, double.PositiveInfinity, 0);
            foreach (var tree in largestFirst)
                tree.Search(points[child], ref nearest);
            if (nearest.Event is >= 0 and var parent)
            {
                double years = points[child].TimeSince(points[parent].Time) / 1e9 / SeismicTime.YearS;
                links[child] = proximity.Link(parent, events[parent].Magnitude!.Value, years, nearest.DistanceKm);
            }
        }

        return links;
    }

    private static int Band(Point point) => (int)Math.Floor(Math.Log10(point.Weight) / BandWidth);

    private static Point PointOf(StudiedEvent e, int index, Proximity proximity)
    {
        var (latitudeDeg, longitudeDeg) = e.Epicentre!.Value;
        var (sinLat, cosLat) = double.SinCosPi(latitudeDeg / 180);
        var (sinLon, cosLon) = double.SinCosPi(longitudeDeg / 180);
        double radiusKm = Proximity.EarthRadiusKm - (proximity.IsHypocentral ? e.DepthKm!.Value : 0);
        return new Point(
            index, e.Time!.Value.UnixNanoseconds, Math.Pow(10, -proximity.B * e.Magnitude!.Value),
            radiusKm * cosLat * cosLon, radiusKm * cosLat * sinLon, radiusKm * sinLat);
    }
}
