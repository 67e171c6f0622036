using Edge.Figures.Drawing;
using Edge.Figures.Mechanisms;
using Edge.Seismology.Zones;

namespace Edge.Figures.Zones;

/// <summary>The zones that have events, coloured by their prevailing mechanism and marked with their summed one.</summary>
internal static class ZoneMap
{
    private const double BallRadius = 14;

    private static readonly Key Inside = new("in a zone", Paint.Solid("#1a1a1a", 0.5), Symbol.Circle);
    private static readonly Key Border = new("in a soft border", Paint.Solid(Palette.Orange), Symbol.Circle);
    private static readonly Key Outside = new("in none", Paint.Solid("#bdbdbd"), Symbol.Circle);

    public static Figure Draw(ZoneStudy study)
    {
        var figure = new Figure(900, 790, "Zones and their earthquakes");
        var box = new Box(80, 40, 800, 650);
        figure.Heading(box, $"Prevailing mechanism (colour) and sum by moment (ball); borders of {study.Zonation.BorderKm} km");
        ZoneProfile[] drawn = [.. study.Profiles.Where(profile => profile.Zone.Parts.Count > 0)];
        var corners = drawn.Where(profile => profile.Events.Count > 0).SelectMany(profile => profile.Zone.Parts)
            .SelectMany(part => part.Shell.Coordinates).Select(Outline.PlaceOf);
        var map = new Map(
            figure, box, [.. corners, .. study.Profiles.SelectMany(profile => profile.Events).Select(e => e.Epicentre!.Value)]);

        var shapes = drawn.Select(profile => (profile, Rings: RingsOf(profile.Zone, map))).ToList();
        foreach (var (profile, rings) in shapes.Where(shape => shape.profile.Events.Count > 0))
            map.Inside.Titled(profile.Zone.Name).Area(rings, Tint(profile.Prevailing));
        DrawEvents(map, study);
        foreach (var (profile, rings) in shapes)
            map.Inside.Area(rings, Paint.Line(profile.Events.Count > 0 ? Palette.Ink : Palette.Grey, 1));
        foreach (var profile in drawn)
            DrawLabel(map, profile);

        Legend.Row(figure, new Pixel(box.Left, 748),
            Enum.GetValues<FaultingStyle>().Reverse()
                .Select(style => new Key(ZoneFaulting.Name(style), Tint(style), Symbol.Square)));
        Legend.Row(figure, new Pixel(box.Left, 770), Inside, Border, Outside);
        return figure;
    }

    /// <summary>A ring is turned towards the view as a whole, so that one on the far side of the earth is not torn.</summary>
    public static Pixel[][] RingsOf(Zone zone, Map map) =>
    [
        .. from ring in zone.Parts.SelectMany(Outline.Rings)
           let turnDeg = 360 * Math.Round(((map.Plot.X.From + map.Plot.X.To) / 2 - ring.EnvelopeInternal.Centre.X) / 360)
           select Array.ConvertAll(ring.Coordinates, corner => map.Plot.At(corner.X + turnDeg, corner.Y)),
    ];

    private static string ColourOf(FaultingStyle style) => style switch
    {
        FaultingStyle.Normal => Palette.Vermilion,
        FaultingStyle.Reverse => Palette.Blue,
        FaultingStyle.StrikeSlip => Palette.Green,
        _ => Palette.Grey,
    };

    private static Paint Tint(FaultingStyle style) => Paint.Solid(ColourOf(style), 0.25);

    private static void DrawEvents(Map map, ZoneStudy study)
    {
        var kinds = study.Members.ToLookup(
            member => member.Zone is null ? Outside : member.Zone.Contains(member.Event.Epicentre!.Value) ? Inside : Border,
            member => member.Event.Epicentre!.Value);
        foreach (var kind in (Key[])[Outside, Inside, Border])
            map.Marks(kinds[kind], kind.Paint, study.Members.Count > 2000 ? 1 : 2.2);
    }

    private static void DrawLabel(Map map, ZoneProfile profile)
    {
        var at = map.At(profile.Zone.Middle);
        if (profile.Faulting is { } faulting)
        {
            Beachball.Draw(map.Inside, at, BallRadius, faulting.Sum.MeanMechanism, ColourOf(profile.Prevailing));
            at = at.Plus(0, BallRadius + 10);
        }

        string label = Brief.Name(profile.Zone.Name);
        double half = Canvas.WidthOf(label) / 2 + 3;
        map.Inside.Rectangle(Box.Between(at.Plus(-half, -8), at.Plus(half, 8)), Paint.Solid(Palette.Paper, 0.8));
        map.Inside.Text(at, label, Anchor.Middle, colour: profile.Events.Count > 0 ? Palette.Ink : Palette.Grey);
    }
}
