using Edge.Seismology.Geometry;
using Edge.Seismology.Location;

namespace Edge.Seismology.Velocities;

/// <summary>No event is fit to solve for a model. The message names the filter that left none.</summary>
internal sealed class NoEventsException(string message) : Exception(message);

/// <summary>Chooses the events that are located well enough to say something of the crust.</summary>
/// <param name="MaxGapDeg">By default 180°, unless that would leave only a few events.</param>
internal sealed record EventSelection(int MinPicks = EventSelection.DefaultMinPicks, double? MaxGapDeg = null)
{
    public const int DefaultMinPicks = 6;

    private const int FewEvents = 20;

    public static EventSelection All { get; } = new(Hypocentre.Unknowns, 360);

    public Gather[] Choose(IReadOnlyList<Gather> gathers)
    {
        if (gathers.Count == 0)
            throw new NoEventsException("no event has four usable picks at three stations");
        Gather[] picked = [.. gathers.Where(gather => gather.Used >= MinPicks)];
        if (picked.Length == 0)
        {
            throw new NoEventsException(
                $"--min-picks {MinPicks} leaves no event: the most that one has is {gathers.Max(gather => gather.Used)}");
        }

        var surrounded = MaxGapDeg >= 360 ? picked : Array.FindAll(picked, gather => GapDeg(gather) <= (MaxGapDeg ?? 180));
        return MaxGapDeg is null && surrounded.Length < FewEvents ? picked
            : surrounded.Length > 0 ? surrounded
            : throw new NoEventsException(
                $"--max-gap {MaxGapDeg} leaves no event: the least gap is {picked.Min(GapDeg):F0} degrees");
    }

    private static double GapDeg(Gather gather) =>
        Bearing.GapDeg(gather.Readings.Where(reading => reading.Weight > 0).Select(reading => reading.Sensor.AzimuthDeg));
}
