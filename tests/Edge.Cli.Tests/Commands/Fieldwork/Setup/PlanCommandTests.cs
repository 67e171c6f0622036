using System.Xml.Linq;
using Edge.Figures.Planning;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Seismology.Planning;

namespace Edge.Cli.Tests.Commands.Fieldwork.Setup;

public sealed class PlanCommandTests : IDisposable
{
    private const string Header = "station,latitude,longitude,elevation_m,noise_nm_s\n";
    private const string Fiji =
        Header + "A,-16.8,179.9,100,5\nB,-16.9,-179.9,20,\nC,-16.7,-179.95,0,40\n<script>,-17,179.95,0,\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Writes_the_summary_the_grid_and_both_maps_across_the_antimeridian()
    {
        var outcome = await PlanAsync(Fiji, "--depth", "5", "--magnitude", "1", "--min-stations", "3");

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.StartsWith("4 sites span 33 km. Sources are taken to lie 5 km below sea level.", outcome.Output);
        Assert.Contains("5 to 40 nm/s at 2 of the sites; the rest are given 20 nm/s", outcome.Output);
        Assert.Equal(outcome.Output, File.ReadAllText(folder.PathTo("plan/summary.txt")));
        var grid = Results.Read(folder.PathTo("plan/grid.csv"));
        Assert.All(grid, node => Assert.InRange(Math.Abs(node.Number("longitude")), 179.6, 180));
        Assert.All(grid, node => Assert.Equal(node.Number("n_stations") >= 3, node["erh_km"] != ""));
        foreach (string name in new[] { "detection", "location-error" })
        {
            var svg = XElement.Load(folder.PathTo($"plan/{name}.svg"));
            Assert.Contains("<script>: 20 nm/s", svg.Value);
            Assert.DoesNotContain("NaN", svg.ToString());
        }
    }

    [Fact]
    public async Task An_event_too_small_for_the_array_is_said_to_be_so() =>
        Assert.Contains("ML -3.0 is detected nowhere", (await PlanAsync(Fiji, "--magnitude", "-3")).Output);

    [Theory]
    [InlineData(Header, "lists no sites")]
    [InlineData(Header + "A,40,16,0,\nB,40.1,16,0,\n", "a plan needs 3 sites or more, and there are 2")]
    [InlineData(Fiji + "E,-17,179.8,0,0\n", "line 6: noise_nm_s is 0")]
    [InlineData(Fiji + "E,-17,179.8,0,loud\n", "line 6")]
    [InlineData(Fiji + "E,17,179.8,0,\n", "line 6: station E is over 500 km")]
    [InlineData(Fiji + "A,-16.8,179.9,100,50\n", "line 6: station A is already on line 2 with another noise")]
    [InlineData("station,lat,lon,noise_um_s\nA,40,16,0.1\n", "'noise_um_s' is in another unit")]
    [InlineData(Fiji, "detection at 5 stations needs 5 sites", "--min-stations", "5")]
    [InlineData(Fiji, "not a whole number", "--min-stations", "3.5")]
    [InlineData(Fiji, "is none of hutton-boore", "--distance-law", "richter")]
    public async Task Bad_input_is_refused_and_nothing_is_written(string sites, string cause, params string[] options)
    {
        var outcome = await PlanAsync(sites, options);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.False(Directory.Exists(folder.PathTo("plan")));
    }

    [Theory]
    [InlineData(320)]
    [InlineData(900)]
    public void Pasted_sites_give_figures_of_the_width_asked_for(int width)
    {
        string pasted = Fiji.Replace(',', '\t').Replace("\n", "\r\n");

        var plan = Planner.Make(SiteTable.Parse("sites", pasted), Planner.GenericCrust, new());

        Assert.Equal([5, 20, 40, 20], plan.Sites.Select(site => site.NoiseNmS));
        Assert.All(
            [PlanFigures.Detection(plan, width), PlanFigures.LocationError(plan, width)],
            figure => Assert.Equal(width, figure.Bounds.Width));
    }

    [Fact]
    public void A_contour_lies_between_nodes_and_goes_round_a_hole()
    {
        var rings = new Contours([0, 0, 0, 0, 4, 0, 0, 0, 0], side: 3).Under(1).OrderBy(ring => ring.Count).ToList();

        Assert.Equal([4, 12], rings.Select(ring => ring.Count));
        Assert.Equal([(0.25, 1), (1, 0.25), (1, 1.75), (1.75, 1)], rings[0].Order());
    }

    [Fact]
    public void The_default_crust_is_that_of_a_new_deployment() =>
        Assert.Equal(Deployment.Create(folder.PathTo("new"), null, null).Model.Nodes, Planner.GenericCrust.Velocities.Nodes);

    private Task<Outcome> PlanAsync(string sites, params string[] options) =>
        Seisedge.RunAsync(["plan", folder.Write("sites.csv", sites), "--out", folder.PathTo("plan"), .. options]);
}
