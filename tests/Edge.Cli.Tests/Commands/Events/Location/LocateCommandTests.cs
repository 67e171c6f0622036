using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Location;

namespace Edge.Cli.Tests.Commands.Events.Location;

/// <summary><c>locate</c> and <c>associate</c>, which take the same files.</summary>
public sealed class LocateCommandTests : IDisposable
{
    private static readonly PaperArray Array = new();
    private static readonly Origin Source = Array.Source(3, -4, 9);

    private readonly ScratchFolder folder = new();

    public LocateCommandTests()
    {
        StationTable.Write(folder.PathTo("sites.csv"), Array.Inventory);
        ModelTable.Write(folder.PathTo("uniform.csv"), PaperArray.Model);
    }

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_event_with_too_few_picks_is_named_and_its_picks_are_kept()
    {
        var outcome = await RunAsync("locate", Rows("big", Array.Observe(Source)) + Rows("small", Array.Observe(Source).Take(3)));

        Assert.Contains("small", outcome.Error);
        AssertSourceIsFound("big");
        var picks = Results.Read(Out, "picks.csv");
        Assert.Equal(23, picks.Count);
        Assert.All(picks.Where(row => row.Id == "big"), row => Assert.InRange(row.Number("takeoff_deg"), 90, 180));
    }

    [Fact]
    public async Task Picks_of_one_event_need_no_id()
    {
        await RunAsync("locate", Rows("", Array.Observe(Source)));

        AssertSourceIsFound("1");
    }

    [Fact]
    public async Task Picks_of_several_events_with_no_ids_are_refused()
    {
        var outcome = await RunAsync("locate", Rows("", [.. Array.Observe(Source), .. Array.Observe(Array.Source(0, 0, 5, 60))]));

        Assert.Equal(2, outcome.Status);
        Assert.Contains("line 22: S0 has a second P", outcome.Error);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("locate")]
    [InlineData("associate")]
    public async Task A_station_without_coordinates_is_named_with_its_line(string command)
    {
        var outcome = await RunAsync(command, Rows("a", Array.Observe(Source)) + $"a,LOST,P,{Source.Time}\n");

        Assert.Equal(0, outcome.Status);
        Assert.Matches("readings.csv, line 22: .*sites.csv has no coordinates for LOST", outcome.Error);
        Assert.Contains(Results.Read(Out, "picks.csv"), row => row["station"] == "LOST");
    }

    [Theory]
    [InlineData("locate")]
    [InlineData("associate")]
    public async Task Delays_and_regions_are_read_from_their_tables(string command)
    {
        folder.Write("slow.csv", "top_depth_km,vp_km_s\n0,5.5\n");
        string regions = folder.Write("zones.csv", "latitude,longitude,radius_km,model\n40,16,60,uniform.csv\n");
        string delays = folder.Write("late.csv", "station,p_delay_s,s_delay_s\nS0,0.2,0.2\nS1,0.2,0.2\n");
        var late = Array.Observe(Source).Select((seen, i) => i < 4 ? Shift(seen, 0.2) : seen);
        await RunAsync(command, Rows("a", late), "slow.csv", "--regions", regions, "--delays", delays);

        AssertSourceIsFound(command == "locate" ? "a" : null);
    }

    [Fact]
    public async Task A_poor_clock_can_be_named()
    {
        var late = Array.Observe(Source).Select((seen, i) => i < 2 ? Shift(seen, 0.2) : seen);
        await RunAsync("locate", Rows("a", late), "uniform.csv", "--poor-clock", "S0");

        AssertSourceIsFound("a");
    }

    private static Observation Shift(Observation seen, double seconds) =>
        seen with { Pick = seen.Pick with { Time = seen.Pick.Time.AddSeconds(seconds) } };

    private static string Rows(string id, IEnumerable<Observation> observations) =>
        string.Concat(observations.Select(seen => $"{id},{seen.Site.Station.Code},{seen.Pick.Phase},{seen.Pick.Time}\n"));

    private void AssertSourceIsFound(string? id)
    {
        var found = Assert.Single(Results.Read(Out, "events.csv"));
        Assert.Equal(id ?? found.Id, found.Id);
        Assert.InRange(PaperArray.MissKm(Source, new Origin(found.Time(), found.Epicentre, found.Number("depth_km"))), 0, 0.02);
    }

    private Task<Outcome> RunAsync(string command, string rows, string model = "uniform.csv", params string[] options) =>
        Seisedge.RunAsync(
        [
            command, folder.Write("readings.csv", "event_id,station,phase,time\n" + rows),
            "--stations", folder.PathTo("sites.csv"), "--model", folder.PathTo(model), "--out", Out, .. options,
        ]);
}
