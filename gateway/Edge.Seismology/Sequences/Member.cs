using Edge.Seismology.Studies;

namespace Edge.Seismology.Sequences;

/// <summary>An event with its place in the forest of nearest neighbours.</summary>
internal sealed class Member(int index, StudiedEvent studied, Link? link, Member? parent)
{
    /// <summary>In the catalogue.</summary>
    public int Index => index;

    public StudiedEvent Event => studied;

    /// <summary>To its nearest neighbour, whether or not the threshold has cut it.</summary>
    public Link? Link => link;

    /// <summary>Null where the link is cut.</summary>
    public Member? Parent => parent;

    /// <summary>The index of the first event of its tree.</summary>
    public int Root { get; } = parent?.Root ?? index;

    /// <summary>The links between it and its root.</summary>
    public int NodeDepth { get; } = parent is null ? 0 : parent.NodeDepth + 1;

    public double Magnitude => studied.Magnitude!.Value;

    public double DaysSince(Member earlier) => (studied.Time!.Value - earlier.Event.Time!.Value) / 86_400;
}
