using System.CommandLine;
using System.Text;
using Edge.Cli.Commands.Studies;
using Edge.Formats;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Studies;

namespace Edge.Cli.Tests.Commands.Studies;

public sealed class StudyInputTests : IDisposable
{
    private const string Events = """
        event_id,origin_time,latitude,longitude,depth_km,magnitude,magnitude_type,erh_km,erz_km,quality
        c,2021-01-01T00:00:00Z,-17,-179.5,30,3.6,md,1,9,C
        a,2019-06-01T00:00:00Z,-16,179.5,-1,2.0,Md,0.5,1,A
        b,2020-01-01T00:00:00Z,-15,170,,2.5,ML,,,B
        """;

    private readonly ScratchFolder scratch = new();
    private readonly StringWriter warnings = new();

    public void Dispose()
    {
        scratch.Dispose();
        warnings.Dispose();
    }

    [Theory]
    [InlineData("", "abc")]
    [InlineData("--start 2020", "bc")]
    [InlineData("--end 2020-01", "a")]
    [InlineData("--min-depth -1 --max-depth 29", "a")]
    [InlineData("--min-magnitude 2.5", "bc")]
    [InlineData("--max-latitude -16", "ac")]
    [InlineData("--min-longitude 179 --max-longitude -179", "ac")]
    [InlineData("--min-longitude 171", "a")]
    [InlineData("--quality b", "ab")]
    [InlineData("--max-error 2", "a")]
    public void Selects_events_in_order_of_time(string options, string ids) => Assert.Equal(
        ids, Ids(Read([scratch.Write("e.csv", Events), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])));

    [Fact]
    public void Selects_by_a_polygon_across_180_degrees()
    {
        string polygon = scratch.Write("p.json",
            """{"type":"Polygon","coordinates":[[[179,-18],[-179,-18],[-179,-14],[179,-14]]]}""");

        Assert.Equal("ac", Ids(Read(scratch.Write("e.csv", Events), "--polygon", polygon)));
    }

    [Fact]
    public async Task Filters_that_leave_no_event_are_named()
    {
        var outcome = await Seisedge.RunAsync("stats", scratch.Write("e.csv", Events), "--min-magnitude", "3", "--end", "2021");

        Assert.Equal(2, outcome.Status);
        Assert.Equal("seisedge: --min-magnitude 3 leaves none of the 2 events that pass --end 2021", outcome.Error.Trim());
    }

    [Fact]
    public void Events_that_a_filter_cannot_judge_are_counted()
    {
        Read(scratch.Write("e.csv", Events), "--max-depth", "50");

        Assert.Contains("--max-depth 50 leaves out 1 of 3 events because their depth is not given", warnings.ToString());
    }

    [Fact]
    public void A_folders_mechanisms_find_their_events()
    {
        scratch.Write("events.csv", Events);
        scratch.Write("mechanisms.csv", "event_id,strike,dip,rake,quality\nc,10,20,30,A\nc,40,50,60,A\na,70,80,90,D");

        var only = Assert.Single(Read(scratch.Root, "--mechanism-quality", "B"));

        Assert.Equal(("c", "C", 30, 10), (only.Id, only.Quality, only.DepthKm, only.Mechanism.Plane.StrikeDeg));
    }

    [Fact]
    public void Mechanisms_may_have_places_and_no_times()
    {
        string path = scratch.Write("m.csv", "lat,lon,Mw,strike,dip,rake\n38,15,4.1,10,20,30\n39,15,,40,50,60");

        var only = Assert.Single(Read(path, "--max-latitude", "38.7"));

        Assert.Equal((null, new(4.1, "Mw")), (only.Time, only.Magnitude));
    }

    [Fact]
    public void A_rule_converts_within_its_range_and_spares_what_was_measured()
    {
        var events = Read(scratch.Write("e.csv", Events), "--convert", "ML=1.508*Md-1.743,Md<3.5");

        Assert.Equal(["1.273 ML(Md)", "2.500 ML", "3.600 Md"], events.Select(e => $"{e.Magnitude.Value:F3} {e.Magnitude.Type}"));
        Assert.Contains("no ML for 1 of 3", warnings.ToString());
    }

    [Fact]
    public void A_running_deployment_and_its_exports_give_the_relocated_origins()
    {
        var earthquake = SampleEvents.Relocated("moved") with { IsPreliminary = false };
        var deployment = Deployment.Create(scratch.PathTo("campaign"));
        using var running = deployment.Lock();
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        catalogue.Save(earthquake);
        catalogue.Save(SampleEvents.Full("preliminary"));
        CatalogueExport.Write(scratch.PathTo("results"), [earthquake]);

        Assert.All(["campaign", "results", "results/catalog.xml"], name =>
        {
            var only = Assert.Single(Read(scratch.PathTo(name)));
            Assert.Equal((7.5, 2.4, 160), (only.DepthKm, only.Magnitude.Value, only.Mechanism.Plane.StrikeDeg));
        });
    }

    [Fact]
    public void A_damaged_table_is_read_or_refused() => Mutator.Survives(Encoding.UTF8.GetBytes(Events), path => Read(path));

    private static string Ids(IEnumerable<StudiedEvent> events) => string.Concat(events.Select(e => e.Id));

    private IReadOnlyList<StudiedEvent> Read(params string[] args)
    {
        var command = new Command("study");
        var input = new StudyInput(command);
        var parsed = command.Parse(args);
        parsed.InvocationConfiguration.Error = warnings;
        return input.Read(parsed, Facts.None, default).Events;
    }
}
