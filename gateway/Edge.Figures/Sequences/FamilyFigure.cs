using Edge.Figures.Drawing;
using Edge.Seismology.Sequences;

namespace Edge.Figures.Sequences;

/// <summary>A family's tree, by generation and in time.</summary>
internal static class FamilyFigure
{
    private static readonly Paint Branch = Paint.Line(Palette.Grey, 0.7) with { Opacity = 0.6 };

    private static readonly (Role Role, Key Key)[] Roles =
    [
        (Role.Aftershock, new("aftershock", Paint.Solid(Palette.Blue, 0.8), Symbol.Circle)),
        (Role.Foreshock, new("foreshock", Paint.Solid(Palette.Green, 0.9), Symbol.Square)),
        (Role.Mainshock, new("main shock", Paint.Outlined(Palette.Orange), Symbol.Star)),
    ];

    public static Figure Draw(Family family)
    {
        var figure = new Figure(1000, 490, $"The tree of family {family.Number}");
        Box left = new(65, 40, 410, 370), right = new(560, 40, 410, 370);
        string kind = family.Kind is { } known ? $"a {known} of ".ToLowerInvariant() : "";
        figure.Heading(
            left, $"Family {family.Number}: {kind}{family.Members.Count} events, mean node depth {family.MeanNodeDepth:F2}");
        double[] across = Spread(family, out var places);
        int deepest = Math.Max(4, family.Members.Max(member => member.NodeDepth));
        var generations = new Whole(1.05 * deepest, -0.05 * deepest, "Links from the root");
        var columns = Scale.Around(across, "");
        var tree = new Plot(figure, left, new Unmarked(columns.From, columns.To), generations);
        DrawTree(tree, family, member => (across[places[member]], member.NodeDepth));

        figure.Heading(right, "The same links in time");
        var root = family.Members[0];
        double rootDays = family.Members[1].DaysSince(root) / 4;
        var time = new LogScale(rootDays / 2, 2 * family.DurationDays, "Days after the root, which is set at the left");
        var history = new Plot(figure, right, time, Scale.Around(family.Members.Select(member => member.Magnitude), "Magnitude"));
        DrawTree(history, family, member => (Math.Max(rootDays, member.DaysSince(root)), member.Magnitude));
        Legend.Row(figure, new Pixel(left.Left, 472), Roles.Select(role => role.Key).Reverse());
        return figure;
    }

    /// <summary>
    /// Gives each leaf a column, and sets each parent over the middle of its descendants, so that no branches cross.
    /// </summary>
    private static double[] Spread(Family family, out Dictionary<Member, int> places)
    {
        var members = family.Members;
        places = members.Index().ToDictionary(member => member.Item, member => member.Index);
        int[] leaves = new int[members.Count], nextFree = new int[members.Count];
        for (int at = members.Count - 1; at > 0; at--)
            leaves[places[members[at].Parent!]] += leaves[at] = Math.Max(1, leaves[at]);

        double[] middles = new double[members.Count];
        middles[0] = leaves[0] / 2.0;
        for (int at = 1; at < members.Count; at++)
        {
            int parent = places[members[at].Parent!];
            (nextFree[at], middles[at]) = (nextFree[parent], nextFree[parent] + leaves[at] / 2.0);
            nextFree[parent] += leaves[at];
        }

        return middles;
    }

    private static void DrawTree(Plot plot, Family family, Func<Member, (double X, double Y)> place)
    {
        var branches = family.Members.Skip(1).Select(member => (From: At(member.Parent!), To: At(member)));
        foreach (var (from, to) in branches.DistinctBy(branch => (Rough(branch.From), Rough(branch.To))))
            plot.Inside.Line(from, to, Branch);
        foreach (var (role, key) in Roles)
        {
            double radius = role == Role.Mainshock ? 7 : family.Members.Count > 200 ? 2 : 3.5;
            var members = family.Members.Where(member => family.RoleOf(member) == role);
            plot.Marks(members.Select(place), key.Paint, radius, key.Symbol!.Value);
        }

        Pixel At(Member member) => plot.At(place(member).X, place(member).Y);

        static (int, int) Rough(Pixel pixel) => ((int)pixel.X / 2, (int)pixel.Y / 2);
    }

    private sealed record Whole(double From, double To, string Label) : Scale(From, To, Label)
    {
        public override IEnumerable<(double Value, string Text)> Ticks(int most) =>
            base.Ticks(Math.Min(most, (int)(Most - Least)));
    }
}
