using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Tests.Location;

public class LocatorTests
{
    private static Origin Locate(IReadOnlyList<Observation> observations, EarthModel? earth = null, double maxDepthKm = 60) =>
        new Locator(new Medium(earth ?? PaperArray.Earth), maxDepthKm).Locate(observations).Origin;

    private static Observation Late(Observation seen, double seconds) =>
        seen with { Pick = seen.Pick with { Time = seen.Pick.Time.AddSeconds(seconds) } };

    [Theory]
    [InlineData(3, -4, 9)]
    [InlineData(35, 20, 12)]
    [InlineData(1, 2, 45)]
    public void Exact_times_give_the_source_back(double eastKm, double northKm, double depthKm)
    {
        var array = new PaperArray();
        var source = array.Source(eastKm, northKm, depthKm, afterNoonS: 1.5);
        var origin = Locate(array.Observe(source));

        Assert.InRange(PaperArray.MissKm(source, origin), 0, 0.02);
        Assert.Equal(0, origin.Time - source.Time, 0.003);
    }

    [Fact]
    public void A_source_above_sea_level_is_found_under_high_stations()
    {
        var array = new PaperArray(stations: 20, radiusKm: 5, reliefM: 4500);
        var source = array.Source(0.5, 0.5, -1.6);

        Assert.InRange(PaperArray.MissKm(source, Locate(array.Observe(source))), 0, 0.02);
    }

    [Fact]
    public void An_array_across_the_180th_meridian_locates_like_any_other()
    {
        var array = new PaperArray(centre: new GeoPoint(-17, 180));
        var source = array.Source(6, 1, 10);

        Assert.InRange(PaperArray.MissKm(source, Locate(array.Observe(source))), 0, 0.02);
    }

    [Fact]
    public void A_wrong_pick_is_rejected_and_barely_moves_the_hypocentre()
    {
        var array = new PaperArray();
        var source = array.Source(3, -4, 9);
        var observations = array.Observe(source);
        observations[0] = Late(observations[0], 2);
        var origin = Locate(observations);

        Assert.InRange(PaperArray.MissKm(source, origin), 0, 0.1);
        Assert.False(origin.Arrivals[0].IsUsed);
        Assert.Equal(2, origin.Arrivals[0].ResidualS, 0.02);
    }

    [Fact]
    public void A_depth_on_the_searchs_edge_is_flagged()
    {
        var array = new PaperArray();
        var origin = Locate(array.Observe(array.Source(0, 0, 70)));

        Assert.Equal((60, DepthControl.AtLimit), (origin.DepthKm, origin.DepthControl));
    }

    [Fact]
    public void Three_distant_stations_leave_the_depth_unresolved()
    {
        var array = new PaperArray(stations: 3, radiusKm: 30);

        Assert.Equal(DepthControl.Unresolved, Locate(array.Observe(array.Source(80, 0, 8))).DepthControl);
    }

    [Fact]
    public void A_slab_earthquake_at_280_km_is_found()
    {
        var array = new PaperArray(stations: 16, radiusKm: 120);
        var source = array.Source(40, -30, 280);

        Assert.InRange(PaperArray.MissKm(source, Locate(array.Observe(source), maxDepthKm: 300)), 0, 0.5);
    }

    [Fact]
    public void Rays_go_to_sensors_from_the_sea_floor_to_a_summit()
    {
        var array = new PaperArray(stations: 12, reliefM: 9000, lowestM: -4500);
        var source = array.Source(2, 5, 11);

        Assert.InRange(PaperArray.MissKm(source, Locate(array.Observe(source))), 0, 0.02);
    }

