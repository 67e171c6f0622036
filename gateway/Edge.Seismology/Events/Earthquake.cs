using Edge.Seismology.Mechanisms;

namespace Edge.Seismology.Events;

/// <summary>One entry of the catalogue.</summary>
/// <param name="Id">Given when the event first appears, and kept through every revision.</param>
internal sealed record Earthquake(string Id, Origin Origin)
{
    /// <summary>True while its waves are still arriving; it may yet be revised or withdrawn.</summary>
    public bool IsPreliminary { get; init; }

    public Review Review { get; init; }

    /// <summary>A second origin, which holds only while <see cref="Origin"/> stays where it was when this was found.</summary>
    public RelocatedOrigin? Relocated { get; init; }

    /// <summary>The best hypocentre there is, for maps and statistics. Its arrivals are the automatic origin's.</summary>
    public Origin PreferredOrigin => Relocated?.Move(Origin) ?? Origin;

    /// <summary>The preferred one.</summary>
    public Magnitude? Magnitude { get; init; }

    public ValueList<Magnitude> OtherMagnitudes { get; init; } = [];

    /// <summary>The preferred one first.</summary>
    public IEnumerable<Magnitude> Magnitudes => Magnitude is null ? [] : OtherMagnitudes.Prepend(Magnitude);

    /// <summary>The preferred one.</summary>
    public FocalMechanism? Mechanism { get; init; }

    public ValueList<FocalMechanism> OtherMechanisms { get; init; } = [];

    /// <summary>The preferred one first.</summary>
    public IEnumerable<FocalMechanism> Mechanisms => Mechanism is null ? [] : OtherMechanisms.Prepend(Mechanism);

    /// <summary>Its family of like waveforms; null for an event with no partner.</summary>
    public int? Multiplet { get; init; }

    /// <summary>Never stored, but looked up as the event is shown, so it follows the origin and the zones.</summary>
    public string? Zone { get; init; }

    /// <summary>Null unless it was a template that detected it.</summary>
    public TemplateMatch? Match { get; init; }

    /// <summary>For keeping many, as the picks are nearly all of an event's memory.</summary>
    public Earthquake WithoutArrivals() => this with { Origin = Origin with { Arrivals = [] } };

    /// <param name="solutions">The preferred one first.</param>
    public Earthquake WithMechanisms(IReadOnlyList<FocalMechanism> solutions) =>
        this with { Mechanism = solutions is [var preferred, ..] ? preferred : null, OtherMechanisms = [.. solutions.Skip(1)] };
}
