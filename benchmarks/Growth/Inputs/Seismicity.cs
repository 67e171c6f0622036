using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Time;
using Edge.Simulation.Earth;
using MathNet.Numerics.Distributions;

namespace Edge.Benchmarks.Growth.Inputs;

/// <summary>Cascades of aftershocks on normal faults, by the laws of Gutenberg and Richter and of Omori.</summary>
/// <param name="radiusKm">The faults' middles lie within it.</param>
internal sealed class Seismicity(double radiusKm, int faults)
{
    private const double SmallestMl = 1, LargestMl = 6, FaultLengthKm = 8, FaultWidthKm = 6;

    /// <summary>The smallest event has so many aftershocks, which makes about half of all events aftershocks.</summary>
    private const double Productivity = 0.11;

    private const double OmoriS = 60, OmoriP = 1.2;

    public static SeismicTime Start { get; } = SeismicTime.Parse("2021-01-01T00:00:00Z");

    public static LocalFrame Frame { get; } = new(new GeoPoint(40.5, 15.8));

    /// <summary>In order of time.</summary>
    public List<SimulatedEvent> Events(int count, double durationS)
    {
        var random = new Random(1);
        Fault[] all = [.. Enumerable.Range(0, faults).Select(number => NewFault(number, random))];
        List<Shock> shocks = [];
        for (int parent = 0; shocks.Count < count; parent++)
        {
            if (parent == shocks.Count)
            {
                shocks.Add(new Shock(
                    all[random.Next(faults)], durationS * random.NextDouble(), FaultLengthKm * (random.NextDouble() - 0.5),
                    FaultWidthKm * (random.NextDouble() - 0.5), Magnitude(random)));
            }

            shocks.AddRange(Aftershocks(shocks[parent], random).Where(shock => shock.TimeS < durationS));
        }

        return [.. shocks.Take(count).OrderBy(shock => shock.TimeS).Select((shock, number) => Event(shock, number, random))];
    }

    /// <summary>Even over a disc, as a sunflower's seeds are.</summary>
    public static Offset Spread(int number, int count, double radiusKm)
    {
        var (north, east) = Math.SinCos(number * Math.PI * (3 - Math.Sqrt(5)));
        double distanceKm = radiusKm * Math.Sqrt((number + 0.5) / count);
        return new Offset(distanceKm * east, distanceKm * north);
    }

    private static double Magnitude(Random random) => Math.Min(LargestMl, SmallestMl - Math.Log10(1 - random.NextDouble()));

    private static IEnumerable<Shock> Aftershocks(Shock parent, Random random)
    {
        double excess = parent.Ml - SmallestMl, reachKm = Math.Min(2, 0.1 * Math.Pow(10, excess / 2));
        return Enumerable.Range(0, Poisson.Sample(random, Productivity * Math.Pow(10, 0.8 * excess))).Select(_ => new Shock(
            parent.Fault, parent.TimeS + OmoriS * (Math.Pow(1 - random.NextDouble(), 1 / (1 - OmoriP)) - 1),
            Normal.Sample(random, parent.AlongKm, reachKm),
            Math.Clamp(Normal.Sample(random, parent.DownKm, reachKm), -FaultWidthKm, FaultWidthKm), Magnitude(random)));
    }

    private static SimulatedEvent Event(Shock shock, int number, Random random)
    {
        var ((middle, middleKm, strikeDeg, dipDeg), timeS, alongKm, downKm, ml) = shock;
        var (east, north) = Math.SinCos(double.DegreesToRadians(strikeDeg));
        var (down, across) = Math.SinCos(double.DegreesToRadians(dipDeg));
        double acrossKm = Normal.Sample(random, downKm * across, 0.05);
        var place = middle + new Offset(alongKm * east + acrossKm * north, alongKm * north - acrossKm * east);
        var origin = new Origin(Start.AddSeconds(Math.Round(timeS, 3)), Frame.ToGeographic(place), middleKm + downKm * down);
        var plane = new NodalPlane(strikeDeg + Scatter(20), dipDeg + Scatter(15), -90 + Scatter(30));
        return new SimulatedEvent($"{number + 1}", origin, Math.Round(ml, 2), plane);

        double Scatter(double most) => most * (2 * random.NextDouble() - 1);
    }

    private Fault NewFault(int number, Random random) => new(
        Spread(number, faults, radiusKm), 8 + 4 * random.NextDouble(), 110 + 180 * (number % 2) + 40 * random.NextDouble(),
        45 + 20 * random.NextDouble());

    private sealed record Fault(Offset Middle, double DepthKm, double StrikeDeg, double DipDeg);

    private sealed record Shock(Fault Fault, double TimeS, double AlongKm, double DownKm, double Ml);
}
