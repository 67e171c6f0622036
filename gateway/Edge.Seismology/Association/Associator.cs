using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Association;

/// <summary>
/// Shares a pool of picks out among events, best first. Nuclei and reviewed hypotheses wait in one queue, so that a hypothesis
/// is accepted only when no nucleus is left that might explain its picks better. Only one with more stations than an
/// <see cref="ArrayExtent.Neighbourhood"/> is accepted at once, as each of its stray triggers would otherwise find it again.
/// </summary>
internal sealed class Associator(ArrayExtent array, Nucleator nucleator, Locator locator, PickPool pool, IReview review)
{
    private const int LeastStations = 3;
    private const double SameOriginS = 0.3;

    private static readonly Comparer<Origin> ByTime = Comparer<Origin>.Create((a, b) => a.Time.CompareTo(b.Time));

    private readonly Gatherer gatherer = new(array, locator, pool);
    private readonly Sieve sieve = new(array, pool);
    private readonly PriorityQueue<Action, (double, long)> queue = new();
    private readonly Dictionary<Observation, Candidate> waiting = [];
    private readonly HashSet<HashSet<Observation>> rejected = new(HashSet<Observation>.CreateSetComparer());
    private readonly List<Origin> accepted = [];

    /// <summary>The events, in order of time.</summary>
    public IReadOnlyList<Origin> Run(IProgress<double>? progress = null, CancellationToken stop = default)
    {
        const double SweepShare = 0.8;
        var anchors = pool.Free.OrderBy(seen => seen.Pick.Time).ToList();
        foreach (var (swept, anchor) in anchors.Index())
        {
            stop.ThrowIfCancellationRequested();
            progress?.Report(SweepShare * swept / anchors.Count);
            if (!FollowsItsP(anchor) && pool.IsFree(anchor) && sieve.Passes(anchor))
                Sweep(anchor);
        }

        for (int taken = 1; queue.TryDequeue(out var step, out _); taken++)
        {
            stop.ThrowIfCancellationRequested();
            progress?.Report(SweepShare + (1 - SweepShare) * taken / (taken + queue.Count));
            step();
        }

        return accepted;
    }

    /// <summary>Where labels can be trusted, such an S is no event's first pick, and its P will find all that it would.</summary>
    private bool FollowsItsP(Observation anchor)
    {
        if (!pool.Standard.TrustsLabels || anchor.Pick.Phase != Phase.S)
            return false;
        var before = TimeWindow.Around(anchor.Pick.Time, nucleator.SpanS / 3, 0);
        return pool[anchor.Site].Within(before) is [.., { Pick.Phase: Phase.P }];
    }

    private void Enqueue(double worth, Observation anchor, Action step) =>
        queue.Enqueue(step, (-worth, anchor.Pick.Time.UnixNanoseconds));

    /// <summary>
    /// A strong nucleus is examined at once, so that the many later picks of a plain event need not each be tried as its first.
    /// </summary>
    private void Sweep(Observation anchor)
    {
        if (waiting.GetValueOrDefault(anchor) is { Hypothesis.Evidence: >= Standard.Plain } known && known.Anchors.Count >= 2)
            known.Anchors.Add(anchor);
        else
            Nucleate(anchor, atOnceVotes: Standard.Plain / 2);
    }

    private void Nucleate(Observation anchor, double atOnceVotes = double.PositiveInfinity)
    {
        if (!pool.IsFree(anchor) || nucleator.Around(anchor, pool) is not { } nucleus)
            return;

        if (nucleus.Votes >= atOnceVotes)
            Examine(anchor, nucleus);
        else
            Enqueue(nucleus.Votes * pool.Standard.Promise, anchor, () => Examine(anchor, nucleus));
    }

