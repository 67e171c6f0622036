namespace Edge.Seismology.Events;

/// <summary>A pick as an origin explains it.</summary>
/// <param name="ResidualS">Observed less predicted time.</param>
/// <param name="Weight">Its share in the solution, 0 (rejected) to 1 (the best reading).</param>
/// <param name="DistanceKm">From the epicentre.</param>
/// <param name="AzimuthDeg">From the epicentre to the station, clockwise from north.</param>
/// <param name="TakeoffDeg">From straight down, so over 90 for a ray that leaves upwards.</param>
public sealed record Arrival(
    Pick Pick, double ResidualS, double Weight, double DistanceKm, double AzimuthDeg, double TakeoffDeg)
{
    /// <summary>False for a pick that the location rejected.</summary>
    public bool IsUsed => Weight > 0;
}
