using Edge.Formats.Conversion;
using Edge.Formats.HypoDd;
using Edge.Seismology.Events;

namespace Edge.Cli.Tests.Commands.Events.Relocation;

/// <summary><c>relocate</c> on hypoDD's own files, made from a small simulated fault.</summary>
public sealed class HypoDdFilesTests : IDisposable
{
    private const string Control = """
        hypoDD_2
        * files
        dt.cc

        event.dat
        station.dat
        hypoDD.loc
        hypoDD.reloc
        hypoDD.sta
        hypoDD.res

        * IDAT IPHA DIST
        3 3 100
        0 8 -999 -999 -999
        2 2 1 1
        8 1 0.5 -9 -9 1 0.5 -9 -9 2
        0
        1 1.7142857
        0.0
        6.0
        0

        """;

    private const string Pairing = "* files\nstation.dat\nphase.dat\n* rules\n0 100 5 6 8 8 20\n";

    private static readonly PaperFault Fault = new(12);

    private readonly ScratchFolder folder = new(inMemory: true);

    public HypoDdFilesTests()
    {
        string Figures(int i) => Fault.Catalogued[i] is var (id, _, (latitude, longitude), depthKm)
            ? $"{latitude:F6} {longitude:F6} {depthKm:F3} 1.5 0 0 0 {id}"
            : "";
        Lines("event.dat", Fault.Catalogued.Select((one, i) => $"{one.Time.ToDateTime():yyyyMMdd HHmmssff} {Figures(i)}"));
        Lines("phase.dat", Fault.Catalogued.SelectMany((one, i) => Fault.Picks[i]
            .Select(pick => $"{pick.Station.Code} {pick.Time - one.Time:F4} 0.5 {pick.Phase}")
            .Prepend($"# {one.Time.ToDateTime():yyyy MM dd HH mm ss.ffff} {Figures(i)}")));
        Converter.Write(
            new() { Sites = Fault.Array.Inventory.Sites }, folder.PathTo("station.dat"), HypoDdStations.Format, _ => { });

        // Every pair has an origin-time correction of its own, which its times include.
        Lines("dt.cc", Fault.Correlate(0.0005).Where(time => time.Phase == Phase.P)
            .GroupBy(time => (time.FirstId, time.SecondId))
            .SelectMany((pair, i) => pair.Select(time => $"{time.Station.Code} {time.DifferenceS + 0.01 * i:F5} 0.9 P")
                .Prepend($"# {pair.Key.FirstId} {pair.Key.SecondId} {0.01 * i:F2}")));
        folder.Write("hypoDD.inp", Control);
        folder.Write("ph2dt.inp", Pairing);
    }

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "")]
    [InlineData("2 2 1 1", "1 1 0 1")]
    [InlineData("0\n1 1.7142857\n0.0\n6.0", "1\n0.0 30 -9\n6.0 7.0 -9\n1.7142857 1.8 -9")]
    [InlineData("0\n1 1.7142857\n0.0\n6.0", "5\n0.0\n6.0\n1.7142857")]
    public async Task Version_2_is_followed(string from, string to)
    {
        Edit("hypoDD.inp", from, to);
        Assert.DoesNotContain("warning", (await RunAsync("--hypodd", "hypoDD.inp")).Error);
        AssertFaultIsFound();
    }

    [Fact]
    public async Task Version_1_is_followed_with_the_line_ends_of_dos()
    {
        string older =
            Control.Replace("hypoDD_2\n", "").Replace(" -999", "").Replace("2 2 1 1", "2 2 1").Replace("2\n0\n", "2\n");
        folder.Write("hypoDD.inp", older.ReplaceLineEndings("\r\n"));
        await RunAsync("--hypodd", "hypoDD.inp");

        AssertFaultIsFound();
        var (table, own) =
            (Results.Read(Out, "events.csv")[3], Converter.Read([Path.Combine(Out, "hypoDD.reloc")], null, Assert.Fail));
        Assert.Equal((table.Id, table.Epicentre), (own.Bulletin.Events[3].Id, own.Bulletin.Events[3].Origin.Epicentre));
        Assert.InRange(own.Bulletin.Events[3].Origin.Time - table.Time(), -6e-4, 6e-4);
    }

    [Fact]
    public async Task The_pairs_of_ph2dt_are_written_as_files_that_hypoDD_inp_can_name()
    {
        await RunAsync("--ph2dt", "ph2dt.inp", "--model", "hypoDD.inp");
        AssertFaultIsFound();

        Directory.Move(Out, folder.PathTo("pairs"));
        Edit("hypoDD.inp", "dt.cc\n\nevent.dat\nstation.dat", "\npairs/dt.ct\npairs/event.sel\npairs/station.sel");
        await RunAsync("--hypodd", "hypoDD.inp");
        AssertFaultIsFound();
    }

    [Fact]
    public async Task Only_the_listed_events_are_relocated()
    {
        Edit("hypoDD.inp", "6.0\n0\n", "6.0\n0\n1 2 003\n4 99\n");
        var outcome = await RunAsync("--hypodd", "hypoDD.inp");

        Assert.Contains("such as '99'", outcome.Error);
        Assert.Equal(["1", "2", "3", "4"], Results.Read(Out, "events.csv").Select(row => row.Id));
    }

    [Theory]
    [InlineData("hypoDD.inp", "3 3 100", "3 2 100", "line 13: IPHA")]
    [InlineData("hypoDD.inp", "3 3 100", "3 3 0.5", "line 13: DIST")]
    [InlineData("hypoDD.inp", "0 8 -999", "0 80 -999", "line 14: OBSCC and OBSCT")]
    [InlineData("hypoDD.inp", "-999 -999 -999", "90 -999 -999", "MINDS")]
    [InlineData("hypoDD.inp", "-999 -999 -999", "-999 -999 5", "MAXGAP")]
    [InlineData("hypoDD.inp", "8 1 0.5 -9 -9", "8 -9 -9 -9 -9", "WTCCP")]
    [InlineData("hypoDD.inp", "8 1 0.5 -9 -9", "8 1 0.5 -9 0.001", "WDCC")]
    [InlineData("hypoDD.inp", "8 1 0.5 -9 -9", "8 1 0.5 1e-12 -9", "WRCC")]
    [InlineData("hypoDD.inp", "6.0\n0\n", "6.0\n2\n", "CID")]
    [InlineData("hypoDD.inp", "6.0\n0\n", "6.0\n0\n98 99\n", "ID list")]
    [InlineData("station.dat", "S", "T", "not among the stations")]
    [InlineData("dt.cc", "# ", "# 77", "not among the events")]
    [InlineData("ph2dt.inp", "0 100 5", "0.6 100 5", "line 5: MINWGHT")]
    [InlineData("ph2dt.inp", "0 100 5", "0 1 5", "MAXDIST")]
    [InlineData("ph2dt.inp", "0 100 5", "0 100 0.001", "MAXSEP")]
    [InlineData("ph2dt.inp", "8 8 20", "8 21 30", "MINOBS")]
    public Task A_filter_that_leaves_no_event_is_named(string file, string from, string to, string message) =>
        AssertRefusedAsync(file, from, to, message);

    [Theory]
    [InlineData("hypoDD.inp", "2\n0\n1 1.7", "2\n9\n1 1.7", "line 17: IMOD is 9")]
    [InlineData("hypoDD.inp", "3 3 100", "0 3 100", "line 13: IDAT is 0")]
    [InlineData("hypoDD.inp", "2 2 1 1", "2 3 1 1", "line 15: ISOLV is 3")]
    [InlineData("hypoDD.inp", "-9 -9 2\n", "-9 -9\n", "line 16: the line ends before its DAMP")]
    [InlineData("hypoDD.inp", "dt.cc", "lost.cc", "lost.cc, does not exist")]
    [InlineData("dt.cc", "0.9 P", "0.9 X", "dt.cc, line 2: the phase")]
    [InlineData("event.dat", " 0 0 0 2\n", " 0 0 0 1\n", "event.dat, line 2: the event '1' is on line 1")]
    public Task What_cannot_be_honoured_is_refused_by_name(string file, string from, string to, string message) =>
        AssertRefusedAsync(file, from, to, message);

    private async Task AssertRefusedAsync(string file, string from, string to, string message)
    {
        Edit(file, from, to);
        var outcome = await (file == "ph2dt.inp" ? RunAsync("--ph2dt", file) : RunAsync("--hypodd", "hypoDD.inp"));

        Assert.Equal(2, outcome.Status);
        Assert.Contains(message, outcome.Error);
        Assert.False(Directory.Exists(Out));
    }

    private void AssertFaultIsFound()
    {
        var rows = Results.Read(Out, "events.csv");
        Assert.Equal(12, rows.Count(row => row["method"] == "double_difference"));
        Assert.InRange(Fault.MedianMissKm(rows.Select(row => (row.Id, row.Epicentre, row.Number("depth_km")))), 0, 0.02);

        // A correction left in the times would go into the origin times.
        double[] lateS = [.. rows.Select((row, i) => row.Time() - Fault.Truth[i].Time)];
        Assert.InRange(lateS.Max() - lateS.Min(), 0, 0.02);
    }

    private void Lines(string name, IEnumerable<string> lines) => File.WriteAllLines(folder.PathTo(name), lines);

    private void Edit(string name, string from, string to) =>
        folder.Write(name, File.ReadAllText(folder.PathTo(name)) is var text && from == "" ? text : text.Replace(from, to));

    private Task<Outcome> RunAsync(params string[] options) =>
        Seisedge.RunAsync(["relocate", .. options.Select(word => word[0] == '-' ? word : folder.PathTo(word)), "--out", Out]);
}
