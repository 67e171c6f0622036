using Edge.Formats.Waveforms;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Timing;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Station.Timing;

namespace Edge.Gateway.Tests.Timing;

public sealed class RestamperTests : IDisposable
{
    private static readonly StationId Station = new("XX", "TEST1");
    private static readonly SeismicTime July = SeismicTime.Parse("2027-07-01T00:00:00Z"), Noon = July.AddSeconds(-43_200);
    private static readonly Stretch Unset = new(Station, ClockState.Unset, 65_535), Locked = new(Station, ClockState.Locked, 1);
    private static readonly Stretch Unconfirmed = new(Station, ClockState.Unconfirmed, 0);
    private static readonly Stretch Holdover = new(Station, ClockState.Holdover, 7);

    private readonly ScratchFolder folder = new();
    private Store store;

    public RestamperTests() => store = new Store(folder.Root);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Recording_before_the_first_lock_gets_its_true_time_in_any_order_with_repeats_and_restarts(int seed)
    {
        // The first lock was two seconds late, and was put right ten seconds on.
        var late = Noon.AddSeconds(2);
        List<Action> frames =
        [
            .. Blocks(0, 10, default, Unset),
            () => store.Restamper.Add(new Pick(Station, Phase.P, new(4_000_000_000)), Unset),
            Told(new(Unset, new(10_000_000_000), 10, 0, late.UnixNanoseconds, IsLeap: false, IsProvisional: true)),
            .. Blocks(10, 20, late, Unconfirmed),
            Told(new(Unconfirmed, late.AddSeconds(20), 5, 0, -2_000_000_000, IsLeap: false, IsProvisional: false)),
            .. Blocks(20, 30, Noon, Locked),
        ];
        Action[] arrivals = seed == 0 ? [.. frames] : [.. frames, .. frames, Restart, Restart, Restart];
        if (seed > 0)
            new Random(seed).Shuffle(arrivals);
        Array.ForEach(arrivals, arrive => arrive());

        AssertStoredOnce(30, second => Noon.AddSeconds(second));
        Assert.Equal(Noon.AddSeconds(4), Assert.Single(store.Catalogue.Triggers(TimeWindow.Always)).Time);
        Assert.All([Unset, Unconfirmed], held => Assert.Empty(store.Catalogue.Ledger.Blocks(held, TimeWindow.Always)));
    }

    [Fact]
    public void Data_that_never_get_a_date_stay_out_of_the_archive_and_can_be_read()
    {
        string undated = folder.PathTo("undated");
        Blocks(0, 10, default, Unset).ForEach(arrive => arrive());
        Restart();
        Told(new(Unset with { Number = 3 }, new(10_000_000_000), 10, 0, Noon.UnixNanoseconds, false, false))();
        UndatedExport.Write(undated, store.Catalogue.Ledger);

        Assert.False(Directory.Exists(store.ArchivePath));
        Assert.Equal(Enumerable.Range(0, 1000).Select(n => (double)n), Pieces(undated).SelectMany(Counts));
    }

    [Theory]
    [InlineData(900, 0)]
    [InlineData(3000, 3000)]
    [InlineData(-40_000, -40_000)]
    public void A_drift_is_spread_over_the_holdover_unless_it_is_within_a_millisecond(int driftUs, int appliedUs)
    {
        Blocks(0, 200, Noon, Holdover).ForEach(arrive => arrive());
        Told(new(Holdover, Noon.AddSeconds(200), 200, driftUs, 0, false, false))();

        AssertStoredOnce(200, second => Noon.AddSeconds(second + appliedUs / 1e6 * second / 200), toleranceS: 0.6e-3);
        Assert.Empty(store.Catalogue.Ledger.Blocks(Holdover, TimeWindow.Always));
    }

    [Fact]
    public void A_step_back_at_relock_moves_only_the_samples_before_it_though_later_ones_share_their_times()
    {
        Blocks(0, 20, Noon.AddSeconds(2), Holdover).Concat(Blocks(20, 30, Noon, Locked)).ToList().ForEach(arrive => arrive());
        Told(new(Holdover, Noon.AddSeconds(22), 20, 0, -2_000_000_000, false, false))();

        AssertStoredOnce(30, second => Noon.AddSeconds(second));
    }

    [Fact]
    public void A_leap_second_while_the_receiver_sleeps_leaves_no_stretch_a_second_wrong()
    {
        var start = July.AddSeconds(-10.5);
        Blocks(0, 30, start, Holdover).ForEach(arrive => arrive());
        Told(new(Holdover, start.AddSeconds(30), 30, 0, -1_000_000_000, IsLeap: true, IsProvisional: false))();

        AssertStoredOnce(30, second => start.AddSeconds(second < 10.5 ? second : second - 1));
    }

