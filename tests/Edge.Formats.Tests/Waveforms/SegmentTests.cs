using Edge.Formats.Conversion;
using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using static Edge.Tests.Support.Recordings;

namespace Edge.Formats.Tests.Waveforms;

public sealed class SegmentTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Jittered_and_overlapping_records_join_as_they_would_in_memory()
    {
        var random = new Random(1);
        Trace[] records =
        [
            .. Enumerable.Range(0, 900).Select(i => At(i % 600 + i / 600 * 450.5 + random.Next(-45, 46) / 1e4, Noise(100, i))),
        ];

        var read = WaveformFile.Read(folder.Write("data", records), _ => { });

        Assert.Equal(TraceMerger.Merge(records).Select(Summary), read.Select(Summary));
    }

    [Fact]
    public void A_second_file_fills_what_is_not_a_number_in_the_first()
    {
        double[] samples = Noise(300), holed = [.. samples];
        holed.AsSpan(100, 50).Fill(double.NaN);
        string[] paths = [folder.Write("holed", At(0, holed)), folder.Write("patch", At(0.9, samples[90..160]))];
        List<string> warnings = [];

        var segments = Segment.Join(paths.SelectMany(path => WaveformFile.Index(path, Assert.Fail)), "out", warnings.Add);

        Assert.Equal(samples, Assert.Single(segments).ToTrace(new()).Samples.ToArray());
        Assert.Contains("left out 70 samples", Assert.Single(warnings));
    }

    [Fact]
    public void A_long_recording_passes_through_SAC_and_back_into_the_same_records()
    {
        string first = folder.Write("first", At(0, Noise(300_001))), sac = folder.PathTo("x.sac"), last = folder.PathTo("x.ms");

        Converter.Write(Converter.Read([first], null, Assert.Fail), sac, null, Assert.Fail);
        Converter.Write(Converter.Read([sac], null, Assert.Fail), last, null, Assert.Fail);

        Assert.Equal(File.ReadAllBytes(first), File.ReadAllBytes(last));
    }

    [Fact]
    public void Describing_a_file_takes_far_less_memory_than_its_samples()
    {
        const int Samples = 4_000_000;
        string path = folder.Write("data", At(0, Noise(Samples)));

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(Samples, Assert.Single(WaveformFile.Segments(path, Assert.Fail)).Length);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Samples * sizeof(double) / 4);
    }

    [Fact]
    public void Reads_into_one_room_equal_reads_into_fresh_memory()
    {
        double[] samples = Noise(250_000);
        var library = WaveformLibrary.Open([folder.Write("data", At(0, samples))], Assert.Fail);
        var (room, random) = (new SampleRoom(), new Random(1));
        for (int trial = 0; trial < 40; trial++)
        {
            int first = random.Next(samples.Length), count = random.Next(1, samples.Length - first + 1);
            room.Clear();
            var window = TimeWindow.Around(Noon.AddSeconds(first / 100.0), 0, count / 100.0);

            var trace = Assert.Single(library.Read(library.Channels[0], window, room));

            Assert.Equal(window, trace.Window);
            Assert.True(trace.Samples.Span.SequenceEqual(samples.AsSpan(first, count)));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Writing_a_record_allocates_nothing(bool asVersion3)
    {
        var trace = At(0, Noise(1000));
        MiniSeedWriter.WriteRecord(Stream.Null, trace, 0, asVersion3);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int record = 0; record < 1000; record++)
            MiniSeedWriter.WriteRecord(Stream.Null, trace, 100, asVersion3);

        // The runtime's own work may add a few kilobytes to a thread's count.
        Assert.Equal(0, (GC.GetAllocatedBytesForCurrentThread() - before) / 16_000);
    }

    private static string Summary(Trace trace) => $"{trace.Start} {string.Join(' ', trace.Samples.ToArray())}";
}
