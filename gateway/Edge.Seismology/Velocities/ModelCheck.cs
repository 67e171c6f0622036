using Edge.Seismology.Location;
using Edge.Seismology.TravelTimes;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Velocities;

/// <summary>Tries a model on some of a catalogue's events, before it takes the place of another.</summary>
/// <param name="PresentS">The median absolute residual in the present model.</param>
/// <param name="ProposedS">The same in the proposed one.</param>
internal sealed record ModelCheck(int Events, double PresentS, double ProposedS)
{
    private const int MostEvents = 200;

    /// <summary>Worse by half, and by more than readings are good to.</summary>
    public bool IsMuchWorse => ProposedS > 1.5 * PresentS + 0.005;

    /// <summary>Null where no event can be located.</summary>
    /// <param name="events">Read twice, and only those that are tried are kept.</param>
    public static ModelCheck? Of(IEnumerable<PickedEvent> events, EarthModel present, EarthModel proposed, CancellationToken stop)
    {
        var locatable = events.Where(picked => Locator.CanLocate(picked.Observations));
        int stride = locatable.Count() / MostEvents + 1;
        var sample = locatable.Where((_, i) => i % stride == 0).ToList();
        double MedianS(EarthModel earth)
        {
            var locator = new Locator(new Medium(earth), maxDepthKm: 700);
            return sample.SelectMany(picked =>
            {
                stop.ThrowIfCancellationRequested();
                return locator.Locate(picked.Observations, picked.Trial, LocationMethod.Geiger).Origin.Arrivals;
            }).Select(arrival => Math.Abs(arrival.ResidualS)).Median();
        }

        return sample.Count == 0 ? null : new ModelCheck(sample.Count, MedianS(present), MedianS(proposed));
    }
}
