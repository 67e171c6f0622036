using Edge.Figures.Drawing;
using Edge.Seismology.Multiplets.Families;

namespace Edge.Figures.Multiplets;

/// <summary>A study's events side by side in the order of its dendrogram, in which each family is one run.</summary>
internal sealed class LeafAxis
{
    private const int NamePitch = 12;
    private const double NameSize = 10;

    private readonly MultipletStudy study;
    private readonly double length;

    /// <param name="length">In pixels.</param>
    public LeafAxis(MultipletStudy study, double length)
    {
        (this.study, this.length, Leaves) = (study, length, study.Dendrogram.Leaves());
        var numbers = study.Numbers();
        Multiplets = [.. study.Events.Select(each => numbers.TryGetValue(each.Id, out int number) ? number : (int?)null)];
    }

    public int[] Leaves { get; }

    /// <summary>By event, not by place.</summary>
    public int?[] Multiplets { get; }

    public string Label => $"{Leaves.Length} events, in the order of the dendrogram";

    /// <summary>Each event's id; none where there are too many to read.</summary>
    public IEnumerable<string> Names => Leaves.Length * NamePitch > length
        ? []
        : Leaves.Select(leaf => Brief.Id(study.Events[leaf].Id));

    /// <summary>The pixels that the names need beside the axis.</summary>
    public double Room => Math.Ceiling(10 + Names.Select(name => 1.1 * Canvas.WidthOf(name, NameSize)).DefaultIfEmpty().Max());

    /// <summary>Each family's first place, and the one after its last.</summary>
    public IEnumerable<(int Number, int First, int End)> Runs =>
        from each in Leaves.Index()
        where Multiplets[each.Item] is not null
        group each.Index by Multiplets[each.Item]!.Value into run
        select (run.Key, run.First(), run.Last() + 1);

    public static string ColourOf(int? multiplet) => multiplet is { } number ? Palette.Nth(number - 1) : Palette.Grey;

    public void DrawBelow(Canvas canvas, Box box)
    {
        foreach (var (place, name) in Names.Index())
            canvas.Text(new Pixel(box.Left + Share(place) * box.Width, box.Bottom + 6), name, Anchor.End, NameSize, turnDeg: -90);
        canvas.Text(new Pixel(box.Centre.X, box.Bottom + Room + 12), Label, Anchor.Middle);
    }

    public void DrawLeftOf(Canvas canvas, Box box)
    {
        foreach (var (place, name) in Names.Index())
            canvas.Text(new Pixel(box.Left - 6, box.Top + Share(place) * box.Height), name, Anchor.End, NameSize);
    }

    private double Share(int place) => (place + 0.5) / Leaves.Length;
}
