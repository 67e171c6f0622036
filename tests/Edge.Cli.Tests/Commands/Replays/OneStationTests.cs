using System.Globalization;
using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;

namespace Edge.Cli.Tests.Commands.Replays;

/// <summary>The demo's first earthquake at one station, two, or all with one of them on the sea floor.</summary>
public sealed class OneStationTests : IDisposable
{
    private static readonly DemoScenario Scenario = new();
    private static readonly Origin Truth = Scenario.Truth[0].Origin;
    private static readonly Site[] Nearest =
        [.. Scenario.Inventory.Sites.OrderBy(site => site.Position.DistanceKmTo(Truth.Epicentre))];
    private static readonly Lazy<IReadOnlyList<Trace>> Recorded =
        new(() => Scenario.Record().TakeWhile(run => run.Start - Scenario.Start < 30).AsTraces());

    private readonly ScratchFolder folder = new();

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1, "one_station")]
    [InlineData(2, "two_stations")]
    public async Task So_few_stations_still_give_a_catalogue(int stations, string method)
    {
        await ReplayAsync(Nearest[1..(1 + stations)], Recorded.Value);

        var found = Assert.Single(Results.Read(Out, "events.csv"));
        Assert.Equal((method, "D"), (found["method"], found["quality"]));
        Assert.Equal(0, found.Time() - Truth.Time, 0.3);
        Assert.InRange(found.Epicentre.DistanceKmTo(Truth.Epicentre), 0, 1.88 * found.Number("erh_km"));
        Assert.InRange(found.Number("erh_km"), 0, 2 * found.Number("nearest_km"));
        Assert.Contains($"method/{method}<", File.ReadAllText(Path.Combine(Out, "catalog.xml")));
    }

    [Fact]
    public async Task A_slower_model_that_is_adopted_brings_a_lone_event_nearer()
    {
        await ReplayAsync(Nearest[1..2], Recorded.Value);
        var before = Assert.Single(Results.Read(Out, "events.csv"));
        Assert.Equal(0, (await Seisedge.RunAsync("adopt", Out, folder.Write("slow.csv", "top_km,vp\n0,4"))).Status);

        var after = Assert.Single(Results.Read(Out, "events.csv"));
        static double RangeKm(ResultRow row) => double.Hypot(row.Number("nearest_km"), row.Number("depth_km"));
        Assert.Equal((before.Id, "one_station"), (after.Id, after["method"]));
        Assert.InRange(RangeKm(after) / RangeKm(before), 0.5, 0.9);
    }

    [Fact]
    public async Task A_hydrophone_is_archived_and_changes_no_reading()
    {
        var vertical = Recorded.Value.Where(trace => trace.Channel.IsVertical).ToList();
        var hydrophones = vertical.ConvertAll(trace => trace with
        {
            Channel = trace.Channel with { Code = "EDH" },
            Samples = Array.ConvertAll(Recordings.Noise(trace.Length), pascals => pascals / 7),
        });
        await ReplayAsync(Nearest, vertical);
        string without = File.ReadAllText(Path.Combine(Out, "picks.csv"));
        await ReplayAsync(Nearest, [.. vertical, .. hydrophones]);

        Assert.Contains(",S,", without);
        Assert.Equal(without, File.ReadAllText(Path.Combine(Out, "picks.csv")));
        var archive = WaveformLibrary.Open([Path.Combine(Out, "archive")], Assert.Fail);
        Assert.All(hydrophones, trace =>
            Assert.Equal(
                trace.Samples.ToArray(), Assert.Single(archive.Read(trace.Channel, TimeWindow.Always)).Samples.ToArray()));
    }

    [Fact]
    public async Task Polarisation_and_orient_tell_oriented_horizontals_from_others()
    {
        // Its first horizontal points east, and its second south.
        var sunk = Nearest[2].Station;
        static Trace Turned(Trace trace) => trace.Channel.Code[^1] switch
        {
            'E' => trace with { Channel = trace.Channel with { Code = trace.Channel.Code[..2] + '1' } },
            'N' => trace with
            {
                Channel = trace.Channel with { Code = trace.Channel.Code[..2] + '2' },
                Samples = Array.ConvertAll(trace.Samples.ToArray(), count => -count),
            },
            _ => trace,
        };
        await ReplayAsync(Nearest, Recorded.Value.Select(trace => trace.Channel.Station == sunk ? Turned(trace) : trace));
        var measured = await Seisedge.RunAsync("polarisation", Out, "--out", folder.PathTo("motion"), "--traces");
        var oriented = await Seisedge.RunAsync("orient", Out);

        var rows = Results.Read(folder.Root, "motion", "polarisation.csv").ToLookup(row => row["oriented"]);
        static double MissDeg(ResultRow row) =>
            Bearing.Turn(row.Number("back_azimuth_deg"), row.Number("located_back_azimuth_deg"));
        Assert.InRange(rows["true"].Median(row => Math.Abs(MissDeg(row))), 0, 10);
        Assert.Equal([($"{sunk}", "")], rows["false"].Select(row => (row["station"], row["back_azimuth_deg"])).Distinct());
        Assert.Contains($"unoriented horizontals (see 'seisedge orient'): {sunk}", measured.Error);
        Assert.All(["lqt", "filtered"], kind =>
        {
            var written = WaveformLibrary.Open([folder.PathTo($"motion/{kind}/000001.mseed")], Assert.Fail);
            Assert.Equal("LQT", string.Concat(written.Channels.Select(id => id.Code[^1]).Order()));
        });

        string[] cells = oriented.Output.Split('\n').Single(line => line.StartsWith($"{sunk} ", StringComparison.Ordinal))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.InRange(int.Parse(cells[4], CultureInfo.InvariantCulture), 75, 105);
        Assert.Contains("sensor_azimuth_deg", oriented.Error);
    }

    [Fact]
    public async Task Polarisation_needs_only_waveforms_and_picks()
    {
        string waveforms = folder.Write("all.mseed", Recorded.Value);
        var refused = await Seisedge.RunAsync("polarisation", waveforms, "--out", Out);
        await Seisedge.RunAsync("pick", waveforms, "--out", folder.PathTo("read"));
        await Seisedge.RunAsync("polarisation", waveforms, "--picks", folder.PathTo("read/picks.csv"), "--out", Out);

        Assert.Equal(2, refused.Status);
        var row = Results.Read(Out, "polarisation.csv").First(row => row["station"] == $"{Nearest[2].Station}");
        Assert.Equal(0, Bearing.Turn(Nearest[2].Position.AzimuthDegTo(Truth.Epicentre), row.Number("back_azimuth_deg")), 15.0);
        Assert.NotEqual("", row["s_angle_deg"]);
    }

    private async Task ReplayAsync(Site[] sites, IEnumerable<Trace> traces)
    {
        StationTable.Write(folder.PathTo("sites.csv"), new Inventory(sites));
        ModelTable.Write(folder.PathTo("velocities.csv"), Scenario.VelocityModel);
        var outcome = await Seisedge.RunAsync(
            "replay", folder.Write("all.mseed", traces),
            "--stations", folder.PathTo("sites.csv"), "--model", folder.PathTo("velocities.csv"), "--out", Out);
        Assert.Equal(0, outcome.Status);
    }
}
