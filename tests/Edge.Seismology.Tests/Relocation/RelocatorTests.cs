using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Tests.Relocation;

public class RelocatorTests
{
    private static readonly Weighting Plain = new(1, 1);
    private static readonly RelocationSettings AsHypoDd =
        new([new IterationSet(10, Plain, Plain, Damping: 1)]) { BootstrapSamples = 0 };

    [Theory]
    [InlineData(0.5, 16)]
    [InlineData(20, 180)]
    [InlineData(150, 16)]
    public void The_defaults_suit_an_array_of_any_size_anywhere(double radiusKm, double longitudeDeg)
    {
        var fault = new PaperFault(40, radiusKm, pickErrorS: 1e-4 * radiusKm, new GeoPoint(-17, longitudeDeg));
        var found = Relocate(fault);

        Assert.Equal(40, found.Count);
        Assert.InRange(fault.MedianMissKm(Places(found)), 0, BeforeKm(fault) / 20);
    }

    [Fact]
    public void Correlation_times_outweigh_picks_by_as_much_as_they_are_better()
    {
        var fault = new PaperFault(60, pickErrorS: 0.02);

        Assert.InRange(fault.MedianMissKm(Places(Relocate(fault))), 0.04, 0.12);
        Assert.InRange(fault.MedianMissKm(Places(Relocate(fault, fault.Correlate(0.002)))), 0, 0.01);
    }

    [Fact]
    public void A_cluster_of_over_half_a_million_times_is_solved_as_well()
    {
        var fault = new PaperFault(300, pickErrorS: 0.02);
        var times = fault.Correlate(0.002, partners: 110).ToList();

        Assert.True(times.Count > 500_000);
        Assert.InRange(fault.MedianMissKm(Places(Relocate(fault, times))), 0, 0.01);
    }

    [Fact]
    public void Wrong_picks_lose_their_weight()
    {
        var fault = new PaperFault(40);
        foreach (var (number, picks) in fault.Picks.Index())
            picks[number % 20] = picks[number % 20] with { Time = picks[number % 20].Time.AddSeconds(0.3) };

        Assert.InRange(fault.MedianMissKm(Places(Relocate(fault))), 0, 0.02);
    }

    [Theory]
    [InlineData(4, 0.50)]
    [InlineData(10, 0.55)]
    [InlineData(25, 0.60)]
    public void Bootstrap_errors_hold_the_truth_nearly_as_often_as_they_claim(int stations, double least)
    {
        var fault = new PaperFault(200, pickErrorS: 0.02, stations: stations);
        var found =
            Relocate(fault, adjust: settings => settings with { BootstrapSamples = RelocationSettings.DefaultBootstrapSamples });

        var sigmasKm = found.Select(one => one.Origin.Uncertainty).SelectMany(e => new[] { e.EastEast, e.NorthNorth, e.DownDown })
            .Select(Math.Sqrt);
        double held = fault.MissesKm(Places(found)).SelectMany(miss => miss).Zip(sigmasKm)
            .Average(p => Math.Abs(p.First) <= p.Second ? 1 : 0);
        Assert.InRange(held, least, 0.75);
    }

    [Fact]
    public void Svd_and_lsqr_agree()
    {
        var fault = new PaperFault(15);
        var (damped, exact) = (Relocate(fault), Relocate(fault, adjust: settings => settings with { Solver = Solver.Svd }));

        Assert.InRange(fault.MedianMissKm(Places(exact)), 0, 0.015);
        Assert.All(damped.Zip(exact), pair =>
            Assert.InRange(pair.First.Origin.Epicentre.DistanceKmTo(pair.Second.Origin.Epicentre), 0, 0.01));
    }

    [Fact]
    public void Svd_leaves_alone_what_the_data_do_not_fix()
    {
        var fault = new PaperFault(10);
        var times = fault.Correlate(0).Where(time => time.SecondId != "10" || time is { Station.Code: "S0" });
        var found = Run(new Roster(fault.Catalogued, fault.Array.Inventory), times, AsHypoDd with { Solver = Solver.Svd });

        Assert.Equal(DepthControl.Unresolved, found[9].Origin.DepthControl);
        Assert.InRange(found[9].Origin.Epicentre.DistanceKmTo(fault.Catalogued[9].Epicentre), 0, 1.5);
        Assert.InRange(fault.MedianMissKm(Places(found[..9])), 0, 0.01);
    }

    /// <summary>The times are worked by hand, so that they share no sign with the code.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_differential_time_is_the_first_travel_time_less_the_second(bool isSvd)
    {
        // At 4 km depth a station 3 km off is 5 km away, and 100 m nearer it shortens the path by 60 m: 10 ms of P.
        var frame = new LocalFrame(new GeoPoint(40, 16));
        (string Code, Offset Place, double LaterS)[] stations =
            [("E", new(3, 0), 0.01), ("W", new(-3, 0), -0.01), ("N", new(0, 3), 0), ("S", new(0, -3), 0), ("C", new(0, 0), 0)];
        var inventory = new Inventory([.. stations.Select(one => new Site(new("", one.Code), frame.ToGeographic(one.Place), 0))]);
        var master =
            new InitialEvent("master", PaperArray.Noon, new GeoPoint(40, 16), 4)
            {
                Held = Held.Epicentre | Held.Depth | Held.Time,
            };
        var roster = new Roster([master, master with { Id = "east", Held = Held.None }], inventory);

        var times = stations.Select(one => new DifferentialTime("master", "east", new("", one.Code), Phase.P, one.LaterS, 1));
        var found =
            Run(roster, times, AsHypoDd with { Solver = isSvd ? Solver.Svd : Solver.Lsqr, Sets = [new(20, Plain, Plain, 0.05)] });

        Assert.Equal((master.Epicentre, master.DepthKm), (found[0].Origin.Epicentre, found[0].Origin.DepthKm));
        Assert.InRange((frame.ToLocal(found[1].Origin.Epicentre) - new Offset(0.1, 0)).LengthKm, 0, 0.002);
    }

