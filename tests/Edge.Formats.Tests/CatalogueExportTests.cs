using Edge.Formats.Csv;
using Edge.Formats.Tables;

namespace Edge.Formats.Tests;

public sealed class CatalogueExportTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public CatalogueExportTests() => CatalogueExport.Write(scratch.Root, [SampleEvents.Full("e1"), SampleEvents.Bare("=e2")]);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Writes_the_events() => Assert.Equal(
        [
            "event_id,origin_time,latitude,longitude,depth_km,magnitude,magnitude_type,rms_s,gap_deg,phases,erh_km,erz_km,"
                + "quality,stations,nearest_km,depth_control,magnitude_ml,magnitude_md,"
                + "other_magnitude,other_magnitude_type,method,"
                + "relocation_cluster,initial_time,initial_latitude,initial_longitude,initial_depth_km,zone,review",
            "e1,2008-11-24T13:05:41.250000Z,40.627300,-15.727800,8.250,2.40,Md,0.0300,360,1,0.501,1.200,C,1,11.120,at_limit"
                + ",,2.40,2.60,Mw(Md),network,,,,,,,",
            "'=e2,2008-11-24T13:06:41.250000Z,40.000000,15.000000,-1.000,,,0.0000,360,0,,,D,0,0.000,free,,,,,network,,,,,,,",
        ],
        Lines("events.csv"));

    [Fact]
    public void Every_magnitude_is_read_back_from_the_table() =>
        Assert.Equal([new(2.4, "Md"), new(2.6, "Mw(Md)")], EventTable.Read(scratch.PathTo("events.csv")).Events[0].Magnitudes);

    [Fact]
    public void Writes_the_picks() => Assert.Equal(
        [
            "event_id,station,phase,time,weight,probability,onset,polarity,network,residual_s,distance_km,azimuth_deg,"
                + "takeoff_deg,uncertainty_s,polarity_confidence,location_weight,snr,channel,poor_clock",
            "e1,RT01,P,2008-11-24T13:05:43.250000Z,0,0.900,I,D,XX,-0.0300,11.120,45.0,125.5,0.0200,0.800,0.750,12.50,,",
            "e1,RT02,S,2008-11-24T13:05:45.250000Z,0,1.000,,,,0.6000,13.000,200.0,110.0,0.0500,,0.000,,,",
        ],
        Lines("picks.csv"));

    [Fact]
    public void Writes_a_mechanism_only_where_there_is_one()
    {
        Assert.StartsWith("event_id,strike,dip,rake,quality,", Lines("mechanisms.csv")[0]);
        Assert.StartsWith("e1,160.0,30.0,140.0,B,22.0,11,0.090", Assert.Single(Lines("mechanisms.csv")[1..]));
    }

    /// <summary>The sample's plane is that of the Aeolian earthquake of 13 March 2002, whose axes are published.</summary>
    [Theory]
    [InlineData("p_trend", 34)]
    [InlineData("p_plunge", 23)]
    [InlineData("t_trend", 164)]
    [InlineData("t_plunge", 57)]
    public void The_axes_are_the_published_ones(string heading, double degrees)
    {
        var column = new Column(heading, "");
        Assert.Equal(degrees, Table.Read(scratch.PathTo("mechanisms.csv"), column).Rows[0].Number(column), tolerance: 1);
    }

    [Fact]
    public void Lists_every_event_among_the_multiplets() =>
        Assert.Equal(["event_id,multiplet", "e1,3", "'=e2,"], Lines("multiplets.csv"));

    [Fact]
    public void An_empty_catalogue_leaves_the_headers()
    {
        CatalogueExport.Write(scratch.Root, []);
        Assert.Equal([1, 1, 1, 1], Directory.GetFiles(scratch.Root, "*.csv").Select(path => File.ReadLines(path).Count()));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_other()
    {
        Assert.Throws<IOException>(() => AtomicFile.WriteText(scratch.PathTo("events.csv"), text =>
        {
            text.Write("half");
            throw new IOException("The disk is full.");
        }));
        Assert.Equal((3, 5), (Lines("events.csv").Length, Directory.GetFiles(scratch.Root).Length));
    }

    [Fact]
    public void The_events_are_read_once_and_counted()
    {
        int read = 0;
        var count = CatalogueExport.Write(scratch.Root, Enumerable.Range(0, 3).Select(_ => SampleEvents.Full($"e{read++}")));

        Assert.Equal((3, 3, 3, 1), (read, count.Events, count.Mechanisms, count.Multiplets));
        Assert.Equal((4, 4), (Lines("events.csv").Length, Lines("multiplets.csv").Length));
    }

    [Fact]
    public void A_catalogue_that_cannot_be_read_to_its_end_leaves_every_file_as_it_was()
    {
        string[] Contents() => [.. Directory.GetFiles(scratch.Root).Order().Select(File.ReadAllText)];
        string[] before = Contents();
        var events = Enumerable.Range(0, 3).Select(i => i < 2 ? SampleEvents.Full($"{i}") : throw new IOException());

        Assert.Throws<IOException>(() => CatalogueExport.Write(scratch.Root, events));
        Assert.Equal(before, Contents());
    }

    private string[] Lines(string name) => File.ReadAllLines(scratch.PathTo(name));
}
