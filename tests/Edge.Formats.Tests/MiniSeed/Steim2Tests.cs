using CsCheck;
using Edge.Formats.MiniSeed;

namespace Edge.Formats.Tests.MiniSeed;

public class Steim2Tests
{
    // One word of each kind, packed from the tables of the SEED manual's appendix B.
    private const string EveryKindOfWord =
        "03F6A000" + "00000064" + "FFFF9B11" +
        "80178F21" + "5F0783E1" + "1F801FC1" + "7F8040C0" + "DFF80100" + "9FFFE000" + "7FFF79A0";

    private static readonly int[] EveryKindOfDifference =
    [
        0, 1, 7, -8, -1, 2, 1, 15, -16, 15, 0, -1, 1, 31, -32, 1, -1, 1,
        127, -128, 64, -64, 511, -512, 256, 16383, -8192, -34400,
    ];

    [Fact]
    public void Packs_each_kind_of_word_as_the_standard_lays_it_out()
    {
        int sample = 100;
        int[] samples = [.. EveryKindOfDifference.Select(difference => sample += difference)];

        byte[] block = Encode(samples);

        Assert.Equal(EveryKindOfWord.PadRight(2 * Steim2.FrameBytes, '0'), Convert.ToHexString(block));
        Assert.Equal(samples, Decode(block, samples.Length));
    }

    [Fact]
    public void Any_samples_survive_in_blocks_of_any_size() =>
        Gen.Select(Gen.Int[1, 4], Gen.Int[0, 31].SelectMany(n => Gen.Int[int.MinValue >> n, int.MaxValue >> n].Array[1, 400]))
            .Sample((frames, samples) =>
            {
                byte[] block = new byte[frames * Steim2.FrameBytes];
                var decoded = new List<int>();
                while (decoded.Count < samples.Length)
                {
                    int packed = Steim2Encoder.Encode(samples.AsSpan(decoded.Count), decoded.LastOrDefault(), block);
                    decoded.AddRange(Decode(block, packed));
                }

                Assert.Equal(samples, decoded);
            }, seed: "0N0XIzNsQ0O2", iter: 500, threads: 1);

    [Fact]
    public void The_first_difference_refers_to_the_previous_block()
    {
        byte[] block = new byte[Steim2.FrameBytes];
        Steim2Encoder.Encode([1005], previous: 1000, block);
        Assert.Equal("40000005", Convert.ToHexString(block[12..16]));
    }

    [Theory]
    [InlineData(0, (1 << 29) - 1, true)]
    [InlineData(0, -(1 << 29), true)]
    [InlineData(0, 1 << 29, false)]
    [InlineData(int.MinValue, int.MaxValue, false)]
    public void Tells_when_a_difference_does_not_fit(int first, int second, bool fits) =>
        Assert.Equal(fits ? 2 : 1, Steim2Encoder.Encode([first, second], first, new byte[Steim2.FrameBytes]));

    [Fact]
    public void One_frame_is_full_after_thirteen_words() =>
        Assert.Equal(13 * 7, Steim2Encoder.Encode(new int[1000], 0, new byte[Steim2.FrameBytes]));

    [Fact]
    public void Reads_little_endian_words_and_leaves_one_byte_differences_in_order()
    {
        byte[] block = Convert.FromHexString("00008001" + "0A000000" + "F8030000" + "0001029C" + "4F040040");
        int[] samples = new int[5 + Steim2Decoder.Slack];

        Assert.Equal(Steim2Verdict.Intact, Steim2Decoder.Decode(block, bigEndian: false, samples));
        Assert.Equal([10, 11, 13, -87, 1016], samples[..5]);
    }

    [Theory]
    [InlineData("02000000" + "00000001" + "00000001", "Truncated")]
    [InlineData("02000000" + "00000001" + "00000001" + "00000000", "UndefinedCode")]
    [InlineData("02000000" + "00000001" + "00000002" + "40000000", "LastSampleMismatch")]
    public void Names_the_damage(string hex, string verdict)
    {
        byte[] block = Convert.FromHexString(hex);

        Assert.Equal(verdict, Steim2Decoder.Decode(block, bigEndian: true, new int[1 + Steim2Decoder.Slack]).ToString());
    }

    [Fact]
    public void Random_bytes_are_refused_without_going_out_of_bounds()
    {
        const int Guard = 8;
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            byte[] block = new byte[random.Next(200)];
            random.NextBytes(block);
            int[] samples = new int[Steim2Decoder.Slack + random.Next(1, 300) + Guard];

            var verdict = Steim2Decoder.Decode(block, trial % 2 == 0, samples.AsSpan(..^Guard));

            Assert.NotEqual(Steim2Verdict.Intact, verdict);
            Assert.Equal(new int[Guard], samples[^Guard..]);
        }
    }

    private static byte[] Encode(int[] samples)
    {
        byte[] block = new byte[Steim2.FrameBytes];
        Assert.Equal(samples.Length, Steim2Encoder.Encode(samples, samples[0], block));
        return block;
    }

    private static int[] Decode(byte[] block, int count)
    {
        int[] room = new int[count + Steim2Decoder.Slack];
        Assert.Equal(Steim2Verdict.Intact, Steim2Decoder.Decode(block, bigEndian: true, room));
        return room[..count];
    }
}
