using System.Runtime.InteropServices;
using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;

namespace Edge.Benchmarks.Peers;

/// <summary>
/// Both sides parse the header and decode the samples of each record in memory, into room that they reuse. Ours also turns the
/// samples into doubles. They take turns, so that other work on the machine slows both alike.
/// </summary>
internal sealed class LibMseed : IComparison
{
    private const int SamplesPerTurn = 40_000_000, Turns = 8, WarmUpTurns = 4;

    private static readonly string[] Sets =
    [
        "nz-alpine-fault-2013", "corinth-2010", "corinth-2019", "rutford-icequakes-2009", "california-repeaters",
        "formats/real-event-antilles",
    ];

    public string Name => "libmseed";

    public string Description =>
        "Decodes recorded Steim-2 records of 512 and 4096 bytes. PEER is the shared library, of version 3.4 or 2.19.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        var peer = new Library(bench.Peer);
        var small = Compare(peer, Records(bench.DataFolder, 512), 512);
        var large = Compare(peer, Records(bench.DataFolder, 4096), 4096);
        return (Of(small.OursS, large.OursS), Of(small.TheirsS, large.TheirsS));

        static Cost Of(double smallS, double largeS) => new(
            (smallS + largeS) / 2 * 1e9,
            $"10^9 samples; each took {smallS * 1e9:F2} ns in 512-byte records, {largeS * 1e9:F2} ns in 4096-byte ones");
    }

    /// <summary>All the sound records of one length, end to end, where the collector does not move them.</summary>
    private static byte[] Records(string folder, int length)
    {
        using var records = new MemoryStream();
        var paths = Sets.SelectMany(set => Directory.GetFiles(Path.Combine(folder, set), "*.mseed", SearchOption.AllDirectories));
        foreach (string path in paths.Order(StringComparer.Ordinal))
        {
            using var file = new FileBytes(path);
            foreach (var (offset, header) in RecordScanner.GoodRecords(file, _ => { }))
            {
                if (header is { Encoding: SampleEncoding.Steim2, HasSamples: true } && header.Length == length)
                    records.Write(file.At(offset, length));
            }
        }

        byte[] pinned = GC.AllocateArray<byte>((int)records.Length, pinned: true);
        records.ToArray().CopyTo(pinned, 0);
        return pinned.Length > 0 ? pinned : throw new IOException($"{folder} has no Steim-2 records of {length} bytes");
    }

    /// <summary>The CPU time for a sample.</summary>
    private static (double OursS, double TheirsS) Compare(Library peer, byte[] records, int length)
    {
        using var file = new FileBytes("records", records);
        double[] room = new double[2 * length];
        int Ours(int at)
        {
            var header = RecordHeader.Read(file, at)!.Value;
            header.Decode(file.At(at, header.Length), room);
            return header.SampleCount;
        }

        void Theirs(int at) => peer.Parse(Marshal.UnsafeAddrOfPinnedArrayElement(records, at), length);

        long samples = 0;
        for (int at = 0; at < records.Length; at += length)
        {
            int count = Ours(at);
            Theirs(at);
            if (!peer.Samples().Select(sample => (double)sample).SequenceEqual(room.Take(count)))
                throw new IOException($"the two disagree on record {at / length} of those of {length} bytes");
            samples += count;
        }

        long passes = SamplesPerTurn / samples + 1;
        double Turn(Action<int> decode)
        {
            var before = Environment.CpuUsage.TotalTime;
            for (int pass = 0; pass < passes; pass++)
            {
                for (int at = 0; at < records.Length; at += length)
                    decode(at);
            }

            return (Environment.CpuUsage.TotalTime - before).TotalSeconds / (passes * samples);
        }

        Console.Error.WriteLine($"{records.Length / length} records of {length} bytes gave both the same {samples} samples.");
        var turns = Enumerable.Range(0, WarmUpTurns + Turns).Select(_ => (Ours: Turn(at => Ours(at)), Theirs: Turn(Theirs)))
            .ToList()[WarmUpTurns..];
        return (turns.Average(turn => turn.Ours), turns.Average(turn => turn.Theirs));
    }

    /// <summary>The offsets are those of datasamples and numsamples in libmseed.h's record, on a 64-bit system.</summary>
    private sealed class Library
    {
        private const int UnpackData = 1, CountAt = 152;

        private readonly Parse3? parse3;
        private readonly Parse2? parse2;
        private nint record;

        public Library(string path)
        {
            if (!NativeLibrary.TryLoad(path, out nint library))
                throw new IOException($"{path} cannot be loaded");
            if (NativeLibrary.TryGetExport(library, "msr3_parse", out nint function))
                parse3 = Marshal.GetDelegateForFunctionPointer<Parse3>(function);
            else if (NativeLibrary.TryGetExport(library, "msr_parse", out function))
                parse2 = Marshal.GetDelegateForFunctionPointer<Parse2>(function);
            else
                throw new IOException($"{path} is not libmseed");
        }

        private delegate int Parse3(nint bytes, long length, ref nint record, int flags, sbyte verbose);

        private delegate int Parse2(nint bytes, int length, ref nint record, int recordLength, sbyte unpacks, sbyte verbose);

        public void Parse(nint bytes, int length)
        {
            int fault = parse3 is null
                ? parse2!(bytes, length, ref record, length, UnpackData, 0)
                : parse3(bytes, length, ref record, UnpackData, 0);
            if (fault != 0)
                throw new IOException("libmseed refused a record");
        }

        public int[] Samples()
        {
            int[] samples = new int[Marshal.ReadInt64(record, CountAt)];
            Marshal.Copy(Marshal.ReadIntPtr(record, parse3 is null ? 144 : 136), samples, 0, samples.Length);
            return samples;
        }
    }
}
