using System.Globalization;
using System.Reflection;
using System.Text.Json.Serialization;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats.Tests;

/// <summary>What the examples leave out of the libraries' public face.</summary>
public sealed class LibraryTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Waveforms_come_back_whole_or_by_station_and_time()
    {
        var trace = new Trace(new ChannelId(new("XX", "A"), "", "HHZ"), PaperArray.Noon, 100, new double[] { 1, -2, 3, 4 });
        SeismicFiles.WriteMiniSeed(scratch.PathTo("a.mseed"), [trace]);

        Assert.Equal([1, -2, 3, 4], Assert.Single(SeismicFiles.ReadWaveforms(scratch.PathTo("a.mseed"))).Samples.ToArray());
        var cut = SeismicFiles.OpenWaveforms(scratch.Root).Read(StationId.Parse("A"), TimeWindow.Around(trace.TimeOf(2), 0, 1));
        Assert.Equal([3, 4], Assert.Single(cut).Samples.ToArray());
    }

    [Fact]
    public void A_catalogue_is_read_back_and_what_is_missing_is_told()
    {
        SeismicFiles.WriteCatalogue(scratch.Root, [SampleEvents.Full("full"), SampleEvents.Bare("bare")]);

        Assert.Equal([2.4, null], SeismicFiles.ReadEvents(scratch.PathTo("events.csv")).Select(one => one.Magnitude?.Value));
        List<string> warnings = [];
        Assert.Equal([new NodalPlane(160, 30, 140)], SeismicFiles.ReadFaultPlanes(scratch.PathTo("catalog.xml"), warnings.Add));
        Assert.Contains(warnings, warning => warning.Contains("1 of the 2 events have no mechanism"));
        Assert.Throws<InputException>(() => SeismicFiles.ReadFaultPlanes(scratch.PathTo("events.csv")));
        Assert.Throws<InputException>(() => SeismicFiles.ReadPicks(scratch.PathTo("events.csv")));
    }

    [Fact]
    public void The_callers_culture_changes_no_file_and_is_left_as_it_was()
    {
        string[] Written(string folder)
        {
            SeismicFiles.WriteCatalogue(scratch.PathTo(folder), [SampleEvents.Full("full")]);
            return [.. Directory.GetFiles(scratch.PathTo(folder)).Order().Select(File.ReadAllText)];
        }

        string[] plain = Written("plain");
        var (former, commas) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = commas;
        string[] local = Written("local");
        string after = $"{-0.5}";
        CultureInfo.CurrentCulture = former;

        Assert.Equal(plain, local);
        Assert.Equal("−0,5", after);
    }

    /// <summary>A thrust that strikes north pushes the ground up around the vertical, and pulls it in east and west.</summary>
    [Fact]
    public void Polarities_with_rays_give_a_mechanism()
    {
        (double, double, Polarity)[] polarities =
        [
            .. from azimuthDeg in Enumerable.Range(0, 12).Select(step => 30.0 * step)
               from takeoffDeg in new double[] { 15, 40, 55, 80 }
               let east = double.SinPi(takeoffDeg / 180) * double.SinPi(azimuthDeg / 180)
               select (azimuthDeg, takeoffDeg, Math.Abs(east) < double.CosPi(takeoffDeg / 180) ? Polarity.Up : Polarity.Down),
        ];

        Assert.InRange(FocalMechanism.Fit(polarities).Plane.KaganAngleDegTo(new NodalPlane(0, 45, 90)), 0, 10);
        Assert.Null(FocalMechanism.Fit(polarities.Take(5)));
        Assert.Throws<ArgumentException>(() => FocalMechanism.Fit([(0, 200, Polarity.Up)]));
    }

    [Fact]
    public void Normal_faults_of_many_strikes_give_an_upright_sigma1()
    {
        NodalPlane[] faults = [.. Enumerable.Range(0, 12).Select(step => new NodalPlane(30 * step, 50 + step, -90))];

        Assert.InRange(RegionalStress.Fit(faults.Select(fault => fault.Auxiliary())).Sigma1.PlungeDeg, 80, 90);
        Assert.Throws<TooFewDataException>(() => RegionalStress.Fit(faults.Take(7)));
    }

    [Fact]
    public void Impossible_arguments_are_refused()
    {
        Assert.Throws<ArgumentException>(() => PaperArray.Model.FirstArrival(Phase.P, double.NaN, 5));
        Assert.Throws<ArgumentException>(() => new VelocityModel(VelocityShape.Layers, []).FirstArrival(Phase.P, 1, 5));
        Assert.Throws<ArgumentException>(() =>
            new SeismicArray(new Inventory([]), new VelocityModel(VelocityShape.Layers, [new(5, 6, 3), new(0, 5, 3)])));

        var empty = new SeismicArray(new Inventory([]), PaperArray.Model);
        Assert.Null(empty.Locate([SampleEvents.P]));
        Assert.Empty(empty.Associate([SampleEvents.P]));
        Assert.Null(empty.FitMechanism(SampleEvents.Full("full").Origin));
    }

    /// <summary>Shards store events as JSON, which passes over what is not public. They store no sites.</summary>
    [Fact]
    public void What_a_public_record_keeps_to_itself_is_still_serialised() => Assert.Empty(
        from type in typeof(Earthquake).Assembly.GetExportedTypes().Except([typeof(Site)])
        from property in type.GetProperties(BindingFlags.Instance | BindingFlags.NonPublic)
        where property.CanWrite && !property.IsDefined(typeof(JsonIncludeAttribute))
        select $"{type.Name}.{property.Name}");
}
