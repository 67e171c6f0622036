using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;

namespace Edge.Seismology.Delays;

/// <summary>The pairs of events that are worth correlating: each with its nearest neighbours.</summary>
internal static class NearestPairs
{
    /// <summary>Each pair once, in the order of the events.</summary>
    public static List<(string FirstId, string SecondId)> Of(
        IReadOnlyList<Earthquake> events, double maxSeparationKm, int neighbours)
    {
        var frame = LocalFrame.Amid(events.Select(each => each.Origin.Epicentre));
        Hypocentre[] places = [.. events.Select(each => Hypocentre.Of(frame, each.Origin.Epicentre, each.Origin.DepthKm))];
        var index = new NeighbourIndex(places, Enumerable.Range(0, events.Count));
        var pairs = from own in Enumerable.Range(0, events.Count)
                    from other in index.Around(places[own], maxSeparationKm).Where(near => near.Number != own).Take(neighbours)
                    select (First: Math.Min(own, other.Number), Second: Math.Max(own, other.Number));
        return [.. pairs.Distinct().Order().Select(pair => (events[pair.First].Id, events[pair.Second].Id))];
    }
}