    [Fact]
    public void A_crash_between_withdrawing_and_storing_again_loses_nothing()
    {
        Blocks(0, 20, Noon.AddSeconds(2), Holdover).ForEach(arrive => arrive());
        store.FailsToAdd = true;
        var correct = Told(new(Holdover, Noon.AddSeconds(22), 20, 0, -2_000_000_000, false, false));
        Assert.Throws<IOException>(correct);
        Assert.Empty(store.Archive.Read(Station, TimeWindow.Around(Noon, 60, 60)));
        Restart();
        correct();

        AssertStoredOnce(20, second => Noon.AddSeconds(second));
    }

    [Fact]
    public void An_older_stretch_with_the_same_number_is_left_alone()
    {
        Blocks(0, 5, Noon, Holdover).ForEach(arrive => arrive());
        Told(new(Holdover, Noon.AddSeconds(9000), 3300, 0, -2_000_000_000, false, false))();

        AssertStoredOnce(5, second => Noon.AddSeconds(second));
    }

    [Fact]
    public void A_tiny_drift_in_every_block_neither_adds_up_nor_fragments_the_archive()
    {
        const int Seconds = 3000;
        SeismicTime TimeOf(double second) => Noon.AddSeconds(second * (1 + 2e-6));
        for (int second = 0; second < Seconds; second++)
            store.Restamper.Add(Block(second, TimeOf(second)), Locked);

        AssertStoredOnce(Seconds, TimeOf, toleranceS: 20e-6);
        Assert.Equal(Math.Ceiling(Seconds * 100 / 721.0), Pieces(store.ArchivePath).Count);
        foreach (var joined in store.Archive.Read(Station, TimeWindow.Around(Noon, 1, 2 * Seconds)))
            Assert.InRange(joined.End - TimeOf((joined.Samples.Span[^1] + 1) / 100), -0.0051, 0.0051);
    }

    public void Dispose()
    {
        store.Dispose();
        folder.Dispose();
    }

    /// <summary>Each sample's value is its number.</summary>
    private static Trace Block(int second, SeismicTime start) =>
        new(new ChannelId(Station, "", "HHZ"), start, 100, Enumerable.Range(100 * second, 100).Select(n => (double)n).ToArray());

    private static double[] Counts(Trace trace) => trace.Samples.ToArray();

    private static List<Trace> Pieces(string root) =>
    [
        .. Directory.GetFiles(root, "*", SearchOption.AllDirectories).SelectMany(path =>
        {
            using var file = new FileBytes(path);
            return Formats.MiniSeed.RecordIndex.Scan(file, Assert.Fail).Extents;
        }).SelectMany(extent => extent.Read(TimeWindow.Always)),
    ];

    private List<Action> Blocks(int fromS, int toS, SeismicTime zero, Stretch stretch) =>
    [
        .. Enumerable.Range(fromS, toS - fromS)
            .Select(second => (Action)(() => store.Restamper.Add(Block(second, zero.AddSeconds(second)), stretch))),
    ];

    private Action Told(Correction correction) => () => store.Catalogue.InTransaction(() => store.Restamper.Add(correction));

    private void Restart()
    {
        store.Dispose();
        store = new Store(folder.Root);
    }

    private void AssertStoredOnce(int seconds, Func<double, SeismicTime> timeOf, double toleranceS = 1e-6)
    {
        store.Archive.Flush();
        var pieces = Pieces(store.ArchivePath);
        Assert.Equal(Enumerable.Range(0, 100 * seconds).Select(n => (double)n), pieces.SelectMany(Counts).Order());
        foreach (var piece in pieces)
        {
            foreach (int n in new[] { 0, piece.Length - 1 })
                Assert.Equal(0, piece.TimeOf(n) - timeOf(piece.Samples.Span[n] / 100), toleranceS);
        }
    }

    private sealed class Store : IDatedStore, IDisposable
    {
        public Store(string folder)
        {
            Catalogue = Catalogue.Open(Path.Combine(folder, "catalogue.sqlite"));
            Archive = new SdsArchive(ArchivePath = Path.Combine(folder, "archive"));
            Restamper = new Restamper(Catalogue.Ledger, this);
        }

        public Catalogue Catalogue { get; }

        public SdsArchive Archive { get; }

        public string ArchivePath { get; }

        public Restamper Restamper { get; }

        public bool FailsToAdd { get; set; }

        public void Add(Trace block) => Archive.Append(FailsToAdd ? throw new IOException() : block);

        public void Add(Pick pick) => Catalogue.AddTrigger(pick);

        public void Withdraw(IReadOnlyList<Trace> blocks) => Archive.Remove(blocks);

        public void Withdraw(Pick pick) => Catalogue.RemoveTrigger(pick);

        public void Flush(StationId station) => Archive.Flush(station);

        public void Dispose()
        {
            Archive.Dispose();
            Catalogue.Dispose();
        }
    }
}
