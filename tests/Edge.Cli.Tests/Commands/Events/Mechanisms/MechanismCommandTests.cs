using System.Xml.Linq;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Commands.Events.Mechanisms;

public sealed class MechanismCommandTests : IDisposable
{
    private const string Header = "event_id,station,azimuth_deg,takeoff_deg,polarity";

    private static readonly DoubleCouple Truth = DoubleCouple.From(new NodalPlane(140, 55, -60));
    private static readonly PaperArray Array = new(stations: 40, radiusKm: 40, centre: new GeoPoint(-17, 180));

    private readonly ScratchFolder folder = new(inMemory: true);

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_table_of_polarities_gives_mechanisms_beachballs_and_QuakeML()
    {
        var outcome = await RunAsync(Table([.. Rows("../a b", 40), .. Rows("few", 3)]));

        var row = Assert.Single(Results.Read(Out, "mechanisms.csv"));
        Assert.InRange(row.Mechanism.KaganAngleDegTo(Truth), 0, 15);
        Assert.Equal(("../a b", "A", "NF", "normal", "true"),
            (row.Id, row["quality"], row["zoback_class"], row["rake_class"], row["constrained"]));
        Assert.Equal("..%2Fa%20b.svg", Path.GetFileName(Assert.Single(Directory.GetFiles(Path.Combine(Out, "beachballs")))));
        Assert.Contains("nodalPlane2", File.ReadAllText(Path.Combine(Out, "mechanisms.xml")));
        Assert.Contains("get no mechanism (1): few", outcome.Error);
    }

    [Fact]
    public async Task Fpfit_gives_its_two_letters_and_its_ranges()
    {
        await RunAsync(Table(Rows("e", 40)), "--method", "fpfit");

        var row = Results.Read(Out, "mechanisms.csv")[0];
        Assert.Equal(("fpfit", "A"), (row["method"], row["fit_quality"]));
        Assert.Equal(row["quality"], row["constraint_quality"]);
        Assert.InRange(row.Number("dip_range_deg"), 1, 20);
    }

    [Fact]
    public async Task S_polarisations_and_ratios_are_read_from_the_table_and_its_readings_solve_alike()
    {
        var (p, sv, sh) = Truth.Radiation(70, 150);
        string path = folder.Write("in.csv", string.Join('\n',
            [$"{Header},s_angle_deg,sp_ratio", .. Rows("e", 8).Select(row => $"{row},,"),
                $"e,X,70,150,,{180 * double.Atan2Pi(sh, sv)},{4.9 * double.Hypot(sv, sh) / Math.Abs(p)}"]));

        await RunAsync(path);
        var first = Results.Read(Out, "mechanisms.csv")[0];
        await RunAsync(Path.Combine(Out, "readings.csv"));

        Assert.Equal(("8", "1", "1"), (first["polarities"], first["s_angles"], first["sp_ratios"]));
        Assert.InRange(Results.Read(Out, "mechanisms.csv")[0].Mechanism.KaganAngleDegTo(first.Mechanism), 0, 1);
    }

    [Fact]
    public async Task Picks_are_located_and_traced_through_several_models()
    {
        var picks = Quakes(1)[0].Origin.Arrivals.Select(arrival => arrival.Pick)
            .Select(pick => $"e,{pick.Station},{pick.Phase},{pick.Time},{(int)pick.Polarity}");
        StationTable.Write(folder.PathTo("stations.csv"), Array.Inventory);

        await RunAsync(
            folder.Write("picks.csv", string.Join('\n', picks.Prepend("event_id,station,phase,time,polarity"))),
            "--stations", folder.PathTo("stations.csv"), "--model",
                folder.Write("a.csv", "top_depth_km,vp_km_s,vs_km_s\n0,6,3.5"),
            "--model", folder.Write("b.csv", "depth_km,vp_km_s\n0,5.5\n30,6.5"));

        Assert.InRange(Results.Read(Out, "mechanisms.csv")[0].Mechanism.KaganAngleDegTo(Truth), 0, 20);
    }

    [Fact]
    public async Task Events_with_too_few_polarities_share_their_multiplets_composite()
    {
        string table = Table(Rows("", 40).Select((row, i) => $"e{i / 4}{row}"));
        string families =
            folder.Write("m.csv", "event_id,multiplet\ne0,\n" + string.Concat(Enumerable.Range(1, 9).Select(i => $"e{i},7\n")));

        await RunAsync(table, families, "--composite", "multiplets");

        var composite = Results.Read(Out, "composites.csv")[0];
        Assert.Equal(("multiplet-7", "36", "9"), (composite.Id, composite["polarities"], composite["event_count"]));
        Assert.InRange(composite.Mechanism.KaganAngleDegTo(Truth), 0, 15);
        Assert.Equal(Enumerable.Repeat("multiplet-7", 9), Results.Read(Out, "mechanisms.csv").Select(row => row["composite"]));
    }

