using Edge.Seismology.Geometry;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;

namespace Edge.Seismology.Statistics;

/// <param name="Count">The events that it rests on, in its cell and as few rings around as will do.</param>
internal sealed record ScalingNode(GeoPoint Centre, ScalingLaw Law, int Count);

/// <summary>The unified scaling law of a whole catalogue, and at each cell of a grid that has events enough.</summary>
/// <param name="Sigma">Of A, B and C, by leaving out parts of the region in turn; null if it has too few parts.</param>
internal sealed record ScalingMap(
    ScalingLaw Overall,
    (double A, double B, double C)? Sigma,
    IReadOnlyList<ScalingRate> Rates,
    int Count,
    double GridDeg,
    IReadOnlyList<ScalingNode> Nodes)
{
    private const int LeastCount = 100, LeastAtNode = 30, LeastAtThreshold = 10, LeastPairs = 10;
    private const int LeastReach = 2, MostReach = 5;
    private const int MostParts = 20, LeastParts = 5;
    private const double CellsAcross = 64, FinestGridDeg = 1.0 / 16384, MagnitudeStep = 0.3;

    /// <param name="m0">Null for Mc.</param>
    /// <param name="gridDeg">Null for the power of two that puts 32 to 64 cells across the region.</param>
    public static ScalingMap Of(
        IReadOnlyList<StudiedEvent> events, GutenbergRichter law, double? m0, double? gridDeg, CancellationToken stop)
    {
        var used = events.Where(e => e.Has(Facts.Time | Facts.Epicentre | Facts.Magnitude) && law.IsComplete(e.Magnitude!.Value))
            .ToList();
        TooFewDataException.ThrowIfUnder(LeastCount, used.Count, "the scaling law, from Mc up,", "located and timed events");
        double years = (used.Max(e => e.Time!.Value) - used.Min(e => e.Time!.Value)) / SeismicTime.YearS;
        if (years == 0)
            throw new TooFewDataException("the scaling law needs a span of time, and these events all have one time");

        var middle = LocalFrame.Amid(used.Select(e => e.Epicentre!.Value)).ToGeographic(default);
        double Latitude(StudiedEvent e) => e.Epicentre!.Value.LatitudeDeg;
        double Longitude(StudiedEvent e) =>
            middle.LongitudeDeg + Bearing.Turn(middle.LongitudeDeg, e.Epicentre!.Value.LongitudeDeg);
        double widthDeg = Math.Max(Spread.Width(used.Select(Latitude)), Spread.Width(used.Select(Longitude)));
        double cellDeg = gridDeg ?? Spread.PowerOfTwo(Math.Max(FinestGridDeg, widthDeg / CellsAcross));

        double step = law.BinWidth * Math.Max(1, Math.Round(MagnitudeStep / law.BinWidth));
        int ThresholdOf(StudiedEvent e) => Math.Max(0, (int)((e.Magnitude!.Value - law.Mc + law.BinWidth / 2) / step));
        int thresholds = used.Max(ThresholdOf) + 1;
        Dictionary<GridCell, int[]> grid = [];
        foreach (var e in used)
        {
            var cell = new GridCell((int)Math.Floor(Latitude(e) / cellDeg), (int)Math.Floor(Longitude(e) / cellDeg));
            int[] tally = grid.GetValueOrDefault(cell) ?? (grid[cell] = new int[thresholds]);
            for (int threshold = ThresholdOf(e); threshold >= 0; threshold--)
                tally[threshold]++;
        }

        var cells = grid.Keys.Order(Comparer<GridCell>.Create((a, b) => (a.Row, a.Column).CompareTo((b.Row, b.Column))))
            .ToDictionary(cell => cell, cell =>
            {
                stop.ThrowIfCancellationRequested();
                return NestedCounts.Of(cell, grid);
            });
        var survey = new Survey(cells, thresholds, law.Mc, step, cellDeg, years, m0 ?? law.Mc);
        var rates = survey.Rates(survey.Sum(cells.Keys), middle.LatitudeDeg);
        var overall = ScalingLaw.Fit(rates, survey.M0) ?? throw new TooFewDataException(
            $"the scaling law needs more events close together than these, on a grid of {cellDeg:0.#####}°");
        return new ScalingMap(overall, survey.Jackknife(middle.LatitudeDeg), rates, used.Count, cellDeg, [.. survey.Nodes(stop)]);
    }

    private sealed record Survey(
        Dictionary<GridCell, NestedCounts> Cells, int Thresholds, double Mc, double Step, double CellDeg, double Years, double M0)
    {
        public NestedCounts Sum(IEnumerable<GridCell> area) =>
            NestedCounts.Sum(area.Select(Cells.GetValueOrDefault).OfType<NestedCounts>(), Thresholds);

        /// <summary>A cell narrows towards the pole, so its side is taken as that of a square of its area.</summary>
        public List<ScalingRate> Rates(NestedCounts counts, double latitudeDeg) =>
        [
            .. from threshold in Enumerable.Range(0, Thresholds)
               let events = counts.Events[threshold]
               where events >= LeastAtThreshold
               from level in Enumerable.Range(0, NestedCounts.Levels)
               let pairs = counts.Pairs[threshold, level]
               where pairs >= LeastPairs
               let sideDeg = (1 << level) * CellDeg * Math.Sqrt(Math.Max(1e-6, double.CosPi(latitudeDeg / 180)))
               select new ScalingRate(Mc + threshold * Step, sideDeg, pairs / events / Years, 1 / (1 / events + 2 / pairs)),
        ];

        public IEnumerable<ScalingNode> Nodes(CancellationToken stop)
        {
            foreach (var cell in Cells.Keys)
            {
                stop.ThrowIfCancellationRequested();
                var centre = new GeoPoint((cell.Row + 0.5) * CellDeg, Bearing.Turn(0, (cell.Column + 0.5) * CellDeg));
                var counts = Enumerable.Range(LeastReach, MostReach - LeastReach + 1).Select(reach => Sum(cell.Around(reach)))
                    .FirstOrDefault(sum => sum.Events[0] >= LeastAtNode);
                if (counts is not null && ScalingLaw.Fit(Rates(counts, centre.LatitudeDeg), M0) is { } law)
                    yield return new ScalingNode(centre, law, (int)counts.Events[0]);
            }
        }

        /// <summary>The parts are made of the largest squares, since counts within one are far from independent.</summary>
        public (double A, double B, double C)? Jackknife(double latitudeDeg)
        {
            const int Shift = NestedCounts.Levels - 1;
            var parts = Cells.Keys.GroupBy(cell => (cell.Row >> Shift, cell.Column >> Shift)).Index()
                .GroupBy(square => square.Index % MostParts, square => square.Item)
                .Select(squares => Sum(squares.SelectMany(square => square))).ToList();
            var laws = parts.Select(left => NestedCounts.Sum(parts.Where(part => part != left), Thresholds))
                .Select(rest => ScalingLaw.Fit(Rates(rest, latitudeDeg), M0)).OfType<ScalingLaw>().ToList();
            double Sigma(Func<ScalingLaw, double> term) =>
                laws.Select(term).PopulationStandardDeviation() * Math.Sqrt(laws.Count - 1);
            return laws.Count < LeastParts ? null : (Sigma(law => law.A), Sigma(law => law.B), Sigma(law => law.C));
        }
    }
}
