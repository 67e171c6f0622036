using System.Globalization;
using System.Xml.Linq;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Seismology.Events;
using Xunit.Abstractions;
using static Edge.Cli.Tests.Seisedge;

namespace Edge.Cli.Tests.Commands.Events.Multiplets;

public sealed class MultipletCommandsTests(RepeatingSwarm swarm, ITestOutputHelper log)
    : IClassFixture<RepeatingSwarm>, IDisposable
{
    private readonly ScratchFolder folder = new(inMemory: true);

    private string Out => folder.PathTo("out");

    private string Picks => Path.Combine(swarm.Deployment, "picks.csv");

    private string Events => Path.Combine(swarm.Deployment, "events.csv");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("as located")]
    [InlineData("P at one station")]
    [InlineData("no event ids")]
    public async Task The_family_is_found_and_described_from_picks(string kind)
    {
        string[] lines = File.ReadAllLines(Picks);
        string picks = folder.Write("given.csv", string.Join('\n', kind switch
        {
            "P at one station" => lines.Where((line, i) => i == 0 || line.Contains(",S0,P,")),
            "no event ids" => lines.Select(line => line.Split(',', 2)[1]),
            _ => lines,
        }));

        await SucceedAsync("multiplets", swarm.Waveforms, "--picks", picks, "--out", Out);

        Assert.Equal(["1", "1", "", "1"], Results.Read(Out, "multiplets.csv").Select(row => row["multiplet"]));
        var family = Assert.Single(Results.Read(Out, "families.csv"));
        var truth = new PaperArray(stations: 5, radiusKm: 14).Observe(RepeatingSwarm.Truth[0].Origin)
            .Select(seen => seen.Pick).Where(pick => pick.Station.Code == family["station"]).ToList();
        Assert.Equal(truth[1].Time - truth[0].Time, family.Number("s_minus_p_s"), 0.05);
        Assert.Equal(45, family.Number("min_interval_s"), 0.05);
        Assert.Equal(70, family.Number("max_interval_s"), 0.05);
        Assert.NotEmpty(WaveformLibrary.Open([Path.Combine(Out, "families", "1-stack.mseed")], Assert.Fail).Channels);
        Assert.Equal(4, Directory.GetFiles(Out, "*.svg", SearchOption.AllDirectories).Select(XDocument.Load).Count());
    }

    [Fact]
    public async Task An_event_id_stays_text_in_the_figures()
    {
        string id = Results.Read(Events)[0].Id;

        await SucceedAsync("multiplets", swarm.Waveforms, "--picks",
            folder.Write("p.csv", File.ReadAllText(Picks).Replace(id, "<a>&../b")), "--out", Out);

        Assert.All(["similarity.svg", "dendrogram.svg", "families/1-waveforms.svg"], name =>
            Assert.Contains(XDocument.Load(Path.Combine(Out, name)).Descendants(), element => element.Value == "<a>&../b"));
    }

    [Fact]
    public async Task New_families_reach_a_deployments_tables_and_QuakeML_but_not_while_its_gateway_runs()
    {
        string deployment = swarm.CopyTo(folder.PathTo("copy"));
        using (Deployment.Open(deployment).Lock())
        {
            await SucceedAsync("multiplets", deployment);
            Assert.Equal(2, (await Seisedge.RunAsync("multiplets", deployment, "--similarity", "0.01")).Status);
        }

        Assert.Equal([1, 1, null, 1], InQuakeMl(deployment).Select(listed => listed.Multiplet));
        await SucceedAsync("multiplets", deployment, "--similarity", "0.01", "--linkage", "complete");

        Assert.Equal([1, 1, 1, 1], InQuakeMl(deployment).Select(listed => listed.Multiplet));
        Assert.All(Results.Read(deployment, "multiplets.csv"), row => Assert.Equal("1", row["multiplet"]));
    }

    [Fact]
    public async Task A_scan_adds_the_weak_repeats_to_the_catalogue_once()
    {
        string deployment = swarm.CopyTo(folder.PathTo("copy"));

        await SucceedAsync("scan", deployment);
        string first = File.ReadAllText(Path.Combine(deployment, "catalog.xml"));
        await SucceedAsync("scan", deployment);
        await SucceedAsync("multiplets", deployment);

        log.WriteLine(File.ReadAllText(Path.Combine(deployment, "scan", "detections.csv")));
        Assert.Equal(first, File.ReadAllText(Path.Combine(deployment, "catalog.xml")));
        var events = InQuakeMl(deployment);
        Assert.Equal([1, 1, 1, null, 1, 1], events.Select(listed => listed.Multiplet));
        Assert.All(events.Zip(RepeatingSwarm.Truth), pair =>
        {
            Assert.Equal(pair.Second.Magnitude < 0, pair.First.Origin.Method == OriginMethod.Template);
            Assert.Equal(0, pair.First.Origin.Time - pair.Second.Origin.Time, 0.3);
        });
        Assert.InRange(events[0].Magnitude.Value - events[1].Magnitude.Value, 1.5, 2.5);
        Assert.Equal("2", Assert.Single(Results.Read(deployment, "multiplets", "families.csv"))["detections"]);
    }

    [Fact]
    public async Task Plain_waveforms_are_scanned_with_one_named_event_within_a_span()
    {
        string id = Results.Read(Events)[0].Id;

        await SucceedAsync("scan", swarm.Waveforms, "--picks", Picks, "--events", Events, "--template", id, "--out", Out,
            "--start", "2024-03-01T12:00:30", "--end", "2024-03-01T12:01:30");

        Assert.Equal(["new", "known"], Results.Read(Out, "detections.csv").Select(row => row["status"]));
        Assert.Equal(Results.Read(Events)[0].Epicentre, Assert.Single(InQuakeMl(Out)).Origin.Epicentre);
    }

    [Fact]
    public async Task A_time_in_dt_cc_is_the_first_travel_time_less_the_second_from_the_origins_of_the_phase_file()
    {
        await SucceedAsync("correlate", swarm.Deployment, "--max-separation", "3", "--out", Out);

        // The repeats are at one spot, 45 s apart, so all that differs is the error of the origin times.
        var origins = Converter.Read([Path.Combine(Out, "phase.dat")], null, Assert.Fail).Bulletin.Events;
        double expectedS = origins[1].Origin.Time - origins[0].Origin.Time - 45;
        string[][] lines = [.. File.ReadLines(Path.Combine(Out, "dt.cc"))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        string[][] pair = [.. lines.Skip(1).TakeWhile(words => words[0] != "#")];
        Assert.Equal(["#", "1", "2", "0.0"], lines[0]);
        Assert.InRange(pair.Length, 7, 10);
        Assert.All(pair, words => Assert.Equal(expectedS, double.Parse(words[1], CultureInfo.InvariantCulture), 0.002));
        Assert.Equal(lines.Count(words => words[0] != "#"), Results.Read(Out, "differential_times.csv").Count);
    }

    [Theory]
    [InlineData("--similarity must", "multiplets", "--similarity", "1.5")]
    [InlineData("no event that", "scan", "--template", "unheard-of")]
    [InlineData("--start and --end leave none", "scan", "--start", "2030-01-01")]
    [InlineData("--end: ", "scan", "--end", "soon")]
    [InlineData("--neighbours must", "correlate", "--neighbours", "0")]
    public async Task Bad_input_is_named_and_leaves_nothing(string cause, string command, string option, string value)
    {
        var outcome =
            await Seisedge.RunAsync(command, swarm.Waveforms, "--picks", Picks, "--events", Events, option, value, "--out", Out);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task A_separation_that_leaves_no_pair_is_named()
    {
        string[] lines = File.ReadAllLines(Events);
        string apart = folder.Write("apart.csv", string.Join('\n', lines[0], lines[1], lines[3]));

        var outcome = await Seisedge.RunAsync(
            "correlate", swarm.Waveforms, "--picks", Picks, "--events", apart, "--max-separation", "1", "--out", Out);

        Assert.Equal(2, outcome.Status);
        Assert.Contains("--max-separation leaves no pair", outcome.Error);
    }

    [Fact]
    public async Task Picks_of_other_recordings_are_refused()
    {
        string picks = folder.Write("other.csv", "event_id,station,phase,time\n1,S0,P,2020-01-01T00:00:00\n");

        var outcome = await Seisedge.RunAsync("multiplets", swarm.Waveforms, "--picks", picks, "--out", Out);

        Assert.Equal(2, outcome.Status);
        Assert.Contains("no event has a usable waveform", outcome.Error);
    }

    private static IReadOnlyList<ListedEvent> InQuakeMl(string results) =>
        Converter.Read([Path.Combine(results, "catalog.xml")], null, _ => { }).Bulletin.Events;
}
