using Edge.Formats;
using Edge.Gateway.Alerts;
using Edge.Gateway.Commands;
using Edge.Gateway.Deployments;
using Edge.Gateway.Health;
using Edge.Gateway.Ingest;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Timing;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Station.Timing;

namespace Edge.Gateway.Tests.Versions;

/// <summary>
/// The catalogue and the settings as version 1 wrote them. Once a version is released its samples are never made anew; until
/// then, running these tests with SEISEDGE_WRITE_SAMPLES=1 writes the catalogue's. Cards and frames are in Delivery.
/// </summary>
public sealed class StoredVersionTests : IDisposable
{
    private static readonly SeismicTime Time = SampleEvents.Time;
    private static readonly Earthquake Full = SampleEvents.Relocated("full").WithMechanisms(SampleEvents.TwoMechanisms);
    private static readonly ChannelId Channel = new(SampleEvents.P.Station, "", "EHZ");
    private static readonly Stretch Holdover = new(Channel.Station, ClockState.Holdover, 3);
    private static readonly Correction Correction = new(Holdover, Time.AddSeconds(60), 600, -250, 0, false, false);
    private static readonly Alert Alert = new("felt/full", "{}");
    private static readonly StationHealth Report = new(Channel.Station, Time, 1, 2, 3, [new(Channel, -5, 9)]) { BatteryV = 12.6 };

    private static readonly Earthquake Detected =
        new("detected", SampleEvents.Bare("").Origin with { Method = OriginMethod.Template })
        {
            Match = new("full", 0.62, -1.25),
        };

    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly Deployment deployment;

