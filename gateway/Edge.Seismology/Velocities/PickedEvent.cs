using Edge.Seismology.Events;
using Edge.Seismology.Location;

namespace Edge.Seismology.Velocities;

/// <summary>An event as it is given to the inversion.</summary>
/// <param name="Trial">Null where it has yet to be located.</param>
internal sealed record PickedEvent(IReadOnlyList<Observation> Observations, Origin? Trial = null)
{
    private const double FarthestKm = 500, LatestS = 200;

    /// <summary>Files that must give an origin often fill it with zeros.</summary>
    public bool IsTrialPlausible => Trial is { } trial && Observations.Any(seen =>
        Math.Abs(seen.Pick.Time - trial.Time) < LatestS && trial.Epicentre.DistanceKmTo(seen.Site.Position) < FarthestKm);
}
