using System.Numerics.Tensors;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Multiplets.Families;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Xunit.Abstractions;

namespace Edge.Seismology.Tests.Multiplets.Families;

public class MultipletStudyTests(ITestOutputHelper log)
{
    private static readonly SimulatedEvent[] Mixed = [new(0), new(1, 1), new(2, 0, 35), new(3, 2), new(4, 0, 70), new(5, 1)];

    [Fact]
    public void Single_linkage_gives_the_numbers_of_the_live_index()
    {
        var events = Compared(Mixed);
        var index = new MultipletIndex();
        events.ForEach(each => index.Add(each.Id, each.Signature));

        var numbers = MultipletStudy.Of(Enumerable.Reverse(events)).Numbers();

        Assert.Equal([1, 2, 1, 0, 1, 2], events.Select(each => numbers.GetValueOrDefault(each.Id)));
        Assert.All(events, each => Assert.Equal(index.MultipletOf(each.Id) ?? 0, numbers.GetValueOrDefault(each.Id)));
    }

    [Fact]
    public void The_matrix_holds_just_the_pairs_that_are_near_enough_to_compare_also_across_180_degrees()
    {
        var (recorded, random) = (Mixed.Select(each => each.Cut()).ToArray(), new Random(3));
        EventSignature[] events = [.. Enumerable.Range(0, 60).Select(i => recorded[i % recorded.Length] with
        {
            Epicentre = new GeoPoint(-17 + 0.3 * random.NextDouble(), Math.IEEERemainder(179.7 + 0.6 * random.NextDouble(), 360)),
            ReachKm = i == 20 ? double.PositiveInfinity : 5 + 3 * random.NextDouble(),
        })];

        var matrix = SimilarityMatrix.Of(events);

        var all = (from later in Enumerable.Range(0, events.Length)
                   from earlier in Enumerable.Range(0, later)
                   select new ComparedPair(earlier, later, (float?)Similarity.Of(events[earlier], events[later]) ?? float.NaN))
            .ToList();
        Assert.Equal(all.Where(pair => !float.IsNaN(pair.Similarity)), matrix.Pairs);
        Assert.All(all, pair => Assert.Equal(pair.Similarity, matrix[pair.Later, pair.Earlier]));
        Assert.InRange(matrix.Pairs.Count(), all.Count / 10, all.Count / 2);
    }

    [Fact]
    public void A_stack_is_aligned_between_samples_and_is_cleaner_than_its_members()
    {
        var random = new Random(2);
        SimulatedEvent[] members =
        [
            .. Enumerable.Range(0, 12).Select(day => new SimulatedEvent(day)
            {
                PickErrorS = 0.3 * random.NextDouble() - 0.15,
                Fault = trace => [Changed(trace, count => count + 200 * random.NextDouble())],
            }),
        ];
        var family = Assert.Single(MultipletStudy.Of(Compared(members)).Families);

        var truth = new SimulatedEvent(100).Cut().Stations[0];
        Assert.InRange(family.Reference.Signature.Stations[0].Match(truth).Coefficient, 0.9, 0.985);
        Assert.InRange(family.Stack.Stations[0].Match(truth).Coefficient, 0.99, 1);
    }

    [Fact]
    public void A_family_tells_its_intervals_and_relative_magnitudes()
    {
        SimulatedEvent[] members = [new(0), new(10) { Fault = trace => [Changed(trace, count => 10 * count)] }, new(40)];

        var family = Family.Of(1, Compared(members));

        Assert.Equal([10, 30], family.IntervalsS.Select(seconds => seconds / 86400));
        Assert.Equal(Math.Sqrt(0.5), family.IntervalVariation.Value, 1e-9);
        Assert.Equal(1, family.Occurrences[1].RelativeMagnitude.Value - family.Occurrences[0].RelativeMagnitude.Value, 0.01);
    }

    [Fact]
    public void A_dead_or_missing_channel_is_left_out_of_the_stack()
    {
        var whole = new SimulatedEvent(0) { Channels = ["HHN", "HHZ"] };
        var dead = whole with { Day = 1, Fault = trace => [trace.Channel.IsVertical ? trace : Changed(trace, _ => 0)] };
        var events = Compared(whole, dead, whole with { Day = 2, Channels = ["HHZ"] });

        var stack = StationStack.Of(events[0].Signature.Stations[0], events);

        float[] own = events[0].Signature.Stations[0].SnippetOf('N').Counts(), stacked = stack.Stack.SnippetOf('N').Counts();
        Assert.Equal(3, stack.Members.Count);
        Assert.InRange(TensorPrimitives.Distance<float>(own, stacked) / TensorPrimitives.Norm(own), 0, 0.002);
    }

