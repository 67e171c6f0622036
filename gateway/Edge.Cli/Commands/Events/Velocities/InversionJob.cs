using Edge.Cli.Output;
using Edge.Figures.Velocities;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Formats.Velest;
using Edge.Gateway.Deployments;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;
using Edge.Seismology.Velocities;

namespace Edge.Cli.Commands.Events.Velocities;

/// <summary>The inputs of <c>velocity</c> or <c>jhd</c>, read and checked, and where the result goes.</summary>
internal sealed record InversionJob(
    Survey Survey, Inventory Inventory, EarthModel Earth, EventSelection Selection, InversionSettings Settings, string Folder,
    Action<string> Warn)
{
    /// <summary>Solves once the folder is known to be usable, and writes the result.</summary>
    public MinimumModel Deliver(TextWriter error, CancellationToken stop)
    {
        using var staged = StudyFolder.Stage(Folder, error);
        using var solving = error.Progress($"Inverting {Survey.Bulletin.Events.Count} events");
        var result = Solve(stop);
        if (!result.HasConverged)
            Warn("the misfit was still falling at the last step; run again from the result");
        if (result.Readings < 2 * result.Unknowns)
            Warn($"{result.Readings} picks are too few for {result.Unknowns} unknowns: the low RMS means little");
        else if (Settings.SolvesVelocities && !result.Layers.Any(layer => layer.P.IsResolved || layer.S.IsResolved))
            Warn("no layer is resolved; try thicker ones with --layers, or solve for the delays alone with 'seisedge jhd'");
        if (Settings.Reference is { } wished && result.Reference is { } used && !wished.Matches(used))
            Warn($"{wished} has no P readings, so {used} is the reference");
        if (result.Origins.Count(origin => origin is null) is > 0 and var left)
            Warn($"{left} events are left out, as they have under four usable picks or three stations, or a region's own model");

        Write(staged.WorkFolder, result);

        // After jhd, a deployment's catalogue and tables must follow the folder.
        StopSignals.BeginChange(stop);
        staged.Commit();
        return result;
    }

    private MinimumModel Solve(CancellationToken stop)
    {
        List<ListedPick> unplaced = [];
        var events = Survey.Bulletin.Events.Select(listed => Place(listed, unplaced)).ToList();
        if (unplaced.Count > 0)
        {
            string names = string.Join(", ", unplaced.Select(listed => listed.Pick.Station).Distinct().Select(Inventory.Explain));
            if (events.TrueForAll(picked => picked.Observations.Count == 0))
                throw new InputException(Survey.Path, $"there are no coordinates for {names}");
            Warn($"there are no coordinates for {names}; {unplaced.Count} picks are not used");
        }

        try
        {
            return new ModelSearch(events, Earth, Selection, Settings, stop).Run();
        }
        catch (NoEventsException none)
        {
            throw new InputException(Survey.Path, none.Message);
        }
    }

    /// <summary>An event that a region's own model locates says nothing of this one, and is given no observations.</summary>
    private PickedEvent Place(ListedEvent listed, List<ListedPick> unplaced)
    {
        var trial = listed.Origin is { DepthKm: { } depthKm } given ? new Origin(given.Time, given.Epicentre, depthKm) : null;
        if (trial is not null && Earth.Regions.Any(region => region.Centre.DistanceKmTo(trial.Epicentre) <= region.RadiusKm))
            return new PickedEvent([]);

        List<Observation> observations = [];
        foreach (var pick in listed.Picks)
        {
            if (Observation.Of(pick.Pick, Inventory) is { } seen)
                observations.Add(seen);
            else
                unplaced.Add(pick);
        }

        return new PickedEvent(observations, trial);
    }

    private void Write(string folder, MinimumModel result)
    {
        string PathTo(string name) => Path.Combine(folder, name);
        var located = new Bulletin(
        [
            .. from pair in Survey.Bulletin.Events.Zip(result.Origins)
               where pair.Second is not null
               select pair.First with
               {
                   Origin = ListedOrigin.Of(pair.Second with { Method = OriginMethod.JointHypocentres }),
                   InitialOrigin = null,
                   Picks = [.. pair.Second.Arrivals.Select(ListedPick.Of)],
               },
        ]);
        EventTable.Write(PathTo("events.csv"), located);
        PickTable.Write(PathTo("picks.csv"), located);
        MinimumModelTables.WriteLayers(PathTo(Deployment.ModelName), result);
        MinimumModelTables.WriteDelays(PathTo(EarthTables.DelaysName), result);
        FigureFile.Write(PathTo("delays.svg"), DelayFigure.Draw(result));
        if (result.Trials.Count > 0)
        {
            MinimumModelTables.WriteTrials(PathTo("starts.csv"), result);
            FigureFile.Write(PathTo("model.svg"), ModelFigure.Draw(result));
        }

        if (Survey.Control is not null)
            VelestResults.WriteIn(folder, result, located);
        else
            AtomicFile.WriteText(PathTo("catalog.xml"), text => QuakeMlWriter.Write(text, located.Events));
    }
}