    [Fact]
    public async Task A_reversed_station_is_pointed_out_and_can_be_turned_over()
    {
        var t = Truth.T.Axis;
        string table = Table(
            Enumerable.Range(0, 5).SelectMany(i => Rows($"e{i}", 30).Append($"e{i},BAD,{t.TrendDeg},{90 - t.PlungeDeg},D")));

        Assert.Contains("BAD is probably wired backwards", (await RunAsync(table)).Error);
        Assert.DoesNotContain("backwards", (await RunAsync(table, "--reverse", "BAD")).Error);
    }

    [Fact]
    public async Task A_deployments_solutions_reach_its_catalogue_its_tables_and_QuakeML()
    {
        var deployment = Deployment.Create(folder.PathTo("site"), Array.Inventory, PaperArray.Model);
        using (var filling = Catalogue.Open(deployment.CataloguePath))
            Quakes(3).ForEach(filling.Save);

        var outcome = await Seisedge.RunAsync("mechanism", deployment.Folder, "--composite", "volumes");

        Assert.True(outcome.Status == 0, outcome.Error);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        Assert.All(catalogue.Events(TimeWindow.Always), stored =>
        {
            Assert.Equal([("", 40), ("volume-1", 120)], stored.Mechanisms.Select(fit => (fit.Composite, fit.PolarityCount)));
            Assert.InRange(DoubleCouple.From(stored.Mechanism.Plane).KaganAngleDegTo(Truth), 0, 20);
        });
        Assert.Equal(
            ["1", "2", "1", "2", "1", "2"], Results.Read(deployment.Folder, "mechanisms.csv").Select(row => row["solution"]));
        Assert.Equal(6, XDocument.Load(Path.Combine(deployment.Folder, "catalog.xml")).Descendants()
            .Count(e => e.Name.LocalName == "focalMechanism"));
        Assert.True(File.Exists(Path.Combine(deployment.Folder, "mechanisms", "composites", "volume-1.svg")));
    }

    [Theory]
    [InlineData("event_id,station,azimuth_deg,polarity\ne,A,10,U", "takeoff")]
    [InlineData(Header + "\ne,A,10,200,U", "line 2")]
    [InlineData(Header + ",sp_ratio\ne,A,10,100,U,-0.3", "line 2: sp_ratio")]
    [InlineData(Header, "no event has a polarity")]
    [InlineData("event_id,station,phase,time,polarity\ne,A,P,2020-01-01T00:00:00,U", "give --stations and --model")]
    [InlineData("a\nb\nc\nd\n8\n90\n60\n5\n30\n300\n0.1\n120\n45\n0.25", "line 1: there is no file")]
    [InlineData("a\nb\nc\nd\n8\n90\n60\n5\n0\n300\n0.1\n120\n45\n0.25", "line 9: the number of trials")]
    public async Task Bad_input_is_refused_and_nothing_is_written(string text, string cause)
    {
        var outcome = await Seisedge.RunAsync("mechanism", folder.Write("in.csv", text), "--out", Out);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    private static IEnumerable<string> Rows(string id, int count) =>
        from i in Enumerable.Range(0, count)
        let azimuthDeg = 137.5 * i % 360
        let takeoffDeg = 180 * double.AcosPi(-(i + 0.5) / count)
        select $"{id},S{i},{azimuthDeg},{takeoffDeg},{(Truth.Radiation(azimuthDeg, takeoffDeg).P > 0 ? "U" : "D")}";

    private static List<Earthquake> Quakes(int count) => [.. Enumerable.Range(0, count).Select(i =>
    {
        var origin = Array.Source(0.5 * i, 0, 15, 100 * i);
        var arrivals =
            from seen in Array.Observe(origin)
            let distanceKm = origin.Epicentre.DistanceKmTo(seen.Site.Position)
            let azimuthDeg = origin.Epicentre.AzimuthDegTo(seen.Site.Position)
            let takeoffDeg = 180 * double.Atan2Pi(distanceKm, seen.Site.DepthKm - origin.DepthKm)
            let sign = seen.Pick.Phase == Phase.P ? Math.Sign(Truth.Radiation(azimuthDeg, takeoffDeg).P) : 0
            select new Arrival(seen.Pick with { Polarity = (Polarity)sign }, 0, 1, distanceKm, azimuthDeg, takeoffDeg);
        return new Earthquake($"e{i}", origin with { Arrivals = [.. arrivals] });
    })];

    private string Table(IEnumerable<string> rows) => folder.Write("in.csv", string.Join('\n', rows.Prepend(Header)));

    private async Task<Outcome> RunAsync(params string[] arguments)
    {
        var outcome = await Seisedge.RunAsync(["mechanism", .. arguments, "--out", Out]);
        Assert.True(outcome.Status == 0, outcome.Error);
        return outcome;
    }
}
