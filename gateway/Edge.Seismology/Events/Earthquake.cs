using System.Text.Json.Serialization;
using Edge.Seismology.Mechanisms;

namespace Edge.Seismology.Events;

/// <summary>One entry of the catalogue.</summary>
/// <param name="Id">Given when the event first appears, and kept through every revision.</param>
public sealed record Earthquake(string Id, Origin Origin)
{
    /// <summary>True while its waves are still arriving; it may yet be revised or withdrawn.</summary>
    [JsonInclude]
    internal bool IsPreliminary { get; init; }

    [JsonInclude]
    internal Review Review { get; init; }

    /// <summary>A second origin, which holds only while <see cref="Origin"/> stays where it was when this was found.</summary>
    [JsonInclude]
    internal RelocatedOrigin? Relocated { get; init; }

    /// <summary>The best hypocentre there is, for maps and statistics. Its arrivals are the automatic origin's.</summary>
    internal Origin PreferredOrigin => Relocated?.Move(Origin) ?? Origin;

    /// <summary>The preferred one.</summary>
    public Magnitude? Magnitude { get; init; }

    [JsonInclude]
    internal ValueList<Magnitude> OtherMagnitudes { get; init; } = [];

    /// <summary>The preferred one first.</summary>
    internal IEnumerable<Magnitude> Magnitudes => Magnitude is null ? [] : OtherMagnitudes.Prepend(Magnitude);

    /// <summary>The preferred one.</summary>
    public FocalMechanism? Mechanism { get; init; }

    [JsonInclude]
    internal ValueList<FocalMechanism> OtherMechanisms { get; init; } = [];

    /// <summary>The preferred one first.</summary>
    internal IEnumerable<FocalMechanism> Mechanisms => Mechanism is null ? [] : OtherMechanisms.Prepend(Mechanism);

    /// <summary>Its family of like waveforms; null for an event with no partner.</summary>
    [JsonInclude]
    internal int? Multiplet { get; init; }

    /// <summary>Never stored, but looked up as the event is shown, so it follows the origin and the zones.</summary>
    [JsonInclude]
    internal string? Zone { get; init; }

    /// <summary>Null unless it was a template that detected it.</summary>
    [JsonInclude]
    internal TemplateMatch? Match { get; init; }

    /// <summary>For keeping many, as the picks are nearly all of an event's memory.</summary>
    internal Earthquake WithoutArrivals() => this with { Origin = Origin with { Arrivals = [] } };

    /// <param name="solutions">The preferred one first.</param>
    internal Earthquake WithMechanisms(IReadOnlyList<FocalMechanism> solutions) =>
        this with { Mechanism = solutions is [var preferred, ..] ? preferred : null, OtherMechanisms = [.. solutions.Skip(1)] };
}
