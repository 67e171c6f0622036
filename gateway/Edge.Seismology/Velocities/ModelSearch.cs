using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Velocities;

/// <summary>
/// Finds the minimum 1-D model (Kissling and others 1994): descends from a slow, the given and a fast model, and finishes from
/// the best of the three. With the velocities held it is joint hypocentre determination (Douglas 1967).
/// </summary>
internal sealed class ModelSearch
{
    /// <summary>Shares of the misfit that a step must gain.</summary>
    private const double Rough = 5e-4, Fine = 3e-4;

    /// <summary>
    /// Rays to one station share what a flat model misses, so only about this many of them are news. Were all believed, a large
    /// catalogue would drive a barely resolved layer to any velocity that mimics lateral changes.
    /// </summary>
    private const double IndependentReadings = 30;

    private static readonly (string Name, double Factor)[] Starts = [("slow", 0.9), ("middle", 1), ("fast", 1.1)];

    private readonly InversionSettings settings;
    private readonly CancellationToken stop;
    private readonly Site[] sitesAsRead, sites;
    private readonly StationDelay[] otherDelays;
    private readonly Crust given;
    private readonly Gather?[] all;
    private readonly Gather[] chosen;
    private readonly double groundKm, travelTimeS, redundancy;

    /// <param name="earth">A model with gradients is first cut into layers. Its regions are not used.</param>
    public ModelSearch(
        IReadOnlyList<PickedEvent> events, EarthModel earth, EventSelection selection, InversionSettings settings,
        CancellationToken stop = default)
    {
        (this.settings, this.stop) = (settings, stop);
        sitesAsRead = [.. events.SelectMany(picked => picked.Observations, (_, seen) => seen.Site).DistinctBy(s => s.Station)];
        sites = AlongArray(sitesAsRead);
        given = Crust.Of(Layering.Of(earth.Velocities), sites.Select(site =>
            earth.Delays.FirstOrDefault(delay => delay.Station.Matches(site.Station)) ?? new StationDelay(site.Station, 0, 0)));
        otherDelays = [.. earth.Delays.Where(delay => !Array.Exists(sites, site => delay.Station.Matches(site.Station)))];

        var numbers = sites.Index().ToDictionary(entry => entry.Item.Station, entry => entry.Index);
        var locator = new Locator(new Medium(earth with { Regions = [] }), Locator.DeepestKm);
        Gather? Prepare(PickedEvent picked)
        {
            stop.ThrowIfCancellationRequested();
            if (!Locator.CanLocate(picked.Observations))
                return null;
            var trial = picked.IsTrialPlausible
                ? picked.Trial!
                : locator.Locate(picked.Observations, null, LocationMethod.Geiger).Origin;
            var gather = new Gather(trial with { Arrivals = [] }, picked.Observations, numbers, given.Layers, settings);
            return gather.Used >= Hypocentre.Unknowns ? gather : null;
        }

        all = [.. events.Select(Prepare)];
        chosen = selection.Choose([.. all.OfType<Gather>()]);
        groundKm = settings.ShallowestKm ?? sites.Min(site => site.DepthKm);
        travelTimeS = chosen.Select(gather => gather.Readings.Average(reading => Math.Abs(reading.TimeS))).Order()
            .ElementAt(chosen.Length / 2);
        redundancy = Math.Max(1, chosen.Sum(gather => gather.Used) / (IndependentReadings * sites.Length));
    }

    public MinimumModel Run()
    {
        // At first the residuals are taken to be as large as a wrong model makes them.
        var loose = new SourceFitter(given, new ResidualLaw(ModelError.SigmaS(travelTimeS) + 1e-3), groundKm);
        var located = Begin(Array.ConvertAll(chosen, gather => gather.Start), loose, given);
        located.Relocate(widely: false);

        var trials = new JointInversion[settings.SolvesVelocities ? Starts.Length : 0];
        Parallel.For(0, trials.Length, Cores.Until(stop), i =>
        {
            var start = Scaled(Starts[i].Factor);
            trials[i] = Begin(located.Sources, loose with { Crust = start }, start);
            trials[i].Relocate(widely: false);
            trials[i].Descend(Rough);
        });

        // Whichever start was best, what the readings leave free goes back to the given model.
        var best = trials.MinBy(trial => trial.Misfit(trials[0].Fitter.Law));
        if (best is null)
            (best = located).Descend(Rough);
        var last = Begin(best.Sources, best.Fitter, given);
        var system = last.Finish(Fine);

        ModelTrial[] tried = [.. trials.Select((trial, i) =>
            new ModelTrial(Starts[i].Name, Scaled(Starts[i].Factor).Model, trial.Fitter.Crust.Model, trial.RmsS))];
        return Conclude(last, system, tried, startingRmsS: (trials.ElementAtOrDefault(1) ?? located).RmsS[0]);
    }

