using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Edge.Formats;
using Edge.Formats.GeoJson;

namespace Edge.Cli.Tests.Commands.Studies.Zones;

public sealed class ZonesCommandTests : IDisposable
{
    /// <summary>The first lies across 180° and has a hole.</summary>
    private const string Zones = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"kind": "x", "CODE": "=Ba & <b>"}, "geometry": {"type": "Polygon", "coordinates": [
            [[179, -18], [-179, -18], [-179, -16], [179, -16], [179, -18]], [[179.1, -17.9], [179.3, -17.9], [179.1, -17.7]]]}},
          {"type": "Feature", "properties": {"kind": "x", "CODE": 2}, "geometry": {"type": "Polygon", "coordinates": [
            [[170, -18], [171, -18], [171, -16], [170, -16]]]}}]}
        """;

    private static readonly XNamespace Nrml = "http://openquake.org/xmlns/nrml/0.5";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// Maggi (2011) finds extension from north-east to south-west across the Lucanian chain, which is zone 927.
    /// </summary>
    [FactNeeding(Needs.Data)]
    public async Task The_Lucanian_chain_is_a_zone_of_normal_faults()
    {
        var outcome = await Seisedge.RunAsync(
            "zones", ReferenceData.PathTo("southern-italy/mechanisms_lucania.csv"),
            "--zones", ReferenceData.PathTo("zs9-italy/zs9.geojson"), "--json", "--out", scratch.PathTo("out"));

        var zones = JsonNode.Parse(outcome.Output)["zones"].AsArray().ToDictionary(zone => (string)zone["zone"]);
        Assert.Equal(Enumerable.Range(901, 36).Select(number => $"{number}"), zones.Keys);
        Assert.Equal("normal", (string)zones["927"]["prevailing_mechanism"]);
        Assert.InRange((double)zones["927"]["sigma3_trend"] % 180, 22.5, 67.5);
        Assert.InRange((double)zones["927"]["sigma3_plunge"], 0, 20);
        Assert.All(XDocument.Load(scratch.PathTo("out/sources.xml")).Descendants(Nrml + "nodalPlaneDist"),
            planes => Assert.Equal(1, planes.Elements().Sum(plane => (decimal)plane.Attribute("probability"))));
    }

    [Fact]
    public async Task Area_sources_give_back_the_simulated_rate_and_keep_to_OpenQuakes_rules()
    {
        var outcome = await Run("--mc 2");

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        var sources = XDocument.Load(scratch.PathTo("out/sources.xml")).Descendants(Nrml + "areaSource").ToList();
        Assert.Equal(["_Ba____b_", "_Ba____b_-2", "2"], sources.Select(source => (string)source.Attribute("id")));
        var laws = sources.Take(2).Select(source => source.Element(Nrml + "truncGutenbergRichterMFD")).ToList();
        Assert.Equal(1, (double)laws[0].Attribute("bValue"), 0.02);
        Assert.Equal(
            10, laws.Sum(law => Math.Pow(10, (double)law.Attribute("aValue") - 2.95 * (double)law.Attribute("bValue"))), 0.5);
        Assert.Contains("all the zones together", $"{sources[2]}");
        Assert.All(sources, source =>
        {
            double[] corners =
                [.. source.Descendants().Single(part => part.Name.LocalName == "posList").Value.Split(' ').Select(Number)];
            Assert.All(corners, degrees => Assert.InRange(degrees, -180, 180));
            Assert.NotEqual(corners[..2], corners[^2..]);
            Assert.Equal(1, source.Descendants(Nrml + "nodalPlane").Sum(plane => (double)plane.Attribute("probability")));
            Assert.InRange(
                (double)source.Descendants(Nrml + "hypoDepth").Single().Attribute("depth"),
                (double)source.Descendants(Nrml + "upperSeismoDepth").Single(),
                (double)source.Descendants(Nrml + "lowerSeismoDepth").Single());
        });
        Assert.StartsWith("'=Ba & <b>,", File.ReadLines(scratch.PathTo("out/zones.csv")).ElementAt(1));
        Assert.EndsWith(",2,border", File.ReadLines(scratch.PathTo("out/members.csv")).ElementAt(1));
        Assert.All(["zones", "depths"], name =>
            Assert.Contains("=Ba & <b>", XDocument.Load(scratch.PathTo($"out/{name}.svg")).Root.Value));
    }

    [Theory]
    [InlineData("--max-longitude 175 --min-longitude 160 --border 1", "is in a zone, or within 1 km")]
    [InlineData("--name-property district", "not every polygon has the property 'district'")]
    [InlineData("--source-magnitudes 7/5", "must rise")]
    public async Task Refuses_with_the_reason_and_writes_nothing(string options, string reason)
    {
        var outcome = await Run(options);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(reason, outcome.Error);
        Assert.False(Path.Exists(scratch.PathTo("out")));
    }

    [Fact]
    public void Features_of_one_name_are_one_zone() =>
        Assert.Equal(2, Assert.Single(ZoneFile.ReadAll(scratch.Write("z.geojson", Zones), "KIND")).Parts.Count);

    [Fact]
    public void A_misspelt_type_loses_no_zone_in_silence() => Assert.Contains("'feature'", Assert.Throws<InputException>(
        () => ZoneFile.ReadAll(scratch.Write("z.geojson", Zones.Replace("\"Feature\"", "\"feature\"")))).Message);

    [Fact]
    public void A_damaged_file_is_read_or_refused() =>
        Mutator.Survives(Encoding.UTF8.GetBytes(Zones), path => ZoneFile.ReadAll(path));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>
    /// A thousand events in ten years, with b = 1 from magnitude 1.95; and one that is 2 km outside the second zone.
    /// </summary>
    private Task<Outcome> Run(string options)
    {
        string events = scratch.Write("events.csv", string.Join('\n', [
            "origin_time,latitude,longitude,depth_km,magnitude",
            "2000-01-01T00:00:00,-17,171.02,5,2.5",
            .. Enumerable.Range(1, 1000).Select(n => $"{new DateTime(2000, 1, 1).AddDays(3.6525 * n):s},-17,"
                + $"{(n % 2 * 2 - 1) * 179.5},{3 + n % 10},{1.95 - Math.Log10((n - 0.5) / 1000):F1}"),
        ]));
        string zones = scratch.Write("z.geojson", Zones);
        return Seisedge.RunAsync(["zones", events, "--zones", zones, "--out", scratch.PathTo("out"), .. options.Split(' ')]);
    }
}
