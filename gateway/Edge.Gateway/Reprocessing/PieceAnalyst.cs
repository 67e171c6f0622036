using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>
/// Takes a piece through the live path's <see cref="Analyst"/>, a minute at a time. A minute's findings depend on its triggers
/// and on the earthquakes just before it, and on nothing else. For one thread at a time.
/// </summary>
internal sealed class PieceAnalyst : IPastRecord
{
    private readonly Analyst analyst;
    private readonly IWaveformSource waveforms;

    // All that the analyst can see of the catalogue.
    private IReadOnlyList<Pick> triggers = [];
    private List<Origin> recent = [];

    public PieceAnalyst(Deployment deployment, IWaveformSource waveforms, Action<string> warn) =>
        (analyst, this.waveforms) = (new Analyst(deployment, this, waveforms, warn), waveforms);

    /// <inheritdoc cref="Analyst.SpanS"/>
    public double SpanS => analyst.SpanS;

    /// <param name="earlier">As far as they are known, so that a piece need not wait for the one before.</param>
    public Piece Draft(Piece bare, IEnumerable<Origin> earlier, CancellationToken stop) =>
        Analyse(bare with { Earlier = Before(bare.Window, earlier) }, (_, _) => null, stop);

    /// <summary>
    /// Makes a piece what it would have been with the earlier earthquakes known. Only those minutes are analysed again whose
    /// recent past is not as it was taken to be: mostly none, and in a swarm all up to the first that comes out the same.
    /// </summary>
    public Piece Mend(Piece draft, IEnumerable<Origin> earlier, CancellationToken stop)
    {
        return Analyse(draft with { Earlier = Before(draft.Window, earlier), Findings = [] }, StillGood, stop);

        IEnumerable<Finding>? StillGood(TimeWindow minute, List<Origin> known)
        {
            var assumed = draft with { Findings = [.. draft.Findings.TakeWhile(finding => finding.Minute.Start < minute.Start)] };
            return AreSame(Before(minute, assumed.Origins), known) ? draft.Findings.Where(each => each.Minute == minute) : null;
        }
    }

    IReadOnlyList<Pick> IPastRecord.Triggers(TimeWindow window) => [.. triggers.Where(pick => window.Contains(pick.Time))];

    List<Earthquake> IPastRecord.Located(TimeWindow window) =>
        [.. recent.Where(origin => window.Contains(origin.Time)).Select(origin => new Earthquake("", origin))];

    private static bool AreSame(List<Origin> these, List<Origin> those) => these.Count == those.Count && these.Zip(those)
        .All(pair => pair.First with { Arrivals = pair.Second.Arrivals } == pair.Second
            && pair.First.Arrivals.SequenceEqual(pair.Second.Arrivals));

    /// <param name="reuse">A minute's findings, given the earthquakes before it; null if they must be worked out.</param>
    private Piece Analyse(Piece piece, Func<TimeWindow, List<Origin>, IEnumerable<Finding>?> reuse, CancellationToken stop)
    {
        triggers = piece.Triggers;
        foreach (var minute in piece.Minutes)
        {
            stop.ThrowIfCancellationRequested();
            recent = Before(minute, piece.Origins);
            var found = reuse(minute, recent) ?? analyst.Analyse(minute)
                .Select(quake => new Finding(minute, quake, EventSignature.Cut(quake.Origin, waveforms).ToBytes()));
            piece = piece with { Findings = [.. piece.Findings, .. found] };
        }

        return piece;
    }

    /// <summary>Those whose waves reach into a window, in order of time.</summary>
    private List<Origin> Before(TimeWindow window, IEnumerable<Origin> origins) =>
        [.. origins.Where(origin => origin.Time >= window.Start.AddSeconds(-analyst.AftermathS)).OrderBy(origin => origin.Time)];
}
