using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Formats.Studies;
using Edge.Formats.Tables;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats.Tests.Tables;

/// <summary>Each doubt is refused with the word that settles it, and that word then gives the right value.</summary>
public sealed class AmbiguityTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("03/04/2008", "day-first", "2008-04-03")]
    [InlineData("03/04/2008", "month-first", "2008-03-04")]
    [InlineData("03/04/08", "year-first", "2003-04-08")]
    [InlineData("24/11/98", "day-first", "1998-11-24")]
    public void The_order_of_a_date(string date, string word, string expected)
    {
        var times = Settled($"station,phase,date,time\nA,P,{date},10:00:01\n", word, path =>
            PickTable.Read(path, _ => { }).LoosePicks[0].Pick.Time);
        Assert.All(times, time => Assert.StartsWith($"{expected}T10:00:01", $"{time}"));
    }

    [Theory]
    [InlineData("8200", "depth-m", 8.2)]
    [InlineData("450", "depth-m", 0.45)]
    [InlineData("450", "depth-km", 450)]
    [InlineData("-12.5", "depth-up", 12.5)]
    [InlineData("-7", "depth-up", 7)]
    [InlineData("-5.5", "depth-down", -5.5)]
    public void The_depths_of_events(string depth, string word, double expectedKm)
    {
        string text = $"time,lat,lon,depth\n2008-11-24T13:05:41Z,40,16,{depth}\n";
        var listed = Settled(text, word, path => EventTable.Read(path).Events[0].Origin!.DepthKm);
        var studied = Settled(text, word, path => StudyTable.Parse(path, TextFile.Read(path), default)[0].DepthKm);
        Assert.All([.. listed, .. studied], km => Assert.Equal(expectedKm, km));
    }

    [Theory]
    [InlineData("top_km,vp,vs\n1.5,4,2\n0,5,3\n-12,6.1,3.5", "depth-up")]
    [InlineData("top_km,vp,vs\n-1500,4,2\n0,5,3\n12000,6.1,3.5", "depth-m")]
    [InlineData("top_km,vp,vs\n-1.5,4000,2000\n0,5000,3000\n12,6100,3500", "velocity-m/s")]
    public void The_units_and_sense_of_a_model(string text, string word) => Assert.All(
        Settled(text, word, ModelTable.Read),
        model => Assert.Equal([new(-1.5, 4, 2), new(0, 5, 3), new VelocityNode(12, 6.1, 3.5)], model.Nodes));

    [Theory]
    [InlineData("station,lat,lon,elev\nA,40,16,1.09", "elevation-km", 1090)]
    [InlineData("station,lat,lon,elev\nA,40,16,1.09", "elevation-m", 1.09)]
    [InlineData("station,lat,lon,elev_m\nA,40,16,\"1,090\"", "decimal-point", 1090)]
    [InlineData("station,lat,lon,elev_m\nA,40,16,\"1,090\"", "decimal-comma", 1.09)]
    [InlineData("station,lat,lon,elev\n1,A,40,16,1090", "unheaded-first", 1090)]
    [InlineData("station,lat,lon,elev\nA,40,16,1090,barn", "unheaded-last", 1090)]
    public void The_elevation_of_a_station(string text, string word, double expectedM) => Assert.All(
        Settled(text, word, path => StationFile.Read(path).Sites[0].ElevationM), metres => Assert.Equal(expectedM, metres));

    [Fact]
    public void Other_dates_of_the_table_settle_the_order()
    {
        const string Picks = "station,phase,time\nA,P,03/04/2008 10:00:01\nA,P,24/04/2008 10:00:01\n";
        Assert.StartsWith("2008-04-03", $"{PickTable.Parse("p.csv", Picks, _ => { }).LoosePicks[0].Pick.Time}");
        Refusal.Names(
            scratch.Write("p.csv", Picks + "A,P,04/25/2008 10:00:01"), 2, "only some", path => PickTable.Read(path, _ => { }));
    }

    [Fact]
    public void A_zone_holds_only_for_times_that_state_none()
    {
        const string Picks = "# --assume utc+1\nstation,phase,time\nA,P,2008-11-24T14:05:41.25\nB,P,2008-11-24T13:05:41.25Z\n";
        Assert.All(PickTable.Parse("p.csv", Picks, _ => { }).LoosePicks, pick => Assert.Equal(SampleEvents.Time, pick.Pick.Time));
    }

    [Fact]
    public void A_word_for_one_file_leaves_the_others_alone()
    {
        string metres = scratch.Write("m.csv", "top,vp\n0,5\n2000,6"), km = scratch.Write("km.csv", "top,vp\n0,5\n2,6");
        Assumptions.Give([$"{metres}=depth-m"]);
        Assert.Equal(ModelTable.Read(km).Nodes, ModelTable.Read(metres).Nodes);
    }

    [Theory]
    [InlineData("depth-m", "must name its table")]
    [InlineData("metres", "there are day-first")]
    [InlineData("absent.csv=utc+1", "no such file")]
    public void A_word_that_cannot_be_applied_is_refused(string value, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Assumptions.Give([value])).Message);

    /// <summary>What is read with the option, and with the comment as a spreadsheet saves it.</summary>
    private T[] Settled<T>(string text, string word, Func<string, T> read)
    {
        Assumptions.Give([]);
        string path = scratch.Write("t.csv", text);
        Assert.Contains($"{path}={word}", Assert.Throws<InputException>(() => read(path)).Message);

        var commented = read(scratch.Write("commented.csv", $"# --assume {word},,,\n{text}"));
        Assumptions.Give([$"{path}={word}"]);
        return [commented, read(path)];
    }
}
