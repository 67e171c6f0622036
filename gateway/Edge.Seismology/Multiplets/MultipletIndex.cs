namespace Edge.Seismology.Multiplets;

/// <summary>
/// The families of a changing catalogue, by single linkage. They are numbered from 1 in order of their first events,
/// whatever the order of adding. One link to a family is enough to join it, so only the links that hold each family
/// together are ever looked for. Not for use by several threads at once.
/// </summary>
/// <param name="recall">
/// Gives a member's signature again. With it, only the latest signatures are held, and memory hardly grows with the catalogue.
/// </param>
internal sealed class MultipletIndex(double threshold = Similarity.UsualThreshold, Func<string, EventSignature?>? recall = null)
{
    private const int MostHeld = 300;

    private readonly Dictionary<string, Member> members = [];
    private readonly Dictionary<int, List<Member>> restored = [];
    private readonly Queue<Member> holding = [];
    private readonly Lock recalling = new();

    /// <summary>Every member is in exactly one; an event with no partner is a family of its own.</summary>
    private List<List<Member>> families = [];

    /// <summary>Null for an event that has no partner or is unknown.</summary>
    public int? MultipletOf(string eventId) => members.GetValueOrDefault(eventId)?.Multiplet;

    /// <summary>Adds an event, or replaces its signature.</summary>
    /// <returns>The events whose multiplet number changed, this one included if its own did.</returns>
    public IReadOnlyList<string> Add(string eventId, EventSignature signature)
    {
        var member = new Member(eventId, signature) { Multiplet = MultipletOf(eventId) };
        Detach(eventId);
        Admit(member);
        families = Join(families, [member]);
        return Renumber();
    }

    /// <returns>The remaining events whose multiplet number changed.</returns>
    public IReadOnlyList<string> Remove(string eventId)
    {
        Detach(eventId);
        return Renumber();
    }

    /// <summary>
    /// Takes an event back from the catalogue with the number that it had there, correlating nothing. For a new index only.
    /// </summary>
    public void Restore(string eventId, EventSignature signature, int? multiplet)
    {
        var member = new Member(eventId, signature) { Multiplet = multiplet };
        Admit(member);
        List<Member> family = [member];
        if (multiplet is not { } number || restored.TryAdd(number, family))
            families.Add(family);
        else
            restored[number].Add(member);
    }

    private void Admit(Member member)
    {
        members.Add(member.EventId, member);
        if (recall is null)
            return;
        holding.Enqueue(member);
        if (holding.Count > MostHeld)
            holding.Dequeue().LetGo();
    }

    private EventSignature SignatureOf(Member member)
    {
        if (member.IsHeld)
            return member.Signature;
        lock (recalling)
            return recall!(member.EventId) ?? member.Signature;
    }

    /// <summary>The family falls into the pieces that its known links hold together, and they rejoin where they can.</summary>
    private void Detach(string eventId)
    {
        if (!members.Remove(eventId, out var leaver))
            return;

        var family = families.First(family => family.Contains(leaver));
        families.Remove(family);
        family.Remove(leaver);
        foreach (var partner in leaver.Links)
            partner.Links.Remove(leaver);
        families.AddRange(Pieces(family).Aggregate(new List<List<Member>>(), Join));
    }

    private static IEnumerable<List<Member>> Pieces(List<Member> family)
    {
        HashSet<Member> seen = [];
        foreach (var first in family.Where(seen.Add))
        {
            List<Member> piece = [first];
            for (int i = 0; i < piece.Count; i++)
                piece.AddRange(piece[i].Links.Where(seen.Add));
            yield return piece;
        }
    }

    /// <summary>Merges newcomers that belong together with every group that one of them resembles.</summary>
    private List<List<Member>> Join(List<List<Member>> groups, List<Member> newcomers)
    {
        var links = new (Member Known, Member New)?[groups.Count];
        Parallel.For(0, groups.Count, i => links[i] = FindLink(groups[i], newcomers));

        List<Member> merged = [];
        List<List<Member>> joined = [];
        foreach (var (group, link) in groups.Zip(links))
        {
            if (link is var (known, newcomer))
            {
                known.Links.Add(newcomer);
                newcomer.Links.Add(known);
                merged.AddRange(group);
            }
            else
            {
                joined.Add(group);
            }
        }

        merged.AddRange(newcomers);
        joined.Add(merged);
        return joined;
    }

    private (Member, Member)? FindLink(List<Member> group, List<Member> newcomers)
    {
        foreach (var known in group)
        {
            if (newcomers.Find(newcomer => AreAlike(known, newcomer)) is { } partner)
                return (known, partner);
        }

        return null;
    }

    private bool AreAlike(Member a, Member b) =>
        !Similarity.AreApart(a.Signature, b.Signature) && Similarity.Reaches(SignatureOf(a), SignatureOf(b), threshold);

    private List<string> Renumber()
    {
        List<string> changed = [];
        int count = 0;
        foreach (var family in families.OrderBy(family => family.Min()))
        {
            int? number = family.Count > 1 ? ++count : null;
            foreach (var member in family.Where(member => member.Multiplet != number))
            {
                member.Multiplet = number;
                changed.Add(member.EventId);
            }
        }

        return changed;
    }

    private sealed class Member(string eventId, EventSignature signature) : IComparable<Member>
    {
        public string EventId => eventId;

        /// <summary>Only its time and place, once it is no longer held.</summary>
        public EventSignature Signature { get; private set; } = signature;

        public bool IsHeld { get; private set; } = true;

        public int? Multiplet { get; set; }

        /// <summary>Some of the members that it resembles; none yet if it was restored.</summary>
        public List<Member> Links { get; } = [];

        public void LetGo() => (Signature, IsHeld) = (Signature with { Stations = [] }, false);

        public int CompareTo(Member? other) => Signature.Time.CompareTo(other!.Signature.Time) is not 0 and var order
            ? order
            : string.CompareOrdinal(eventId, other.EventId);
    }
}
