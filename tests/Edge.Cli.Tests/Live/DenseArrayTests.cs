using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Earth;

namespace Edge.Cli.Tests.Live;

public class DenseArrayTests
{
    private static readonly SeismicTime Start = SeismicTime.Parse("2020-01-01T10:00:00Z");
    private static readonly LocalFrame Frame = new(Lucania.Abriola);

    [Fact]
    public async Task Each_event_under_121_stations_is_declared_once_with_their_picks_and_a_sample_of_their_amplitudes()
    {
        var random = new Random(1);
        Site[] sites = [.. Grid(11, spacingKm: 2)];
        SimulatedEvent[] truth = [Quake(afterS: 12, eastKm: 1, magnitude: 1.5), Quake(afterS: 19, eastKm: -2, magnitude: 1.3)];
        var runs = new SyntheticArray([.. sites.Select(site => SimulatedSite.Rural(site, 100, random))], Lucania.Model, seed: 1)
            .Record(truth, TimeWindow.Around(Start, 0, 40));

        var field = await SimulatedField.PlayAsync(runs, new Inventory(sites), Lucania.Model, live: false);

        Assert.Equal(truth.Length, field.Catalogue.Count);
        Assert.All(truth.Zip(field.Catalogue), pair =>
        {
            var (quake, found) = pair;
            Assert.InRange(found.Origin.Epicentre.DistanceKmTo(quake.Origin.Epicentre), 0, 0.3);
            Assert.InRange(found.Origin.StationCount, 110, 121);
            Assert.InRange(found.Magnitude.StationCount, 20, ArrayExtent.Neighbourhood);
            Assert.InRange(DoubleCouple.From(found.Mechanism.Plane).KaganAngleDegTo(DoubleCouple.From(quake.Plane)), 0, 15);
        });
    }

    [Fact]
    public async Task A_long_list_of_stations_that_are_not_recording_does_not_make_an_array_dense()
    {
        var random = new Random(1);
        Site[] sites = [.. Grid(11, spacingKm: 2)], recording = [.. sites.Where((_, number) => number % 17 == 0)];
        SimulatedEvent[] truth = [Quake(afterS: 12, eastKm: 1, magnitude: 1), Quake(afterS: 18, eastKm: -2, magnitude: 1.6)];
        var runs = new SyntheticArray([.. recording.Select(site => SimulatedSite.Rural(site, 100, random))], Lucania.Model, 1)
            .Record(truth, TimeWindow.Around(Start, 0, 40));

        var field = await SimulatedField.PlayAsync(runs, new Inventory(sites), Lucania.Model, live: false);

        Assert.Equal([12, 18], field.Catalogue.Select(found => Math.Round(found.Origin.Time - Start)));
    }

    private static IEnumerable<Site> Grid(int side, double spacingKm) => Enumerable.Range(0, side * side).Select(number =>
        new Site(
            new StationId("XX", $"N{number}"),
            Frame.ToGeographic(new Offset(spacingKm * (number % side - side / 2), spacingKm * (number / side - side / 2))), 500)
        {
            Channels = SimulatedSensor.Channels(100),
        });

    private static SimulatedEvent Quake(double afterS, double eastKm, double magnitude) => new(
        $"{afterS}", new Origin(Start.AddSeconds(afterS), Frame.ToGeographic(new Offset(eastKm, 0)), 8), magnitude,
        new NodalPlane(145, 50, -80));
}