    private void Examine(Observation anchor, Nucleus nucleus)
    {
        if (!nucleus.Observations.All(pool.IsFree))
        {
            Nucleate(anchor);
        }
        else if (waiting.GetValueOrDefault(anchor) is { } known && known.Includes(nucleus))
        {
            known.Anchors.Add(anchor);
        }
        else if (gatherer.Grow(nucleus) is var proposal && !rejected.Contains([.. proposal.Observations]))
        {
            var hypothesis = review.Complete(proposal);
            if (hypothesis.Evidence < pool.Standard.Convincing || hypothesis.Solution.Origin.StationCount < LeastStations)
                rejected.Add([.. proposal.Observations]);
            else if (hypothesis.Solution.Origin.StationCount > ArrayExtent.Neighbourhood)
                Accept(Challenge(hypothesis).Solution);
            else
                Await(new Candidate(hypothesis, [.. proposal.UsedObservations], [anchor], Disturbed(hypothesis)));
        }
    }

    /// <summary>
    /// The better of a hypothesis and the one that its P picks alone lead to. It may have taken the next event's P for its S,
    /// which a source at another depth always allows.
    /// </summary>
    private Hypothesis Challenge(Hypothesis hypothesis)
    {
        var origin = hypothesis.Solution.Origin;
        Observation[] firsts = [.. hypothesis.Solution.UsedObservations.Where(seen => seen.Pick.Phase == Phase.P)];
        var other = Locator.CanLocate(firsts) ? locator.Locate(firsts, origin, LocationMethod.Geiger).Origin : origin;
        if (Math.Abs(other.Time - origin.Time) < SameOriginS)
            return hypothesis;

        var rival = review.Complete(gatherer.Grow(new Nucleus(other, firsts, Votes: 0)));
        return rival.Evidence > hypothesis.Evidence ? rival : hypothesis;
    }

    private void Await(Candidate candidate)
    {
        foreach (var observation in candidate.Triggers)
        {
            if (!(waiting.GetValueOrDefault(observation)?.Hypothesis.Evidence >= candidate.Hypothesis.Evidence))
                waiting[observation] = candidate;
        }

        Enqueue(candidate.Hypothesis.Evidence, candidate.Anchors[0], () => Decide(candidate));
    }

    /// <summary>Accepts a candidate. If a better one has taken or cast doubt on its picks, its anchors start afresh.</summary>
    private void Decide(Candidate candidate)
    {
        foreach (var observation in candidate.Triggers.Where(seen => ReferenceEquals(waiting.GetValueOrDefault(seen), candidate)))
            waiting.Remove(observation);

        var solution = candidate.Hypothesis.Solution;
        if (!solution.UsedObservations.All(pool.IsFree) || Disturbed(candidate.Hypothesis) > candidate.Disturbed)
            candidate.Anchors.ForEach(Sweep);
        else
            Accept(solution);
    }

    private void Accept(Solution solution)
    {
        solution = review.Conclude(solution);
        pool.Claim(solution);
        if (solution.Origin is { PhaseCount: < Hypocentre.Unknowns } or { StationCount: < LeastStations })
            return;

        if (DistantSource.Explains(solution, array))
            pool.ShakeAll(solution.UsedObservations.Min(seen => seen.Pick.Time));
        else
            Declare(solution.Origin);
    }

    private void Declare(Origin origin)
    {
        int place = accepted.BinarySearch(origin, ByTime);
        place = place < 0 ? ~place : place;
        var neighbours = accepted[Math.Max(0, place - 3)..Math.Min(accepted.Count, place + 3)];
        if (!neighbours.Exists(other => Echo.Is(origin, of: other)))
            accepted.Insert(place, origin);
    }

    private int Disturbed(Hypothesis hypothesis) =>
        hypothesis.Solution.UsedObservations.Count(seen => pool[seen.Site].IsShaken(seen.Pick.Time));

    /// <param name="Anchors">Those whose nuclei led to it.</param>
    /// <param name="Disturbed">How many of its picks lay in the coda of an accepted event when it was judged.</param>
    private sealed record Candidate(
        Hypothesis Hypothesis, HashSet<Observation> Triggers, List<Observation> Anchors, int Disturbed)
    {
        public bool Includes(Nucleus nucleus) =>
            nucleus.Observations.Count(Triggers.Contains) >= 0.85 * nucleus.Observations.Count;
    }
}
