using Edge.Seismology.Location;
using Edge.Seismology.Picking;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Association;

/// <summary>
/// Does with a proposed event what an analyst does: looks at each station's waveforms at the predicted times, adds the S
/// picks and the P picks too weak to trigger, and locates again.
/// </summary>
internal sealed class WaveformReview(ArrayExtent array, Locator locator, IWaveformSource waveforms, PickPool pool) : IReview
{
    private const int Rounds = 3;
    private const int MostSilentStations = 10, FewStations = 8;
    private const double LeastEvidenceOfStation = 0.2;

    /// <summary>Ahead of a trigger with this signal-to-noise ratio there is only the ringing of a digitiser's filter.</summary>
    private const double ClearOnset = 10;

    private readonly RecordShelf records = new(waveforms);

    public Hypothesis Complete(Solution proposal)
    {
        double mostStations = MostStations(proposal);
        if (proposal.Origin.StationCount > mostStations)
            return new Hypothesis(proposal, 0);

        var solution = proposal;
        double evidence = 0;
        for (int round = 1; round <= Rounds; round++)
        {
            var (observations, listening) = Read(solution);
            if (observations.Count < Hypocentre.Unknowns)
                return new Hypothesis(solution, 0);
            if (round > 1 && observations.SequenceEqual(solution.Observations))
                break;

            solution = locator.Improve(observations, solution.Origin);
            evidence = new Evidence(array, pool).For(solution, listening.Contains);
            if (evidence < pool.Standard.Convincing * round / (Rounds + 1))
                break;
        }

        return new Hypothesis(solution, solution.Origin.StationCount > mostStations ? 0 : evidence);
    }

    public Solution Conclude(Solution accepted) =>
        locator.Locate(new ClockCheck(array, pool, records).Revise(accepted), accepted.Origin);

    /// <summary>
    /// In a dense array some source always fits dozens of stray triggers, or a patch of an S wave's front, and neighbours then
    /// repeat each other's waveforms. There an event may claim only as many stations as its triggers alone make a case for.
    /// </summary>
    private double MostStations(Solution proposal) => pool.IsDense
        ? Math.Max(FewStations, new Evidence(array, pool).For(proposal, _ => true) / LeastEvidenceOfStation)
        : double.PositiveInfinity;

    private (List<Observation> Observations, HashSet<Site> Listening) Read(Solution solution)
    {
        List<Observation> observations = [];
        HashSet<Site> listening = new(ReferenceEqualityComparer.Instance);
        int silent = 0;
        foreach (var site in solution.Outwards(array).TakeWhile(_ => silent < MostSilentStations))
        {
            var (p, s) = solution.Predict(site);
            bool isRead = listening.Count < ArrayExtent.Neighbourhood;
            var record = isRead ? records.Find(site.Station, p.Time, GuidedPicker.Needs(p, s)) : null;
            Observation[] picks = [.. ReadStation(site, record, p, s).OfType<Observation>()];
            if (isRead && record is null && picks.Length == 0)
                continue;

            listening.Add(site);
            observations.AddRange(picks);
            silent = picks.Length == 0 ? silent + 1 : 0;
        }

        return (observations, listening);
    }

    /// <summary>A station's own P stands, with its first motion; its S only where the waveforms give no better.</summary>
    private Observation?[] ReadStation(Site site, StationRecord? record, Prediction p, Prediction s)
    {
        var (triggerP, triggerS) = pool[site].Match(p, s);
        if (record is null)
            return [triggerP, triggerS];

        var picker = new GuidedPicker(site.Station, record, p, s);
        var foundP = pool.IfFree(site, picker.ReadP());
        var seenP = (triggerP?.Pick, foundP?.Pick) switch
        {
            ({ } trigger, { } found) when trigger.Time - found.Time < 0.1 || trigger.SignalToNoise >= ClearOnset =>
                new Observation(trigger with { Probability = Math.Max(trigger.Probability, found.Probability) }, site),
            _ => foundP ?? triggerP,
        };
        return [seenP, pool.IfFree(site, picker.ReadS(seenP?.Pick)) ?? triggerS];
    }
}
