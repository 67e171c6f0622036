using System.Text.RegularExpressions;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Xml;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;

namespace Edge.Formats.QuakeMl;

/// <summary>
/// Reads each event of QuakeML 1.0 to 1.2 with its preferred origin. Much that agencies serve breaks the schema, so
/// only what is read is checked.
/// </summary>
internal static partial class QuakeMlReader
{
    public static Format Format { get; } = new(
        "quakeml", "QuakeML 1.2", Parts.Origins | Parts.Picks | Parts.Mechanisms | Parts.Magnitudes,
        Parts.Polarities | Parts.EventIds | Parts.NetworkCodes)
    {
        Extensions = [".xml", ".qml", ".quakeml"],
        Recognises = input => Root().IsMatch(input.Text.AsSpan(0, Math.Min(input.Text.Length, 10_000))),
        Read = input => new() { Bulletin = Read(input) },
        Write = Write,
    };

    public static Bulletin Read(Input input)
    {
        var all =
            from root in Node.Pieces(input.Path, input.Text)
            from parameters in root.Name == "quakeml"
                ? root.InAnyNamespace("eventParameters")
                : throw root.Error($"this is XML, but <{root.Name}> does not begin QuakeML")
            from node in parameters.All("event")
            select node;
        var events = input.Omissions
            .Keep(all, e => e["type"]?.Text != "not existing", "events that were withdrawn are left out", e => $"line {e.Line}")
            .Select(e => Event(e.Attribute("publicID"), e, input.Omissions)).ToList();
        return new Bulletin([.. events.Zip(Ids([.. events.Select(e => e.Id)], input), (e, id) => e with { Id = id })]);
    }

    /// <summary>What follows a word in a comment, where SeisEdge puts what QuakeML has no element for.</summary>
    public static string Noted(Node node, string word) => node.All("comment")
        .SelectMany(comment => (comment["text"]?.Text ?? "").Split(", "))
        .Select(note => note.Split(' ') is [var first, var value] && first == word ? value.TrimEnd('°') : null)
        .FirstOrDefault(value => value is not null) ?? "";

    public static int? Count(Node? node, string name) =>
        node?.Number(name) is >= 0 and <= int.MaxValue and var count ? (int)count : null;

    private static void Write(Contents contents, Output output)
    {
        if (contents.Bulletin.Events.FirstOrDefault(e => e.Polarities.Count > 0) is { } untimed)
            output.Omissions.Add("first motions with no time are left out", $"as in event {untimed.Id}");
        AtomicFile.WriteText(output.Path, text => QuakeMlWriter.Write(text, contents.Bulletin.Events));
    }

    /// <summary>The agency's own short ids if they tell the events apart; or else the whole identifiers, or numbers.</summary>
    private static string[] Ids(string[] whole, Input input) =>
        new[] { Array.ConvertAll(whole, Brief), whole }
            .FirstOrDefault(ids => !ids.Contains("") && ids.Distinct().Count() == ids.Length)
        ?? [.. whole.Select(_ => input.NextEventId())];

    private static string Brief(string id) =>
        Bed.OwnEventId(id) ?? (Query().Match(id) is { Success: true } query ? query.Value : id.Split('/')[^1]);

    private static ListedEvent Event(string id, Node node, Omissions omissions)
    {
        Node[] origins = PreferredFirst(node, "origin", "preferredOriginID");
        var origin = origins.FirstOrDefault();
        var preferred = origin is null ? null : OriginReader.Read(origin, omissions);
        var initial =
            preferred is { IsRelocated: true } && origins is [_, var before] ? OriginReader.Read(before, omissions) : null;
        if (origins.Length > 1 && initial is null)
            omissions.Add("origins other than the preferred one are left out", $"in event {Brief(id)}");
        var sizes = PreferredFirst(node, "magnitude", "preferredMagnitudeID").Select(Magnitude).OfType<Magnitude>().ToList();
        return new ListedEvent(id)
        {
            Origin = preferred,
            InitialOrigin = initial,
            Magnitude = sizes.FirstOrDefault(),
            OtherMagnitudes = [.. sizes.Skip(1)],
            Picks = [.. PickReader.Read(node, initial is null ? origins : origins[1..], omissions)],
            Mechanisms =
            [
                .. PreferredFirst(node, "focalMechanism", "preferredFocalMechanismID")
                    .Select(mechanism => Mechanism(mechanism, omissions)).OfType<ListedMechanism>(),
            ],
            Multiplet = int.TryParse(Noted(node, "multiplet"), out int family) ? family : null,
            Zone = Bed.IsOwn(node.Attribute("publicID")) ? node["description"]?["text"]?.Text : null,
            IsPreliminary = origin?["evaluationStatus"]?.Text == "preliminary",
            Review = origin?["evaluationStatus"]?.Text switch
            {
                "reviewed" => Review.Revised,
                "confirmed" => Review.Confirmed,
                "rejected" => Review.Rejected,
                _ => Review.None,
            },
            IsAutomatic = origin?["evaluationMode"]?.Text == "automatic",
        };
    }

    private static Node[] PreferredFirst(Node node, string name, string reference) =>
        [.. node.All(name).OrderBy(child => child.Attribute("publicID") != node[reference]?.Text)];

    private static Magnitude? Magnitude(Node node) => node["mag"]?.Number("value") is { } size
        ? new Magnitude(size, node["type"]?.Text ?? "")
        {
            StationCount = Count(node, "stationCount") ?? 0,
            Uncertainty = node["mag"]?.Number("uncertainty"),
        }
        : null;

    private static ListedMechanism? Mechanism(Node node, Omissions omissions)
    {
        var planes = node["nodalPlanes"];
        var plane = planes?[planes.Attribute("preferredPlane") == "2" ? "nodalPlane2" : "nodalPlane1"];
        if (plane?["strike"]?.Number("value") is not { } strike || plane["dip"]?.Number("value") is not { } dip
            || plane["rake"]?.Number("value") is not { } rake)
        {
            omissions.Add("mechanisms with no nodal plane are left out", $"line {node.Line}");
            return null;
        }

        return new ListedMechanism(new NodalPlane(strike, dip, rake))
        {
            Quality = Noted(node, "quality"),
            UncertaintyDeg = int.TryParse(Noted(node, "uncertainty"), out int degrees) ? degrees : null,
            PolarityCount = Count(node, "stationPolarityCount"),
            MisfitFraction = node.Number("misfit"),
            StationDistribution = node.Number("stationDistributionRatio"),
            Probability = double.TryParse(Noted(node, "probability"), out double probability) ? probability : null,
            Method = node["methodID"]?.Text is { } method && Bed.IsOwn(method) ? method.Split('/')[^1] : "",
            IsUnconstrained = Noted(node, "constrained") == "false",
            Composite = Noted(node, "composite"),
        };
    }

    [GeneratedRegex(@"<(\w{1,20}:)?quakeml[\s>/]")]
    private static partial Regex Root();

    [GeneratedRegex("(?<=ev(ent)?id=)[^&]+", RegexOptions.IgnoreCase)]
    private static partial Regex Query();
}