    [Fact]
    public void An_event_lifted_above_the_ground_is_held_at_the_surface_and_flagged()
    {
        // Sensors on peaks see that the first event is higher than the ground in the valley.
        var array = new PaperArray(radiusKm: 4, lowestM: 1000);
        Origin[] truth =
            [.. new[] { -0.4, 0.3, 0.5, 0.7, 0.9 }.Select((depthKm, i) => array.Source(0.1 * i, 0, depthKm, 60 * i))];
        var roster =
            new Roster([.. truth.Select((one, i) =>
                new InitialEvent($"{i}", one.Time, one.Epicentre, Math.Max(0.2, one.DepthKm)))], array.Inventory);
        var readings = Reading.Of(roster, [.. truth.Select(one => array.Observe(one).Select(seen => seen.Pick))]);

        var pairs = PairSelector.Select(roster, readings, new PairRules(5, 8, 8), default);
        var found = Relocator.Relocate(roster, pairs, PaperArray.Earth, AsHypoDd with { GroundKm = 0 }).Single().Events;

        Assert.Equal((0, DepthControl.AtLimit), (found[0].Origin.DepthKm, found[0].Origin.DepthControl));
        Assert.Equal(4, found.Count(one => one.Origin is { DepthKm: > 0, DepthControl: DepthControl.Free }));
    }

    [Fact]
    public void Events_can_start_from_their_centroid()
    {
        var fault = new PaperFault(20);
        var found = Run(
            new Roster(fault.Catalogued, fault.Array.Inventory), fault.Correlate(0), AsHypoDd with { StartsAtCentroid = true });

        Assert.InRange(fault.MedianMissKm(Places(found)), 0, 0.01);
    }

    [Fact]
    public void Groups_with_no_link_between_them_are_numbered_by_size()
    {
        var fault = new PaperFault(12);
        static int Group(string id) => int.Parse(id, null) switch { <= 3 => 2, <= 11 => 1, _ => 0 };
        var times = fault.Correlate(0).Where(time => Group(time.FirstId) == Group(time.SecondId));
        var found = Run(new Roster(fault.Catalogued, fault.Array.Inventory), times, AsHypoDd);

        Assert.Equal(11, found.Count);
        Assert.All(found, one => Assert.Equal(Group(one.Initial.Id), one.Origin.Cluster));
    }

    [Fact]
    public void A_station_that_was_moved_links_no_event_before_the_move_to_one_after()
    {
        var fault = new PaperFault(2);
        var (moved, between) = (fault.Array.Inventory.Sites[0], PaperArray.Noon.AddSeconds(50));
        var inventory = new Inventory(
        [
            moved with { Epoch = moved.Epoch with { End = between } },
            moved with { Epoch = moved.Epoch with { Start = between }, ElevationM = 0 },
            .. fault.Array.Inventory.Sites.Skip(1),
        ]);

        Assert.Equal(18, EventPair.Correlated(new Roster(fault.Catalogued, inventory), fault.Correlate(0)).Single().Links.Length);
    }

    private static double BeforeKm(PaperFault fault) =>
        fault.MedianMissKm(fault.Catalogued.Select(one => (one.Id, one.Epicentre, one.DepthKm)));

    private static IEnumerable<(string, GeoPoint, double)> Places(IEnumerable<RelocatedEvent> found) =>
        found.Select(one => (one.Initial.Id, one.Origin.Epicentre, one.Origin.DepthKm));

    private static List<RelocatedEvent> Run(Roster roster, IEnumerable<DifferentialTime> times, RelocationSettings settings) =>
        [.. Relocator.Relocate(roster, [.. EventPair.Correlated(roster, times)], PaperArray.Earth, settings)
            .SelectMany(one => one.Events)];

    private static List<RelocatedEvent> Relocate(
        PaperFault fault, IEnumerable<DifferentialTime> times = null, Func<RelocationSettings, RelocationSettings> adjust = null)
    {
        var roster = new Roster(fault.Catalogued, fault.Array.Inventory);
        var readings = Reading.Of(roster, fault.Picks);
        var rules = PairRules.For(roster, [.. readings.Select(own => Array.ConvertAll(own, reading => reading.At))]);
        var settings = RelocationSettings.For(rules) with { BootstrapSamples = 0 };
        EventPair[] pairs =
            [.. PairSelector.Select(roster, readings, rules, default), .. EventPair.Correlated(roster, times ?? [])];
        return [.. Relocator.Relocate(roster, pairs, PaperArray.Earth, adjust?.Invoke(settings) ?? settings)
            .SelectMany(one => one.Events)];
    }
}
