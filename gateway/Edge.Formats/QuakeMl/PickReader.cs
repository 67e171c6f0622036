using Edge.Formats.Bulletins;
using Edge.Formats.Csv.Cells;
using Edge.Formats.Xml;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;

namespace Edge.Formats.QuakeMl;

/// <summary>An event's picks, each with its arrival in the preferred origin.</summary>
internal static class PickReader
{
    /// <summary>
    /// An event that was picked again keeps its earlier picks for its earlier origins; they would double the readings.
    /// </summary>
    /// <param name="origins">The preferred one first.</param>
    public static IEnumerable<ListedPick> Read(Node node, Node[] origins, Omissions omissions)
    {
        static ILookup<string, Node> Arrivals(IEnumerable<Node> origins) =>
            origins.SelectMany(origin => origin.All("arrival")).ToLookup(arrival => arrival["pickID"]?.Text ?? "");
        var (current, earlier) = (Arrivals(origins.Take(1)), Arrivals(origins.Skip(1)));
        foreach (var pick in node.All("pick"))
        {
            string id = pick.Attribute("publicID");
            if (current.Count > 0 && !current.Contains(id) && earlier.Contains(id))
                omissions.Add("picks that only other origins use are left out", $"line {pick.Line}");
            else if (Read(pick, current[id].FirstOrDefault(), omissions) is { } listed)
                yield return listed;
        }
    }

    private static ListedPick? Read(Node node, Node? arrival, Omissions omissions)
    {
        string name = (arrival?["phase"] ?? node["phaseHint"])?.Text ?? "";
        if (Codes.PhaseOf(name) is not { } phase)
        {
            omissions.AddPhase(name, node.Line);
            return null;
        }

        if (node["time"]?["value"]?.Value(TimeCell.Parse) is not { } time
            || node["waveformID"] is not { } stream || stream.Attribute("stationCode") == "")
        {
            omissions.Add("picks with no time or no station are left out", $"line {node.Line}");
            return null;
        }

        double? weight = arrival?.Number("timeWeight");
        var pick = new Pick(new StationId(stream.Attribute("networkCode"), stream.Attribute("stationCode")), phase, time)
        {
            UncertaintyS = UncertaintyS(node["time"]!) is > 0 and var stated
                ? stated
                : WeightClasses.UncertaintyS(phase, weight == 0 ? WeightClasses.Unused : 0),
            Onset = Codes.OnsetOf(node["onset"]?.Text ?? ""),
            Polarity =
                node["polarity"]?.Text switch { "positive" => Polarity.Up, "negative" => Polarity.Down, _ => Polarity.Undecided },
        };
        return new ListedPick(pick, node.Line)
        {
            Channel = stream.Attribute("channelCode"),
            ResidualS = arrival?.Number("timeResidual"),
            LocationWeight = weight,
            DistanceKm = arrival?.Number("distance") * OriginElement.KmPerDegree,
            AzimuthDeg = arrival?.Number("azimuth"),
            TakeoffDeg =
                arrival?["takeoffAngle"] is { } angle ? angle.Number("value") ?? angle.Value(NumberStyle.ParseUngrouped) : null,
        };
    }

    private static double? UncertaintyS(Node time) =>
        time.Number("uncertainty") ?? (time.Number("lowerUncertainty") + time.Number("upperUncertainty")) / 2;
}