    /// <summary>Neighbours get near numbers, which keeps the <see cref="ReducedSystem.Envelope"/> narrow.</summary>
    private static Site[] AlongArray(Site[] sites)
    {
        if (sites is [])
            return sites;
        var frame = new LocalFrame(sites[0].Position);
        var end = sites.Select(site => site.Position).MaxBy(place => frame.ToLocal(place).LengthKm);
        return [.. sites.OrderBy(site => site.Position.DistanceKmTo(end))];
    }

    private CrustPrior Around(Crust centre) =>
        new(centre, settings, delaySigmaS: 2 * ModelError.SigmaS(travelTimeS) + 1e-3, redundancy);

    private JointInversion Begin(Hypocentre[] sources, SourceFitter fitter, Crust centre) =>
        new(chosen, sources, fitter, Around(centre), stop);

    private Crust Scaled(double factor) =>
        Around(given).Changed(given, [.. given.VelocitiesKmS.Select(_ => Math.Log(factor)), .. new double[given.DelaysS.Length]]);

    private MinimumModel Conclude(JointInversion last, ReducedSystem system, ModelTrial[] trials, double startingRmsS)
    {
        var tally = new DelayTally(sites, chosen);
        int? reference = settings.SolvesDelays ? tally.Reference(settings.Reference, sitesAsRead) : null;
        var (crust, shiftS) =
            reference is { } station ? tally.Referred(last.Fitter.Crust, station, given) : (last.Fitter.Crust, 0);
        var fitter = last.Fitter with { Crust = crust };
        var sources =
            chosen.Zip(last.Sources).ToDictionary(pair => pair.First, pair => pair.Second.Plus(new(0, 0, 0, 1), shiftS));
        Origin? Locate(Gather? gather)
        {
            stop.ThrowIfCancellationRequested();
            return gather is null ? null : fitter.Conclude(
                gather, sources.TryGetValue(gather, out var source) ? source : fitter.Search(gather, gather.Start).Hypocentre);
        }

        return new MinimumModel
        {
            Layers = Layers(last, system, trials),
            Stations = tally.Stations(crust),
            OtherDelays = [.. otherDelays.Select(delay => delay with { PS = delay.PS - shiftS, SS = delay.SS - shiftS })],
            Reference = reference is { } index ? sites[index].Station : null,
            Origins = Array.ConvertAll(all, Locate),
            Trials = trials,
            Final = new ModelTrial("final", given.Model, crust.Model, last.RmsS),
            Events = chosen.Length,
            Readings = chosen.Sum(gather => gather.Used),
            Unknowns = last.Unknowns,
            ScatterS = last.ScatterS,
            StartingRmsS = startingRmsS,
            HasConverged = last.HasConverged,
        };
    }

    private SolvedLayer[] Layers(JointInversion last, ReducedSystem system, ModelTrial[] trials)
    {
        var (crust, prior) = (last.Fitter.Crust, Around(given));
        double[] sigmas = new CrustStep(system, crust, prior).Sigmas;
        LayerVelocity Velocity(int layer, Phase phase)
        {
            int i = crust.VelocityIndex(layer, phase);
            double kmS = crust.VelocitiesKmS[i];
            double[] ends = [kmS, .. trials.Select(trial => trial.End.Nodes[layer].VelocityKmS(phase))];
            double sigmaKmS = sigmas[i] * Math.Sqrt(redundancy) * kmS;
            return new LayerVelocity(kmS, sigmaKmS, (ends.Max() - ends.Min()) / 2, system.Rays[i], prior.IsHeld(i));
        }

        var holding = last.Sources.ToLookup(source => Math.Max(0, crust.TopsKm.Count(topKm => topKm <= source.DepthKm) - 1));
        return [.. crust.TopsKm.Select((topKm, layer) =>
            new SolvedLayer(topKm, Velocity(layer, Phase.P), Velocity(layer, Phase.S), holding[layer].Count()))];
    }
}
