using System.Collections.Concurrent;
using Edge.Seismology.Geometry;

namespace Edge.Seismology.Multiplets.Families;

internal readonly record struct ComparedPair(int Earlier, int Later, float Similarity);

/// <summary>The similarity of each pair of some events that can be compared, in 4 to 8 bytes. Other pairs take no room.</summary>
internal sealed class SimilarityMatrix
{
    private readonly Row[] rows;

    /// <param name="rows">Row i holds event i against each earlier one; NaN for a pair that cannot be compared.</param>
    public SimilarityMatrix(IEnumerable<float[]> rows)
        : this([.. rows.Select(row => Row.Of([.. row.Index().Where(cell => !float.IsNaN(cell.Item))], row.Length))])
    {
    }

    private SimilarityMatrix(Row[] rows) => this.rows = rows;

    public int Count => rows.Length;

    /// <summary>In order of the later event, and then of the earlier.</summary>
    public IEnumerable<ComparedPair> Pairs => Enumerable.Range(0, Count).SelectMany(PairsEndingIn);

    /// <summary>NaN for a pair that cannot be compared.</summary>
    public float this[int a, int b] => a == b ? 1 : rows[Math.Max(a, b)][Math.Min(a, b)];

    public static SimilarityMatrix Of(
        IReadOnlyList<EventSignature> events, IProgress<double>? progress = null, CancellationToken stop = default)
    {
        Vicinity[] places = [.. events.Select(each => Vicinity.Of(each.Epicentre, each.ReachKm))];
        var rows = new Row[events.Count];
        int done = 0;

        // One row at a time, since the last are far longer than the first.
        var order = Partitioner.Create(Enumerable.Range(0, rows.Length), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(order, Cores.Until(stop), later =>
        {
            List<(int, float)> compared = [];
            for (int earlier = 0; earlier < later && !stop.IsCancellationRequested; earlier++)
            {
                if (places[earlier].MayMeet(places[later]) && Similarity.Of(events[earlier], events[later]) is { } similarity)
                    compared.Add((earlier, (float)similarity));
            }

            rows[later] = Row.Of(compared, later);
            progress?.Report(Math.Pow((double)Interlocked.Increment(ref done) / rows.Length, 2));
        });
        stop.ThrowIfCancellationRequested();
        return new SimilarityMatrix(rows);
    }

    private IEnumerable<ComparedPair> PairsEndingIn(int later)
    {
        var (columns, values) = rows[later];
        for (int i = 0; i < values.Length; i++)
        {
            if (!float.IsNaN(values[i]))
                yield return new ComparedPair(columns?[i] ?? i, later, values[i]);
        }
    }

    /// <param name="Columns">Of the values; null where the row is full enough to be kept whole.</param>
    private readonly record struct Row(int[]? Columns, float[] Values)
    {
        public float this[int column] =>
            (Columns is null ? column : Array.BinarySearch(Columns, column)) is >= 0 and var at ? Values[at] : float.NaN;

        public static Row Of(List<(int Column, float Value)> cells, int length)
        {
            if (2 * cells.Count < length)
                return new Row([.. cells.Select(cell => cell.Column)], [.. cells.Select(cell => cell.Value)]);

            float[] whole = [.. Enumerable.Repeat(float.NaN, length)];
            cells.ForEach(cell => whole[cell.Column] = cell.Value);
            return new Row(null, whole);
        }
    }

    /// <summary>A ball about an epicentre, which rules out a distant pair in a few multiplications.</summary>
    private readonly record struct Vicinity(double X, double Y, double Z, double ReachKm)
    {
        /// <summary>Less than the ellipsoid's radius of curvature anywhere, so that no distance comes out too long.</summary>
        private const double RadiusKm = 6300;

        public static Vicinity Of(GeoPoint epicentre, double reachKm)
        {
            var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(epicentre.LatitudeDeg));
            var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(epicentre.LongitudeDeg));
            return new Vicinity(RadiusKm * cosLat * cosLon, RadiusKm * cosLat * sinLon, RadiusKm * sinLat, reachKm);
        }

        public bool MayMeet(in Vicinity other)
        {
            var (x, y, z, reachKm) = (X - other.X, Y - other.Y, Z - other.Z, ReachKm + other.ReachKm);
            return !(x * x + y * y + z * z > reachKm * reachKm);
        }
    }
}
