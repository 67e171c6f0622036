using Edge.Formats.Waveforms;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using static Edge.Tests.Support.Recordings;
using Process = System.Diagnostics.Process;

namespace Edge.Gateway.Tests.Storage.Archive;

public sealed class SdsArchiveTests : IDisposable
{
    private const string DayFile = "2008/XX/STA/HHZ.D/XX.STA..HHZ.D.2008.325";
    private const double MidnightS = 12 * 3600;

    private static readonly StationId Station = new("XX", "STA");
    private static readonly double[] Samples = Noise(6000);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Blocks_are_packed_into_full_records_and_can_be_read_before_they_are_written()
    {
        using var archive = new SdsArchive(folder.Root);
        foreach (var block in Blocks(0..60))
            archive.Append(block);

        Assert.Equal([Samples], Read(archive));
        archive.Flush();
        Assert.Equal(File.ReadAllBytes(folder.Write("at-once", At(0, Samples))), File.ReadAllBytes(folder.PathTo(DayFile)));
        Assert.Equal([Samples], Read(archive));
    }

    [Fact]
    public void Blocks_out_of_order_or_twice_are_stored_once_even_across_a_restart()
    {
        Trace[] blocks = [.. Blocks(0..60), .. Blocks(0..60), At(10.5, Samples[1050..1350])];
        new Random(3).Shuffle(blocks);

        Store(blocks[..50]);
        Store(blocks[50..]);

        Assert.Equal(Samples, Assert.Single(WaveformFile.Read(folder.PathTo(DayFile), Assert.Fail)).Samples.ToArray());
    }

    [Fact]
    public void A_backlog_between_live_blocks_still_fills_its_records()
    {
        Store(Blocks(30..60).Zip(Blocks(0..30)).SelectMany(pair => new[] { pair.First, pair.Second }));

        long packed = new FileInfo(folder.Write("at-once", At(0, Samples))).Length;
        Assert.InRange(new FileInfo(folder.PathTo(DayFile)).Length, packed, packed + 512);
    }

    [Fact]
    public void Other_samples_for_a_time_already_stored_are_kept_too()
    {
        Store([At(0, [1, 2, 3]), At(0, [4, 5, 6]), At(0, [4, 5, 6])]);

        Assert.Equal(2 * 512, new FileInfo(folder.PathTo(DayFile)).Length);
        Assert.Equal([[1, 2, 3]], Read(new SdsArchive(folder.Root)));
    }

    [Fact]
    public void A_short_read_finds_waiting_records_and_a_channel_that_began_after_the_last_read()
    {
        var window = TimeWindow.Around(Noon, 0, 60);
        using var archive = new SdsArchive(folder.Root);
        Assert.Empty(archive.Read(Station, window));

        foreach (var block in Blocks(0..60))
            archive.Append(block);

        Assert.Equal(Samples, Assert.Single(archive.Read(Station, window)).Samples.ToArray());
    }

    [Fact]
    public void A_gap_stays_a_gap()
    {
        Store([.. Blocks(0..10), .. Blocks(11..20)]);

        Assert.Equal([Samples[..1000], Samples[1100..2000]], Read(new SdsArchive(folder.Root)));
    }

    [Fact]
    public void A_block_across_new_year_is_filed_in_both_years()
    {
        Store([At(MidnightS + 41 * 86_400 - 0.02, [1, 2, 3])]);

        Assert.True(File.Exists(folder.PathTo("2008/XX/STA/HHZ.D/XX.STA..HHZ.D.2008.366")));
        Assert.True(File.Exists(folder.PathTo("2009/XX/STA/HHZ.D/XX.STA..HHZ.D.2009.001")));
        Assert.Equal([[1, 2, 3]], Read(new SdsArchive(folder.Root)));
    }

    [Fact]
    public void A_query_for_the_new_day_finds_a_record_that_crosses_midnight()
    {
        folder.Write(DayFile, At(MidnightS - 0.02, [1, 2, 3, 4]));

        var traces = new SdsArchive(folder.Root).Read(Station, TimeWindow.Around(Noon, -MidnightS, MidnightS + 10));

        Assert.Equal([3, 4], Assert.Single(traces).Samples.ToArray());
    }

