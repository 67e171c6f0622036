using Edge.Seismology.Events;
using Edge.Seismology.Relocation;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Delays;

/// <summary>
/// Differential times by waveform correlation. A pair's times depend on its two events alone, so the pairs may be measured in
/// any batches. The work goes station by station, so memory holds one station's excerpts at a time.
/// </summary>
/// <param name="waveforms">Read by one thread at a time.</param>
internal sealed class CorrelatedTimes(IWaveformSource waveforms, double leastCoefficient = CorrelatedTimes.UsualCoefficient)
{
    public const double UsualCoefficient = 0.7;

    private readonly Lock oneReader = new();

    /// <summary>Brings each pair's times together, and keeps their order within it.</summary>
    public static List<DifferentialTime> InOrderOf(
        IEnumerable<(string FirstId, string SecondId)> pairs, IEnumerable<DifferentialTime> times)
    {
        var byPair = times.ToLookup(time => (time.FirstId, time.SecondId));
        return [.. pairs.SelectMany(pair => byPair[pair])];
    }

    /// <summary>In the order of the pairs, and within one by station and phase. The weight is the coefficient squared.</summary>
    /// <param name="events">
    /// Travel times count from each one's <see cref="Earthquake.Origin"/>, whose arrivals place the windows.
    /// </param>
    public List<DifferentialTime> Measure(
        IEnumerable<Earthquake> events, IReadOnlyList<(string FirstId, string SecondId)> pairs,
        CancellationToken stop = default) => InOrderOf(pairs, Measure(StationPairs.Of(events, pairs, stop), stop: stop));

    /// <summary>Station after station, as each is reached.</summary>
    public IEnumerable<DifferentialTime> Measure(
        IReadOnlyList<StationPairs> stations, IProgress<double>? progress = null, CancellationToken stop = default)
    {
        long done = 0, total = stations.Sum(station => (long)station.Pairs.Length);
        foreach (var (station, readings, pairs) in stations)
        {
            // Cut in the order of the events, so that the archive is read from start to end.
            var recorded = new Recorded[readings.Length];
            var paired = pairs.Select(pair => pair.First).Union(pairs.Select(pair => pair.Second)).Order();
            Parallel.ForEach(paired, Cores.Until(stop), place => recorded[place] = Cut(readings[place]));

            var found = new DifferentialTime[pairs.Length][];
            Parallel.For(0, pairs.Length, Cores.Until(stop), i =>
            {
                found[i] = [.. Compare(station, recorded[pairs[i].First], recorded[pairs[i].Second])];
                progress?.Report((double)Interlocked.Increment(ref done) / total);
            });
            foreach (var time in found.SelectMany(ofPair => ofPair))
                yield return time;
        }
    }

    private Recorded Cut(EventReading at)
    {
        IReadOnlyList<Trace> traces;
        lock (oneReader)
            traces = waveforms.Read(at.Timing.Station, PhaseExcerpt.Needed(at.Timing));
        return new Recorded(at, PhaseExcerpt.Cut(at.Timing, traces));
    }

    private IEnumerable<DifferentialTime> Compare(StationId station, Recorded first, Recorded second)
    {
        // A window that no pick places might hold some other wave, which left the source at another speed.
        foreach (var phase in first.Reading.Picked.Union(second.Reading.Picked).Order())
        {
            var shared = from mine in first.Excerpts
                         from theirs in second.Excerpts
                         where mine.Phase == phase && theirs.Phase == phase && mine.Band == theirs.Band
                         select (mine, theirs);
            if (shared.FirstOrDefault() is not ({ } a, { } b))
                continue;

            // The earlier event always places the short window, so that turning a pair round changes only the sign.
            bool isInOrder = a.Onset <= b.Onset;
            if (PhaseDelay.Between(isInOrder ? a : b, isInOrder ? b : a, leastCoefficient) is not var (lagS, coefficient))
                continue;

            var (one, other) = (first.Reading.Event, second.Reading.Event);
            double pickedS = (a.Onset - one.Origin.Time) - (b.Onset - other.Origin.Time);
            yield return new DifferentialTime(
                one.Id, other.Id, station, phase, isInOrder ? pickedS - lagS : pickedS + lagS, coefficient * coefficient);
        }
    }

    private sealed record Recorded(EventReading Reading, List<PhaseExcerpt> Excerpts);
}
