using System.Runtime.CompilerServices;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;

namespace Edge.Seismology.Relocation.Inversion;

/// <summary>Weighs each link by its quality, its pair's separation and its residual.</summary>
/// <param name="isAdaptive">See <see cref="RelocationSettings.IsAdaptive"/>.</param>
internal sealed class Weigher(Equations equations, bool isAdaptive)
{
    private const double LeastWeight = 1e-5;

    /// <summary>Exact data would otherwise have a cut of nothing.</summary>
    private const double LeastSigmaS = 2e-4;

    /// <summary>So many residuals give their scatter to a per cent.</summary>
    private const int SampleSize = 40_000;

    private readonly bool[] isRejected = new bool[equations.Rows.Length];
    private readonly Tally[] totals = new Tally[2];

    /// <summary>How many rows have a weight.</summary>
    public int RowCount { get; private set; }

    /// <summary>An adaptive run leaves outliers a little weight, by which they can come back, but does not count them.</summary>
    public bool IsKept(int row) => !isRejected[row] && equations.Rows[row].Weight > 0;

    /// <exception cref="NothingToRelocateException">No row is left with a weight.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Weigh(IterationSet set, Hypocentre[] sources)
    {
        double[,] sigmasS = SigmasS();
        var furthest = Filter.Weights;
        RowCount = 0;
        Array.Clear(totals);
        foreach (var (pair, first, second, start) in equations.Blocks)
        {
            var weighting = set.Of(pair.Kind);
            double nearness =
                Nearness(pair.Kind, Hypocentre.SeparationKm(sources[first], sources[second]) / weighting.SeparationCutKm);
            for (int i = 0, row = start; i < pair.Links.Length; i++, row++)
            {
                var phase = pair.Links[i].At.Phase;
                double sigmaS = sigmasS[(int)pair.Kind, (int)phase], weight = weighting.Of(phase) * pair.Links[i].Weight;
                if (weight <= 0 || (isRejected[row] && !isAdaptive))
                {
                    equations.Rows[row].Weight = 0;
                    continue;
                }

                if (furthest != Filter.ResidualCut)
                    furthest = nearness > 0 ? Filter.ResidualCut : Filter.SeparationCut;
                double misfit =
                    weighting.ResidualCut is { } cut ? Math.Abs(equations.ResidualsS[row]) / (cut < 1 ? cut : cut * sigmaS) : 0;
                weight *= nearness * (isAdaptive ? LeastSigmaS / sigmaS * Trust(misfit) : Tricube(misfit));
                isRejected[row] = isAdaptive ? misfit > 1 : weight < LeastWeight;
                equations.Rows[row].Weight = isRejected[row] && !isAdaptive ? 0 : (float)weight;
                RowCount += equations.Rows[row].Weight > 0 ? 1 : 0;
            }

            totals[(int)pair.Kind] += Count(new RowBlock(pair, first, second, start));
        }

        if (RowCount == 0)
            throw new NothingToRelocateException(furthest);
    }

    /// <summary>Of the rows that were kept, when they were last weighed.</summary>
    public Tally Total(LinkKind kind) => totals[(int)kind];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tally Count(RowBlock block)
    {
        Tally tally = default;
        for (int i = 0, row = block.Start; i < block.Pair.Links.Length; i++, row++)
        {
            if (IsKept(row))
                tally += Tally.Of(block.Pair.Links[i].At.Phase, equations.ResidualsS[row], equations.Rows[row].Weight);
        }

        return tally;
    }

    private static double Tricube(double x) => x < 1 && 1 - x * x * x is var rest ? rest * rest * rest : 0;

    /// <summary>Level over the usual residuals, a ninth at the cut, and never quite nothing.</summary>
    private static double Trust(double x) => 1 / (1 + 8 * x * x * x * x);

    /// <summary>
    /// In hypoDD correlation times keep their weight almost to the cut, and then lose it quickly. An adaptive run takes the
    /// model's error to grow in step with the separation.
    /// </summary>
    private double Nearness(LinkKind kind, double? shareOfCut) => shareOfCut switch
    {
        null => 1,
        { } x when isAdaptive => 1 / Math.Sqrt(1 + 9 * x * x),
        < 1 and var x => kind == LinkKind.Correlation ? Math.Pow(1 - x * x * x * x * x, 5) : Tricube(x),
        _ => 0,
    };

    /// <summary>The residuals' scatter by kind and phase. hypoDD takes both phases together.</summary>
    private double[,] SigmasS()
    {
        const int FewestAlone = 30;
        List<float>[,] samples = { { [], [] }, { [], [] } };
        int stride = 1 + equations.Rows.Length / SampleSize, turn = 0;
        foreach (var (pair, _, _, start) in equations.Blocks)
        {
            // Each pair is entered one link further on, so that no station is favoured.
            for (int i = turn++ % stride; i < pair.Links.Length; i += stride)
            {
                if (isAdaptive || !isRejected[start + i])
                    samples[(int)pair.Kind, (int)pair.Links[i].At.Phase].Add(equations.ResidualsS[start + i]);
            }
        }

        // Residuals understate the errors where an event has few rays, and a weight that rewarded that would feed on itself.
        double unfitted = isAdaptive ? Math.Max(0.3, 1 - (double)equations.Unknowns / equations.Rays.Count) : 1;
        double[,] sigmasS = new double[2, 2];
        for (int kind = 0; kind < 2; kind++)
        {
            double togetherS = Robust.Sigma([.. samples[kind, (int)Phase.P], .. samples[kind, (int)Phase.S]]);
            for (int phase = 0; phase < 2; phase++)
            {
                double sigmaS = isAdaptive && samples[kind, phase].Count >= FewestAlone
                    ? Math.Clamp(Robust.Sigma(samples[kind, phase]), togetherS / 1.15, togetherS * (1 + unfitted * unfitted))
                    : togetherS;
                sigmasS[kind, phase] = Math.Max(LeastSigmaS, sigmaS / unfitted);
            }
        }

        return sigmasS;
    }
}
