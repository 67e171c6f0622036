using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Polarisation;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using MathNet.Numerics.Distributions;

namespace Edge.Seismology.Tests.Polarisation;

public sealed class SensorOrientationTests
{
    private const string Set = "nz-alpine-fault-2013";

    /// <summary>The set's P picks are this much ahead of the onsets.</summary>
    private const double EarlyS = 0.12;

    private static readonly double[] Radians = [0, 1, 2, 3, 4];
    private static readonly Lazy<WaveformLibrary> Library =
        new(() => WaveformLibrary.Open([ReferenceData.PathTo(Set, "waveforms")], _ => { }));

    [Theory]
    [InlineData(0)]
    [InlineData(137)]
    [InlineData(358)]
    public void A_simulated_sensor_is_found_where_it_points(double sensorDeg)
    {
        var found = Simulate(backAzimuthDeg => new PlaneWaves(backAzimuthDeg) { SensorDeg = sensorDeg, Letters = "Z12" });

        Assert.Equal(0, Bearing.Turn(sensorDeg, found.AzimuthDeg), 2.0);
        Assert.Equal((5, 5, false), (found.Events, found.Sectors, found.IsMirrored));
    }

    [Fact]
    public void A_reversed_horizontal_is_told_from_a_turn() =>
        Assert.True(Simulate(backAzimuthDeg => new PlaneWaves(backAzimuthDeg) { Gains = [1, 1, -1] }).IsMirrored);

    [Fact]
    public void The_error_holds_the_truth_two_times_in_three_among_wild_readings()
    {
        var random = new Random(5);
        int held = Enumerable.Range(0, 100).Count(_ =>
        {
            var found = SensorOrientation.From([.. Enumerable.Range(0, 10).Select(i => new Sightline(
                36 * i, i == 0 ? 360 * random.NextDouble() : 36 * i - 100 + Normal.Sample(random, 0, 20), SigmaDeg: 20))]);
            return Math.Abs(Bearing.Turn(100, found.AzimuthDeg)) <= found.SigmaDeg;
        });

        Assert.InRange(held, 60, 80);
    }

    /// <summary>This anchors the back-azimuth's sign. The events lie to the north-east, so no mirror image would fit.</summary>
    [FactNeeding(Needs.Data)]
    public void Real_P_waves_point_to_the_epicentres_that_analysts_found()
    {
        var lines = Recorded("EORO", Library.Value);

        Assert.InRange(lines.Count, 5, 39);
        Assert.InRange(
            lines.Count(line => Math.Abs(Bearing.Turn(line.LocatedDeg, line.FeltDeg)) < 25), 0.75 * lines.Count, lines.Count);
    }

    [TheoryNeeding(Needs.Data)]
    [InlineData("EORO", 65)]
    [InlineData("WV03", -110)]
    public void A_real_sensor_turned_by_a_known_angle_is_found_turned_by_it(string station, double turnDeg)
    {
        var before = SensorOrientation.From(Recorded(station, Library.Value));
        var after = SensorOrientation.From(Recorded(station, new Turned(Library.Value, turnDeg)));

        Assert.InRange(before.SigmaDeg, 0, 15);
        Assert.Equal(turnDeg, Bearing.Turn(before.AzimuthDeg, after.AzimuthDeg), 2.0);
    }

    private static StationOnsets Having(Origin origin, Pick p) =>
        StationOnsets.Of(origin with { Arrivals = [new Arrival(p, 0, 1, 0, 0, 0)] }).Single();

    private static SensorOrientation Simulate(Func<double, PlaneWaves> waves) => SensorOrientation.From([.. Radians.Select(a =>
    {
        var (site, place) = (PlaneWaves.Site, new Offset(10 * Math.Sin(a), 10 * Math.Cos(a)));
        var origin = new Origin(PaperArray.Noon, new LocalFrame(site.Position).ToGeographic(place), 8);
        return Sightline.To(Having(origin, new Pick(site.Station, Phase.P, PaperArray.Noon)), site, waves(place.AzimuthDeg))!;
    })]);

    private static List<Sightline> Recorded(string station, IWaveformSource waveforms)
    {
        var site =
            StationFile.Read(ReferenceData.PathTo(Set, "stations.csv")).Sites.Single(listed => listed.Station.Code == station);
        return
        [
            .. from listed in EventTable.Read(ReferenceData.PathTo(Set, "events.csv")).Events
               join read in PickTable.Read(ReferenceData.PathTo(Set, "picks.csv"), _ => { }).Events on listed.Id equals read.Id
               from p in read.Picks.Select(entry => entry.Pick)
               where p.Phase == Phase.P && p.Station.Code == station
               let origin = new Origin(listed.Origin!.Time, listed.Origin.Epicentre, 0)
               let line = Sightline.To(Having(origin, p with { Time = p.Time.AddSeconds(EarlyS) }), site, waveforms)
               where line is not null
               select line,
        ];
    }

    /// <summary>What a sensor would have recorded had it been turned clockwise.</summary>
    private sealed class Turned(IWaveformSource waveforms, double turnDeg) : IWaveformSource
    {
        public IReadOnlyList<Trace> Read(StationId station, TimeWindow window)
        {
            var traces = waveforms.Read(station, window);
            var first = traces.Single(trace => trace.Channel.Code[^1] is 'N' or '1');
            var second = traces.Single(trace => trace.Channel.Code[^1] is 'E' or '2');
            double[] Along(double deg) =>
                [.. first.Samples.ToArray()
                    .Zip(second.Samples.ToArray(), (a, b) => a * double.CosPi(deg / 180) + b * double.SinPi(deg / 180))];
            return [.. traces.Except([first, second]), first with { Samples = Along(turnDeg) },
                second with { Samples = Along(turnDeg + 90) }];
        }
    }
}