    public StoredVersionTests()
    {
        if (Environment.GetEnvironmentVariable("SEISEDGE_WRITE_SAMPLES") == "1")
            WriteSample();
        deployment = Deployment.Create(scratch.PathTo("deployment"));
        using var database = new Database(deployment.CataloguePath);
        database.Execute(File.ReadAllText(Sample("catalogue-1.sql")));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_version_1_catalogue_ends_up_with_the_tables_of_a_new_one()
    {
        Assert.Equal(SchemaOf(scratch.PathTo("new.db")), SchemaOf(deployment.CataloguePath));

        static List<string> SchemaOf(string path)
        {
            Catalogue.Open(path).Dispose();
            using var database = new Database(path);
            return SqlDump.Schema(database);
        }
    }

    [Fact]
    public void A_version_1_catalogue_gives_back_all_that_it_was_given()
    {
        using var catalogue = Catalogue.Open(deployment.CataloguePath);

        Assert.Equal(
            SampleEvents.Whole(SampleEvents.Bare("rejected", laterS: -60), Full),
            SampleEvents.Whole(catalogue.Located(TimeWindow.Always)));
        Assert.Equal(["full", "detected"], catalogue.Events(TimeWindow.Always).Select(earthquake => earthquake.Id));
        Assert.True(catalogue.IsReviewed("rejected"));
        Assert.Equal(SampleEvents.Whole(Detected), SampleEvents.Whole(catalogue.Detections(TimeWindow.Always)));
        Assert.Equal([SampleEvents.P], catalogue.Triggers(TimeWindow.Always));
        Assert.Equivalent(Report, Assert.Single(catalogue.Health(TimeWindow.Always)), strict: true);
        Assert.Equal(Correction, catalogue.Ledger.Find(Holdover, Time));
        Assert.Equal([SampleEvents.P], catalogue.Ledger.Picks(Correction));
        Assert.Equal([1, -2, 3], catalogue.Ledger.Blocks(Correction).Single().Single().Samples.ToArray());
        Assert.Equal([new SequenceRun(5, 9)], catalogue.Journal.Received(70_000));
        Assert.Equal("mode=picks", $"{catalogue.Commands.Next(Channel.Station).Command}".Split(' ')[0]);
        Assert.Equal([Time], catalogue.Pending());
        Assert.Equal([Alert], catalogue.Alerts.Waiting("felt"));

        var station = Assert.Single(Status.Read(deployment, Time).Stations);
        Assert.Equal((1.5, 12.6, ClockState.Holdover), (station.LatencyS.Value, station.BatteryV.Value, station.Clock.Value));
        Assert.Equal((1, 10.0), (station.Gaps, station.MissingS));
        Assert.Equal(new BandStatus(4, 12.5, -140), station.Channels.Single().Noise.Single());
    }

    [Fact]
    public void A_newer_catalogue_is_refused_untouched_by_status_and_backup_too()
    {
        using (var database = new Database(deployment.CataloguePath))
            database.Execute("PRAGMA user_version = 999");
        byte[] before = File.ReadAllBytes(deployment.CataloguePath);

        Assert.Contains("newer release", Assert.Throws<InputException>(() => Status.Read(deployment, Time)).Message);
        Assert.Throws<InputException>(() => new Backup(deployment, scratch.PathTo("copy")).Run());
        Assert.Equal(before, File.ReadAllBytes(deployment.CataloguePath));
    }

    [Fact]
    public void Version_1_settings_keep_their_meaning()
    {
        var settings = SettingsFile.Read(Sample("seisedge-1.toml"));

        Assert.Equal((18101, 18081, 18001), (settings.Listen.Port, settings.Web.Listen.Port, settings.SeedLinkListen.Port));
        Assert.Equal([new("/dev/ttyUSB0", 9_600), new SerialSettings("COM3", 57_600)], settings.SerialPorts);
        Assert.Equal(18002, Assert.Single(settings.Upstreams).Server.Port);
        Assert.Equal((40, 0.8, 600), (settings.MaxDepthKm.Value, settings.MultipletSimilarity, settings.SilentAfterS));
        Assert.Equal(new(-0.87, 2.1, 0.0035, 0), settings.Magnitudes.DurationLaw);
        Assert.Equal(new(1.2, 0.002, 0.4), settings.Magnitudes.DistanceLaw);
        Assert.Equal([new(new("", "RT01"), -0.2, 0.1)], settings.Magnitudes.Corrections);
        Assert.Single(settings.Magnitudes.Conversions);
        Assert.Equal(new EventFilter(2.5, null, 7200, true), settings.Alerts[0].Events with { Zone = null });
        Assert.True(settings.Alerts[0].Events.Zone.Contains(new(40.5, 15.8)));
        Assert.Null(settings.Alerts[1].Events);
    }

    private static string Sample(string name) => Repository.PathTo($"tests/Edge.Gateway.Tests/Versions/Samples/{name}");

    private static void Fill(Catalogue catalogue)
    {
        catalogue.Save(Full);
        catalogue.Save(Detected);
        catalogue.Save(SampleEvents.Bare("rejected", laterS: -60));
        catalogue.Save(SampleEvents.Bare("rejected", laterS: -61) with { Review = Review.Rejected });
        catalogue.AddTrigger(SampleEvents.P);
        catalogue.AddHealth(Report);
        catalogue.Ledger.Add(Correction);
        catalogue.Ledger.Hold(SampleEvents.P, Holdover);
        catalogue.Ledger.Hold(new Trace(Channel, Time, 100, new double[] { 1, -2, 3 }), Holdover);
        catalogue.Journal.ListReceived(70_000, new SequenceRun(5, 9));
        catalogue.Commands.Add(Channel.Station, OptionChanges.Parse(["mode=picks"]));
        catalogue.MarkPending(Time);
        catalogue.Alerts.Raise("felt", Alert);
        var coverage = new Coverage([TimeWindow.Around(Time, 30, -20), TimeWindow.Around(Time, 10, 0)]);
        var record = new HealthRecord(Channel.Station) { Heard = Time, LatencyS = 1.5, Clock = ClockState.Holdover };
        catalogue.Records.Save([record with { Report = Report, Coverage = coverage }]);
        catalogue.Records.Save(
            Channel.Station, [new(Report.Levels[0], coverage.Stretches[1], ResponseKnown.Full, [new(4, 12.5, -140)])]);
    }

    private void WriteSample()
    {
        using var catalogue = Catalogue.Open(scratch.PathTo("sample.db"));
        Fill(catalogue);
        using var database = new Database(scratch.PathTo("sample.db"));
        File.WriteAllLines(Sample("catalogue-1.sql"), SqlDump.Of(database));
    }
}