    [Fact]
    public void With_no_location_a_dead_station_leaves_the_other_to_decide()
    {
        SimulatedEvent[] pair =
        [
            new(0) { Stations = 2 },
            new(1) { Stations = 2, Fault = trace => [trace.Channel.Station.Code == "0" ? Changed(trace, _ => 3) : trace] },
        ];
        var picked =
            pair.Select(each => ($"{each.Day}", (IReadOnlyList<Pick>)[.. each.Origin.Arrivals.Select(arrival => arrival.Pick)]));

        Assert.Single(MultipletStudy.Of(ComparedEvent.Unlocated(picked, new Joined(pair))).Families);
    }

    [Fact]
    public void The_edges_of_a_gap_filled_with_zeros_make_no_family()
    {
        // Unrelated events, each with the same step of 5,000 counts, which is far larger than their waves.
        var study = MultipletStudy.Of(Compared(Filled(new(0, Cluster: 0)), Filled(new(1, Cluster: 1))));

        Assert.All(study.Events, each => Assert.Equal(3, each.Signature.Stations.Count));
        Assert.InRange(study.Matrix[0, 1], 0, 0.5);

        static SimulatedEvent Filled(SimulatedEvent whole) => whole with
        {
            Fault = trace =>
            {
                double[] samples = trace.Samples.ToArray();
                samples.AsSpan(trace.IndexAt(whole.P.AddSeconds(2.8)), 40).Clear();
                return [trace with { Samples = samples }];
            },
        };
    }

    [Fact]
    public void Picks_are_gathered_into_events_by_their_times()
    {
        Pick[] picks =
        [
            At("A", 10), At("B", 10.4), At("A", 11.2, Phase.S), At("B", 11.9), At("C", 12.1), At("C", 30),
            At("B", 50), At("A", 50.3),
        ];

        var events = Coincidence.Group(picks.Reverse(), leastStations: 2);

        Assert.Equal([[picks[0], picks[2], picks[1], picks[4]], [picks[6], picks[7]]], events);

        static Pick At(string code, double afterS, Phase phase = Phase.P) =>
            new(new StationId("", code), phase, Recordings.Noon.AddSeconds(afterS));
    }

    [FactNeeding(Needs.Data)]
    public void The_first_motions_of_Californian_stacks_are_those_that_the_analysts_read()
    {
        var recorded = RecordedEvent.ReadSet("california-repeaters");
        var waveforms = new Joined([.. recorded.Select(each => each.Waveforms)]);
        var events =
            recorded.Select(each => ComparedEvent.Of(new(each.Id, each.Origin), EventSignature.Cut(each.Origin, waveforms)));
        var labels = PickTable.Read(ReferenceData.PathTo("california-repeaters", "picks.csv"), _ => { }).Events
            .SelectMany(listed => listed.Picks, (listed, pick) => (listed.Id, pick.Pick))
            .ToLookup(label => (label.Id, label.Pick.Station), label => (int)label.Pick.Polarity);

        int[] agreements =
        [
            .. from station in MultipletStudy.Of(events).Families.SelectMany(family => family.Stations)
               let label = Math.Sign(station.Members.Sum(member => labels[(member.Event.Id, station.Station)].Sum()))
               where label != 0
               select label * (int)FamilyFirstMotion.Of(station, waveforms, isReversed: false).Polarity,
        ];
        int agreeing = agreements.Count(sign => sign > 0), differing = agreements.Count(sign => sign < 0);
        log.WriteLine($"{agreeing} agree and {differing} differ, of {agreements.Length}");

        Assert.InRange(agreeing, 0.7 * agreements.Length, agreements.Length);
        Assert.InRange(differing, 0, 1);
    }

    private static Trace Changed(Trace trace, Func<double, double> change) =>
        trace with { Samples = trace.Samples.ToArray().Select(change).ToArray() };

    private static List<ComparedEvent> Compared(params SimulatedEvent[] simulated) =>
        [.. simulated.Select(each => ComparedEvent.Of(new Earthquake($"{each.Day}", each.Origin), each.Cut()))];
}