    [Fact]
    public void A_record_torn_by_a_crash_does_not_spoil_later_appends()
    {
        Store(Blocks(0..30));
        File.WriteAllBytes(folder.PathTo(DayFile), File.ReadAllBytes(folder.PathTo(DayFile))[..^333]);

        Store(Blocks(20..60));

        Assert.Equal(Samples, Assert.Single(WaveformFile.Read(folder.PathTo(DayFile), Assert.Fail)).Samples.ToArray());
    }

    [Fact]
    public void Files_may_be_removed_while_the_archive_is_open()
    {
        using var archive = new SdsArchive(folder.Root);
        archive.Append(At(0, Samples));
        archive.Flush();
        Directory.Delete(folder.PathTo("2008"), recursive: true);

        archive.Append(At(50, Samples[5000..]));

        Assert.Equal([Samples[5000..]], Read(archive));
    }

    [Fact]
    public void A_block_dated_beyond_what_a_record_holds_is_reported_and_not_stored()
    {
        List<string> warnings = [];
        using var archive = new SdsArchive(folder.Root, warnings.Add);

        archive.Append(At(4e9, Samples));

        Assert.Contains("dated 2135", Assert.Single(warnings));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("", "STA", "", "HHZ")]
    [InlineData("..", "..", "/", "../")]
    [InlineData("_", "/tmp/x", "*", "")]
    [InlineData("", "", "", "")]
    public void Any_codes_give_a_path_inside_the_root_and_come_back_unchanged(
        string network, string station, string location, string code)
    {
        var channel = new ChannelId(new StationId(network, station), location, code);
        string root = folder.PathTo("a/b/c");
        using (var archive = new SdsArchive(root))
            archive.Append(new Trace(channel, Noon, 100, Samples));

        string file = Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));
        Assert.Equal(5, Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar).Count(part => part != ".."));
        Assert.Equal(channel, Assert.Single(new SdsArchive(root).Read(channel.Station, TimeWindow.Always)).Channel);
        Assert.Single(new SdsLayout(root).Find(channel.Station.Equals, DateOnly.MinValue, DateOnly.MaxValue));
        Assert.Equal([channel], WaveformLibrary.Open([root], Assert.Fail).Channels);
    }

    [TheoryNeeding("mseed2sac")]
    [InlineData(100)]
    [InlineData(49.9986)]
    public void An_independent_reader_gets_the_same_samples(double rateHz)
    {
        double[] samples = [.. Samples, 1 << 30, -(1 << 30), .. Samples];
        Store(samples.Chunk(100).Select((block, i) => At(0.123456 + i * 100 / rateHz, block, rateHz: rateHz)));

        using var reader = Process.Start(new System.Diagnostics.ProcessStartInfo("mseed2sac", ["-f", "3", DayFile])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardError = true,
        });
        Assert.StartsWith($"Wrote {samples.Length} samples", reader.StandardError.ReadToEnd());
        reader.WaitForExit();

        string sac = Assert.Single(Directory.GetFiles(folder.Root, "XX.STA..HHZ.*.SAC"));
        var trace = Assert.Single(WaveformFile.Read(sac, Assert.Fail));
        Assert.Equal(samples, trace.Samples.ToArray());
        Assert.Equal(0.123456, trace.Start - Noon, tolerance: 1e-6);
        Assert.Equal(rateHz, trace.RateHz, tolerance: 1e-5);
    }

    private static IEnumerable<Trace> Blocks(Range seconds) =>
        Samples.Chunk(100).Select((block, second) => At(second, block)).Take(seconds);

    private static IEnumerable<double[]> Read(SdsArchive archive) =>
        archive.Read(Station, TimeWindow.Always).Select(trace => trace.Samples.ToArray());

    private void Store(IEnumerable<Trace> blocks)
    {
        using var archive = new SdsArchive(folder.Root);
        foreach (var block in blocks)
            archive.Append(block);
    }
}
