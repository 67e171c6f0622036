using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Templates;

/// <summary>
/// Searches continuous data for repeats of templates. It works in slices of ten minutes that are fixed on the clock, so memory
/// does not grow with the span, and the detections of spans that meet are exactly those of their union.
/// </summary>
/// <param name="waveforms">Read by several threads at once.</param>
/// <param name="hasData">Whether a window is worth reading; it lets a scan leap over years between recordings.</param>
internal sealed class TemplateScan(
    IReadOnlyList<Template> templates, IWaveformSource waveforms, ScanLimits limits, Func<TimeWindow, bool>? hasData = null)
{
    public const long SliceS = 600;

    private const long SliceNanoseconds = SliceS * SeismicTime.NanosecondsPerSecond;

    /// <summary>
    /// Trial times beyond each end of a slice, in which the filter settles and a peak on the edge is seen whole.
    /// </summary>
    private const double MarginS = 2;

    /// <summary>A peak whose first estimate reaches this share of the significance is worth measuring exactly.</summary>
    private const double Nearly = 0.9;

    /// <summary>Enough that the cores seldom wait for one another, and few enough that the matches do not pile up.</summary>
    private const int SlicesForEachCore = 32;

    private readonly double longestS = templates.Max(template => template.DurationS);
    private readonly double deadTimeS = templates.Max(template => template.DeadTimeS);

    /// <summary>All that the search of some slices, one at least, reads.</summary>
    public static TimeWindow WindowOf(IReadOnlyList<SeismicTime> slices, IEnumerable<Template> templates)
    {
        double settlingS = templates.SelectMany(template => template.Channels).Max(channel => channel.Band.SettlingS);
        double beyondS = MarginS + settlingS + templates.Max(template => template.DurationS);
        return new TimeWindow(slices[0].AddSeconds(-beyondS), slices[^1].AddSeconds(SliceS + beyondS));
    }

    /// <inheritdoc cref="Best"/>
    public List<Detection> In(TimeWindow span, CancellationToken stop = default) =>
        Best(Matches(SlicesOf(span), stop: stop), span);

    /// <summary>The starts of the slices that have data and bear on a span, in order.</summary>
    public SeismicTime[] SlicesOf(TimeWindow span)
    {
        // A better match just outside the span must still silence a poorer one inside it.
        double reachS = deadTimeS + MarginS + templates.Max(template => Math.Abs(template.Time - template.Reference.Time));
        long first = SliceOf(span.Start.AddSeconds(-reachS)), last = SliceOf(span.End.AddSeconds(reachS));
        return [.. Enumerable.Range(0, (int)(last - first + 1)).Select(i => new SeismicTime((first + i) * SliceNanoseconds))
            .Where(start => hasData?.Invoke(Searched(start)) != false)];
    }

    /// <summary>Every template's matches, slice after slice. Those of a slice depend on no other slice.</summary>
    public IEnumerable<Detection> Matches(
        IReadOnlyList<SeismicTime> slices, IProgress<double>? progress = null, CancellationToken stop = default)
    {
        int done = 0;
        foreach (var batch in slices.Chunk(SlicesForEachCore * Environment.ProcessorCount))
        {
            var found = new List<Detection>[batch.Length];
            Parallel.For(0, batch.Length, Cores.Until(stop), i =>
            {
                found[i] = Search(batch[i], stop);
                progress?.Report((double)Interlocked.Increment(ref done) / slices.Count);
            });
            foreach (var match in found.SelectMany(ofSlice => ofSlice.OrderBy(each => each.Start)))
                yield return match;
        }
    }

    /// <summary>
    /// Those whose time is in a span, in order of time. An earthquake is given to the template that matches it best.
    /// </summary>
    public List<Detection> Best(IEnumerable<Detection> matches, TimeWindow span) =>
    [
        .. from rivals in Bursts(matches)
           from each in rivals.Index()
           where span.Contains(each.Item.Time) && IsBest(rivals, each.Index)
           orderby each.Item.Time
           select each.Item,
    ];

    private static long SliceOf(SeismicTime time) => (long)Math.Floor((decimal)time.UnixNanoseconds / SliceNanoseconds);

    /// <summary>Parts the matches where none can silence the next, so that the losers need not be kept to the end.</summary>
    private IEnumerable<Detection[]> Bursts(IEnumerable<Detection> matches)
    {
        List<Detection> burst = [];
        foreach (var match in matches)
        {
            // With a margin, since two matches on the edge of a slice can be a sample out of order.
            if (burst is [.., var last] && match.Start - last.Start > deadTimeS + MarginS)
            {
                yield return Ordered();
                burst.Clear();
            }

            burst.Add(match);
        }

        yield return Ordered();

        Detection[] Ordered() => [.. burst.OrderBy(each => each.Start).ThenBy(each => each.Template.Id, StringComparer.Ordinal)];
    }

    /// <summary>
    /// No chain of rivals decides this, only the matches within a dead time, so any span gives the same answer.
    /// </summary>
    private bool IsBest(Detection[] matches, int index)
    {
        var own = matches[index];
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int i = index + step; i >= 0 && i < matches.Length && ApartS(matches[i]) < deadTimeS; i += step)
            {
                var rival = matches[i];
                bool isNear = ApartS(rival) < Math.Max(own.Template.DeadTimeS, rival.Template.DeadTimeS);
                if (isNear && (rival.Correlation, -i).CompareTo((own.Correlation, -index)) > 0)
                    return false;
            }
        }

        return true;

        double ApartS(Detection rival) => Math.Abs(rival.Start - own.Start);
    }

    private TimeWindow Searched(SeismicTime sliceStart) => TimeWindow.Around(sliceStart, MarginS, SliceS + MarginS + longestS);

    private List<Detection> Search(SeismicTime sliceStart, CancellationToken stop)
    {
        var record = new SearchedRecord(waveforms, Searched(sliceStart));
        List<Detection> found = [];
        foreach (var template in templates)
        {
            stop.ThrowIfCancellationRequested();
            if (template.Channels.Any(channel => record.StretchesOf(channel).Any()))
                found.AddRange(Search(template, record));
        }

        return found;
    }

    private IEnumerable<Detection> Search(Template template, SearchedRecord record)
    {
        var network = NetworkCorrelation.Of(template, record, SliceS + 2 * MarginS);
        double noiseScore = network.NoiseScore();
        int margin = (int)(MarginS * network.RateHz);
        double level = limits.CorrelationAt(template.StationCount) / 2;
        foreach (var (trial, peak) in network.Peaks(margin, network.Sums.Length - margin, level))
        {
            if (NetworkCorrelation.Score(peak.Coefficient, network.Channels[trial]) < Nearly * limits.Significance * noiseScore)
                continue;
            if (PeakCheck.Confirm(template, record, (trial + peak.LagSamples) / network.RateHz, noiseScore) is { } match
                && match.Correlation >= limits.CorrelationAt(match.Stations.Count) && match.Significance >= limits.Significance)
            {
                yield return match;
            }
        }
    }
}