    [Fact]
    public void Depths_do_not_gather_on_a_layer_boundary()
    {
        var model = new VelocityModel(VelocityShape.Layers, [new(0, 4, 2.3), new(4, 6, 3.5), new(7, 5.2, 3), new(10, 6.5, 3.7)]);
        var (array, tracer) = (new PaperArray(), new RayTracer(model));
        for (double depthKm = 0.5; depthKm < 14; depthKm += 0.45)
        {
            var source = array.Source(4, 2, depthKm);
            var observations = array.Observe(source).ConvertAll(seen => Late(seen, source.Time - seen.Pick.Time
                + tracer.Trace(
                    seen.Pick.Phase, source.Epicentre.DistanceKmTo(seen.Site.Position), depthKm, seen.Site.DepthKm).TimeS));

            Assert.Equal(depthKm, Locate(observations, new EarthModel(model)).DepthKm, 0.1);
        }
    }

    [Fact]
    public void A_quarter_of_the_picks_may_be_seconds_wrong()
    {
        var array = new PaperArray(stations: 12);
        var random = new Random(5);
        for (int trial = 0; trial < 20; trial++)
        {
            var source = array.Source(30 * random.NextDouble() - 15, 30 * random.NextDouble() - 15, 4 + 10 * random.NextDouble());
            var observations = array.Observe(source);
            foreach (int wrong in Enumerable.Range(0, 24).OrderBy(_ => random.Next()).Take(6))
                observations[wrong] = Late(observations[wrong], (1.5 + 8 * random.NextDouble()) * (2 * random.Next(2) - 1));

            Assert.InRange(PaperArray.MissKm(source, Locate(observations)), 0, 0.5);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_station_with_a_poor_clock_gives_only_its_S_minus_P_time(bool isMarked)
    {
        var array = new PaperArray();
        var source = array.Source(3, -4, 9);
        var origin = Locate(array.Observe(source).ConvertAll(seen => seen.Site.Station.Code == "S0"
            ? Late(seen with { Pick = seen.Pick with { HasPoorClock = isMarked } }, 7)
            : seen));

        Assert.InRange(PaperArray.MissKm(source, origin), 0, 0.02);
        Assert.Equal((false, true), (origin.Arrivals[0].IsUsed, origin.Arrivals[1].IsUsed));
        Assert.Equal(0, origin.Arrivals[1].ResidualS, 0.005);
    }

    [Fact]
    public void A_positive_delay_is_a_late_station()
    {
        var array = new PaperArray();
        var source = array.Source(3, -4, 9);
        var slow = array.Inventory.Sites.Take(4).Select(site => new StationDelay(site.Station, 0.2, 0.4)).ToList();
        var observations = array.Observe(source)
            .Select((seen, i) => i < 8 ? Late(seen, seen.Pick.Phase == Phase.P ? 0.2 : 0.4) : seen).ToList();

        Assert.InRange(PaperArray.MissKm(source, Locate(observations, PaperArray.Earth with { Delays = slow })), 0, 0.02);
        Assert.InRange(PaperArray.MissKm(source, Locate(observations)), 0.5, 5);
    }

    [Fact]
    public void A_delay_finds_its_station_in_any_letter_case()
    {
        var site = new Site(new("XX", "RT01"), default, 0);
        double TimeS(params StationDelay[] delays) =>
            new Medium(PaperArray.Earth with { Delays = delays }).From(default).To(site, Phase.P).TimeS(10, 5);

        Assert.Equal(0.2, TimeS(new StationDelay(new("", "rt01"), 0.2, 0.4)) - TimeS(), 1e-9);
    }

    [Fact]
    public void An_epicentre_in_a_region_is_located_with_its_model()
    {
        var array = new PaperArray();
        var (inside, outside) = (array.Source(10, 0, 9), array.Source(-10, 0, 9));
        var earth = new EarthModel(new VelocityModel(VelocityShape.Layers, [new(0, 5.4, 3.1)]))
        {
            Regions = [new Region(inside.Epicentre, 6, PaperArray.Model)],
        };

        Assert.InRange(PaperArray.MissKm(inside, Locate(array.Observe(inside), earth)), 0, 0.02);
        Assert.InRange(PaperArray.MissKm(outside, Locate(array.Observe(outside), earth)), 0.5, 10);
    }
}
