namespace Edge.Seismology.Sequences;

internal enum Role { Single, Foreshock, Mainshock, Aftershock }

internal enum FamilyKind { Burst, Swarm }

/// <summary>Two events or more, joined by links that were not cut.</summary>
internal sealed class Family
{
    /// <summary>Midway between a typical burst's mean node depth, 7/6, and a typical swarm's, 3.</summary>
    public const double UsualSwarmDepth = 2;

    /// <summary>Even a chain of fewer does not exceed that depth.</summary>
    private const int FewestToClass = 5;

    private readonly int mainshock;

    /// <param name="members">In order of time.</param>
    public Family(int number, IReadOnlyList<Member> members, double swarmDepth)
    {
        (Number, Members) = (number, members);
        mainshock = members.Index().MaxBy(member => member.Item.Magnitude).Index;
        MeanNodeDepth = members.Skip(1).Average(member => member.NodeDepth);
        Kind = members.Count < FewestToClass ? null : MeanNodeDepth > swarmDepth ? FamilyKind.Swarm : FamilyKind.Burst;
    }

    /// <summary>From 1, in order of their first events.</summary>
    public int Number { get; }

    /// <summary>The root first.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>The largest, and of several such the first.</summary>
    public Member Mainshock => Members[mainshock];

    public int ForeshockCount => mainshock;

    public int AftershockCount => Members.Count - mainshock - 1;

    public IEnumerable<Member> Aftershocks => Members.Skip(mainshock + 1);

    public double DurationDays => Members[^1].DaysSince(Members[0]);

    /// <summary>Of the main shock over the next largest.</summary>
    public double MagnitudeGap =>
        Mainshock.Magnitude - Members.Where(member => member != Mainshock).Max(member => member.Magnitude);

    /// <summary>⟨dn⟩, over all members but the root.</summary>
    public double MeanNodeDepth { get; }

    /// <summary>D: ⟨dn⟩ less the depth of the main shock's direct offspring. Null if it has none.</summary>
    public double? DepthExcess =>
        Aftershocks.Any(member => member.Parent == Mainshock) ? MeanNodeDepth - Mainshock.NodeDepth - 1 : null;

    /// <summary>Null for a family too small to tell.</summary>
    public FamilyKind? Kind { get; }

    public Role RoleOf(Member member) =>
        member == Mainshock ? Role.Mainshock : member.Index < Mainshock.Index ? Role.Foreshock : Role.Aftershock;
}
