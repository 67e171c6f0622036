using Edge.Formats.Conversion;
using Edge.Seismology.Geometry;
using Edge.Seismology.Time;

namespace Edge.Formats.Tests.Conversion;

public sealed class ConverterTests : Conversions
{
    private const string Events = "event_id,time,lat,lon,depth_km\nb,2020-01-01T00:00:00Z,40,15,5\n";
    private const string Picks = "event_id,station,phase,time\nb,IV.A,P,2020-01-01T00:00:01Z\nc,IV.A,P,2020-01-02T00:00:01Z\n";

    [Fact]
    public void Picks_find_their_origins_and_what_is_lost_is_told()
    {
        string path = Write(Read(Scratch.Write("a", Events), Scratch.Write("b", Picks)), "hypodd");
        Assert.Equal(["# 2020 01 01 00 00 00.00", "A           1.000  1.000"], File.ReadLines(path).Select(line => line[..24]));
        AssertWarned("no place for the network codes");
        AssertWarned("events with no origin are left out (event c)");
        AssertWarned("numbered from 1");
    }

    [Fact]
    public void An_origin_keeps_its_zone_and_its_initial_place_when_the_picks_come_first()
    {
        const string Relocated = "event_id,time,lat,lon,zone,initial_time,initial_latitude,initial_longitude\n"
            + "b,2020-01-01T00:00:00Z,40,15,Irpinia,2020-01-01T00:00:00Z,41,16\n";
        var joined = Read(Scratch.Write("a", Picks), Scratch.Write("b", Relocated)).Bulletin.Events[0];
        Assert.Equal(("Irpinia", new GeoPoint(41, 16), 1), (joined.Zone, joined.InitialOrigin.Epicentre, joined.Picks.Count));
    }

    [Fact]
    public void An_event_cannot_have_two_origins() => Assert.Contains(
        "is given an origin twice",
        Assert.Throws<InputException>(() => Read(Scratch.Write("a", Events), Scratch.Write("b", Events))).Message);

    [Fact]
    public void Events_with_no_ids_are_numbered_through_the_files()
    {
        const string Card = "AGE IPU0 100118170410.80";
        Assert.Equal(["1", "2"], Read(Scratch.Write("a", Card), Scratch.Write("b", Card)).Bulletin.Events.Select(e => e.Id));
    }

    [Fact]
    public void Stations_that_only_their_networks_tell_apart_are_refused()
    {
        var contents = ReadLines(Picks, "c,MN.A,P,2020-01-02T00:00:02Z");
        Assert.Contains("tell IV.A from MN.A", Assert.Throws<InputException>(() => Write(contents, "hypo71")).Message);
    }

    [Fact]
    public void A_station_that_moved_is_written_where_it_last_stood()
    {
        var site = Sample.Sites[1];
        var moved = site with { Position = new GeoPoint(1, 2), Epoch = new(Midnight, TimeWindow.Always.End) };
        var contents = new Contents { Sites = [moved, site with { Epoch = new(TimeWindow.Always.Start, Midnight) }] };
        AssertPlace(1, 2, Assert.Single(Read(Write(contents, "hypodd-stations")).Sites).Position);
        AssertWarned("stations that moved");
    }

    [Theory]
    [InlineData("out.CSV", (int)Parts.Origins, "events")]
    [InlineData("out.csv", (int)(Parts.Picks | Parts.Polarities), "picks")]
    [InlineData("my-events.csv", (int)(Parts.Origins | Parts.Picks), "events")]
    [InlineData("out.xml", (int)Parts.Origins, "quakeml")]
    [InlineData("run/station.dat", (int)Parts.Stations, "hypodd-stations")]
    public void An_output_is_known_by_its_name_and_what_there_is_to_write(string path, int parts, string format) =>
        Assert.Equal(format, KnownFormats.ForOutput(path, (Parts)parts).Name);

    [Theory]
    [InlineData("out.sta", (int)Parts.Stations)]
    [InlineData("out.csv", (int)(Parts.Origins | Parts.Picks))]
    [InlineData("out", (int)Parts.Origins)]
    public void An_output_that_could_be_of_several_formats_is_refused(string path, int parts) =>
        Assert.Contains("--to", Assert.Throws<InputException>(() => KnownFormats.ForOutput(path, (Parts)parts)).Message);
}
