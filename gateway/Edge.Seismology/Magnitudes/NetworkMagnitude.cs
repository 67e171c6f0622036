using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Magnitudes;

internal static class NetworkMagnitude
{
    /// <summary>The stations to measure: all, or in a dense array an even sample from the nearest to the farthest.</summary>
    public static IEnumerable<T> Sample<T>(IEnumerable<T> nearestFirst)
    {
        T[] all = [.. nearestFirst];
        int count = Math.Min(all.Length, ArrayExtent.Neighbourhood);
        return Enumerable.Range(0, count).Select(i => all[i * all.Length / count]);
    }

    /// <summary>The median of the stations' values, which a wrong gain or a knock at one of them does not move.</summary>
    public static Magnitude? Of(string type, IReadOnlyList<double> values)
    {
        if (values.Count == 0)
            return null;

        // The median absolute deviation, scaled to the standard deviation of a normal distribution.
        double median = values.Median();
        return new Magnitude(median, type)
        {
            StationCount = values.Count,
            Uncertainty = values.Count > 1 ? 1.4826 * values.Select(value => Math.Abs(value - median)).Median() : null,
        };
    }
}
