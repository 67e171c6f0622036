using System.Globalization;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;

namespace Edge.Benchmarks.Peers;

/// <summary>
/// Both sides time a loop inside their process, since one pair takes far less than starting. Each takes off the means,
/// normalises and finds the peak; ours also places it between samples. ObsPy is given the faster of its two methods.
/// </summary>
internal sealed class ObsPy : IComparison
{
    private const int Samples = 400, Lags = 50, First = 700, Pairs = 1_000_000;

    private const string Script = """
        import sys, time
        sys.path.insert(0, sys.argv[1])
        import numpy
        from obspy.signal.cross_correlation import correlate, xcorr_max

        a, b = numpy.loadtxt("a.txt"), numpy.loadtxt("b.txt")

        def cost(method, pairs=20000):
            start = time.process_time()
            for _ in range(pairs):
                lag, value = xcorr_max(correlate(b, a, int(sys.argv[2]), method=method), abs_max=False)
            return (time.process_time() - start) / pairs, lag, value, method

        print(*min(cost("auto"), cost("direct")))
        """;

    public string Name => "obspy";

    public string Description =>
        "Correlates a pair of 400 samples at ±50 lags. PEER is the folder that holds the obspy package, for the python3 on PATH.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        float[] a = Excerpt(bench, "a"), b = Excerpt(bench, "b");
        string[] words = Bench.Run("python3", ["-", bench.Peer, $"{Lags}"], Script).Output.Split();
        double[] theirs = Array.ConvertAll(words[..3], word => double.Parse(word, CultureInfo.InvariantCulture));

        // The first round lets the runtime compile the loop in full.
        Correlate(a, b);
        var (oursS, peak) = Correlate(a, b);
        return (new(oursS, $"a pair: {peak.Coefficient:F3} at lag {peak.LagSamples:F2}"),
            new(theirs[0], $"a pair: {theirs[2]:F3} at lag {theirs[1]:F0}, by its method '{words[3]}'"));
    }

    private static float[] Excerpt(Bench bench, string name)
    {
        var library = WaveformLibrary.Open([bench.Data($"unterhaching-2010/waveforms/doublet_{name}.mseed")], _ => { });
        double[] samples = library.Read(library.Channels[0], library.Window)[0].Samples.Slice(First, Samples).ToArray();
        File.WriteAllLines($"{name}.txt", samples.Select(sample => $"{sample}"));
        return Array.ConvertAll(samples, sample => (float)sample);
    }

    private static (double CpuS, CorrelationPeak Peak) Correlate(float[] a, float[] b)
    {
        CorrelationPeak peak = default;
        var before = Environment.CpuUsage.TotalTime;
        for (int pair = 0; pair < Pairs; pair++)
            peak = CrossCorrelation.Peak(a, b, Lags);
        return ((Environment.CpuUsage.TotalTime - before).TotalSeconds / Pairs, peak);
    }
}
