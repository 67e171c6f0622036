using Edge.Seismology.Events;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Location;

/// <summary>A pick together with the place where it was made.</summary>
internal sealed record Observation(Pick Pick, Site Site)
{
    /// <summary>True where its picker took it for the other phase.</summary>
    public bool IsRelabelled { get; private init; }

    /// <summary>The pick under its site's own name; null for a station without coordinates.</summary>
    public static Observation? Of(Pick pick, Inventory inventory) => inventory.Find(pick.Station, pick.Time) is { } site
        ? new Observation(pick.Station == site.Station ? pick : pick with { Station = site.Station }, site)
        : null;

    /// <summary>An origin's picks, used or not, at the stations whose places are known.</summary>
    public static List<Observation> Of(Origin origin, Inventory inventory) =>
    [
        .. from arrival in origin.Arrivals
           let site = inventory.Find(arrival.Pick.Station, arrival.Pick.Time)
           where site is not null
           select new Observation(arrival.Pick, site),
    ];

    public override int GetHashCode() => Pick.Time.GetHashCode();

    /// <summary>The same onset, taken for the given phase. Only a P wave has a first motion.</summary>
    public Observation As(Phase phase) =>
        phase == Pick.Phase
            ? this
            : this with { Pick = Pick with { Phase = phase, Polarity = Polarity.Undecided }, IsRelabelled = true };
}
