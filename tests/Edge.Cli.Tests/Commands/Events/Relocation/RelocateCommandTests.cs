using Edge.Formats.Bulletins;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Commands.Events.Relocation;

/// <summary><c>relocate</c> on tables and on a deployment.</summary>
public sealed class RelocateCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    /// <summary>hypoDD is built for 6,500 events. SEISEDGE_RELOCATED_EVENTS=80000 runs a whole region's.</summary>
    [Fact]
    public async Task More_events_than_a_fixed_array_holds_are_relocated()
    {
        string asked = Environment.GetEnvironmentVariable("SEISEDGE_RELOCATED_EVENTS");
        var fault = asked is null ? new PaperFault(6600, stations: 4) : new PaperFault(int.Parse(asked, null));
        await RunAsync(fault,
            ["--events", folder.PathTo("events.csv"), .. asked is null ? new[] { "--bootstrap", "0", "--neighbours", "5" } : []]);

        var rows = Results.Read(Out, "events.csv");
        Assert.Equal(fault.Truth.Length, rows.Count(row => row["method"] == "double_difference"));
        Assert.InRange(MissKm(fault, rows), 0, 0.15);
    }

    [Fact]
    public async Task Picks_with_no_origins_are_located_first()
    {
        var fault = new PaperFault(10);
        await RunAsync(fault);

        Assert.InRange(MissKm(fault, Results.Read(Out, "events.csv")), 0, 0.02);
        Assert.Contains("After relocation: 10 events", File.ReadAllText(Path.Combine(Out, "relocation.svg")));
    }

    [Fact]
    public async Task A_table_of_correlation_times_sharpens_poor_picks()
    {
        var fault = new PaperFault(10, pickErrorS: 0.02);
        DifferentialTimeTable.Write(folder.PathTo("times.csv"), fault.Correlate(0.001));
        await RunAsync(fault, "--events", folder.PathTo("events.csv"), "--differential-times", folder.PathTo("times.csv"));

        Assert.InRange(MissKm(fault, Results.Read(Out, "events.csv")), 0, 0.015);
    }

    [Fact]
    public async Task An_event_with_no_neighbour_is_listed_where_it_was()
    {
        var fault = new PaperFault(10);
        fault.Picks[4].RemoveRange(3, 17);
        var outcome = await RunAsync(fault, "--events", folder.PathTo("events.csv"));

        Assert.Contains("1 events keep their origins, as they have too few links: 5", outcome.Error);
        var row = Results.Read(Out, "events.csv")[4];
        Assert.Equal((Math.Round(fault.Catalogued[4].DepthKm, 3), ""), (row.Number("depth_km"), row["initial_time"]));
    }

    [Theory]
    [InlineData("--max-separation", "0.001", "--max-separation leaves no pair")]
    [InlineData("--min-links", "21", "--min-links leaves no pair")]
    [InlineData("--bootstrap", "-1", "--bootstrap must be")]
    [InlineData("--hypodd", "hypoDD.inp", "--hypodd cannot be used")]
    public async Task An_option_that_leaves_nothing_to_do_is_named(string option, string value, string message)
    {
        var outcome = await RunAsync(new PaperFault(5), "--events", folder.PathTo("events.csv"), option, value);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public async Task A_deployment_is_relocated_by_its_waveforms_and_keeps_its_automatic_origins()
    {
        var fault = new PaperFault(8, pickErrorS: 0.02, stations: 6);
        var deployment = Deployment.Create(folder.PathTo("campaign"), fault.Array.Inventory, PaperArray.Model);
        var events = Earthquakes(fault);
        using (var archive = new SdsArchive(deployment.ArchivePath))
        using (var catalogue = Catalogue.Open(deployment.CataloguePath, isDurable: false))
        {
            events.ForEach(catalogue.Save);
            fault.Truth.SelectMany(source => fault.Read(source, 0).Chunk(2)).Select(Seismogram).ToList().ForEach(archive.Append);
        }

        await Seisedge.RunAsync("relocate", deployment.Folder, "--picks-only");
        Assert.InRange(MissKm(fault, Results.Read(deployment.Folder, "events.csv")), 0.04, 0.3);
        await Seisedge.RunAsync("relocate", deployment.Folder);
        Assert.InRange(MissKm(fault, Results.Read(deployment.Folder, "events.csv")), 0, 0.02);

        using var reader = new CatalogueReader(deployment.CataloguePath);
        Assert.Equal(events.Select(one => one.Origin.Focus), reader.Events().Select(one => one.Origin.Focus));
        Assert.Contains("smi:local/seisedge/relocation/8", File.ReadAllText(Path.Combine(deployment.Folder, "catalog.xml")));
        Assert.True(File.Exists(Path.Combine(deployment.Folder, "relocation", DifferentialTimeTable.Name)));
    }

    /// <summary>The same two wavelets for every event, at the true times.</summary>
    private static Trace Seismogram(Pick[] onsets)
    {
        var start = new SeismicTime(onsets[0].Time.UnixNanoseconds / 1_000_000_000 * 1_000_000_000).AddSeconds(-15);
        static double Wavelet(double s) => s < 0 ? 0 : s * Math.Exp(-10 * s) * Math.Sin(2 * Math.PI * s * (7 + 6 * s));
        double[] samples =
            [.. Enumerable.Range(0, 4000)
                .Select(i => Math.Round(i % 3 + 1e6 * onsets.Sum(pick => Wavelet(start.AddSeconds(i / 100.0) - pick.Time))))];
        return new Trace(new ChannelId(onsets[0].Station, "", "HHZ"), start, 100, samples);
    }

    private static List<Earthquake> Earthquakes(PaperFault fault) => [.. fault.Catalogued.Zip(fault.Picks, (one, picks) =>
        new Earthquake(one.Id, new Origin(one.Time, one.Epicentre, one.DepthKm)
        {
            Arrivals = [.. picks.Select(pick => new Arrival(pick, 0, 1, 9, 0, 90))],
        }))];

    private static double MissKm(PaperFault fault, List<ResultRow> rows) =>
        fault.MedianMissKm(rows.Select(row => (row.Id, row.Epicentre, row.Number("depth_km"))));

    private Task<Outcome> RunAsync(PaperFault fault, params string[] options)
    {
        var bulletin = Bulletin.Of(Earthquakes(fault));
        EventTable.Write(folder.PathTo("events.csv"), bulletin);
        PickTable.Write(folder.PathTo("picks.csv"), bulletin);
        StationTable.Write(folder.PathTo("stations.csv"), fault.Array.Inventory);
        ModelTable.Write(folder.PathTo("model.csv"), PaperArray.Model);
        return Seisedge.RunAsync(
        [
            "relocate", folder.PathTo("picks.csv"), "--stations", folder.PathTo("stations.csv"),
            "--model", folder.PathTo("model.csv"),
            "--out", Out, .. options,
        ]);
    }
}
