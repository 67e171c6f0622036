using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using static Edge.Tests.Support.Recordings;

namespace Edge.Formats.Tests.MiniSeed;

public sealed class DamagedFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<string> warnings = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_blank_block_in_mid_file_is_reported_by_its_offsets()
    {
        Assert.Equal([1, 2], FirstSamples([.. Record(1), .. new byte[700], .. Record(2)]));
        Assert.Contains("damaged: skipped bytes 512 to 1211", Assert.Single(warnings));
    }

    [Fact]
    public void A_cut_last_record_is_reported()
    {
        Assert.Equal([1], FirstSamples([.. Record(1), .. Record(2)[..300]]));
        Assert.Contains("512 to 811: the record is cut short", Assert.Single(warnings));
    }

    [Fact]
    public void A_torn_record_does_not_swallow_the_one_written_after_it() =>
        Assert.Equal([2, 3], FirstSamples([.. Record(0.5)[..101], .. Record(2), .. Record(3)]));

    [Theory]
    [InlineData("XX.STA..HHZ")]
    [InlineData("XX.VERSION3..HHZ")]
    public void A_record_with_a_flipped_bit_is_left_out(string id)
    {
        byte[] damaged = Record(2, id);
        damaged[83] ^= 1;

        Assert.Equal([1, 3], FirstSamples([.. Record(1, id), .. damaged, .. Record(3, id)]));
        Assert.Single(warnings);
    }

    [Fact]
    public void A_writer_may_leave_out_the_last_sample_of_a_Steim_record()
    {
        byte[] record = Record(1);
        record.AsSpan(64 + 8, 4).Clear();

        Assert.Equal([1], FirstSamples(record));
    }

    [Theory]
    [InlineData(59, 10_000, "2008-11-20T12:01:00.000000Z")]
    [InlineData(60, 5_000, "2008-11-20T12:01:00.500000Z")]
    public void A_whole_second_of_ticks_or_a_leap_second_is_carried(byte second, int ticks, string expected)
    {
        byte[] record = Record(0);
        (record[26], record[28], record[29]) = (second, (byte)(ticks >> 8), (byte)ticks);

        Assert.Equal(expected, Assert.Single(WaveformFile.Read(Save(record), Assert.Fail)).Start.ToString());
    }

    [Theory]
    [InlineData(true, new byte[] { 0xFF, 0xFF, 0xFE, 0x01, 0x02, 0x03 })]
    [InlineData(false, new byte[] { 0xFE, 0xFF, 0xFF, 0x03, 0x02, 0x01 })]
    public void Three_byte_integers_keep_their_sign(bool bigEndian, byte[] payload)
    {
        double[] samples = new double[2];
        SampleDecoder.Decode(payload, SampleEncoding.Int24, bigEndian, samples);
        Assert.Equal([-2, 0x010203], samples);
    }

    [Fact]
    public void No_damage_to_one_record_loses_its_neighbours()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 500; trial++)
        {
            byte[] damaged = Record(2, trial % 2 == 0 ? "XX.BAD..HHZ" : "XX.BADVERSION3..HHZ");
            for (int hit = 0; hit < 3; hit++)
                damaged[random.Next(96)] = (byte)random.Next(256);

            var traces = WaveformFile.Read(Save([.. Record(1), .. damaged, .. Record(3)]), warnings.Add);

            Assert.Equal(2, traces.Count(trace => trace.Channel.Station.Code == "STA"));
        }
    }

    /// <summary>One record that begins with a value, ten times that many seconds after noon.</summary>
    private static byte[] Record(double first, string id = "XX.STA..HHZ")
    {
        using var stream = new MemoryStream();
        MiniSeedWriter.Write(stream, At(10 * first, [first, .. Noise(49)], id));
        return stream.ToArray();
    }

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(folder.PathTo("damaged"), bytes);
        return folder.PathTo("damaged");
    }

    private double[] FirstSamples(byte[] bytes) =>
        [.. WaveformFile.Read(Save(bytes), warnings.Add).Select(trace => trace.Samples.Span[0])];
}
