using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Location;

internal static class LocateCommand
{
    public static Command Create()
    {
        var command = new Command(
            "locate",
            "Locate events whose picks carry an event_id.\n"
            + "Example: seisedge locate picks.csv --stations stations.csv --model model.csv --out located");
        var input = new PickInput(command);
        var method = new Option<LocationMethod>("--method")
        {
            Description = "The global search, which is the default, or Geiger's method alone.",
        };
        var poorClocks = new Option<string[]>("--poor-clock")
        {
            Description = "A station whose time is not to be trusted, so that only its S-P time is used. May be repeated.",
            HelpName = "STATION",
        };
        command.Add(method);
        command.Add(poorClocks);
        command.SetAction((parsed, stop) =>
        {
            var job = input.Read(parsed);
            var distrusted = Array.ConvertAll(parsed.GetValue(poorClocks) ?? [], StationId.Parse);
            if (Array.FindIndex(distrusted, station => !job.Inventory.EpochsOf(station).Any()) is >= 0 and var unknown)
                throw new InputException($"--poor-clock names {distrusted[unknown]}, which is not among the stations.");

            using var progress = job.Error.Progress("Locating", job.Bulletin.Events.Count);
            if (job.Deliver(() => Locate(job, parsed.GetValue(method), distrusted, progress, stop)) is [_, ..] left)
            {
                job.Error.Warn(
                    $"{left.Count} events are not located, as they have under four usable picks or three stations: "
                    + Printing.Some(left));
            }

            return Task.CompletedTask;
        });
        return command;
    }

    private static (IEnumerable<ListedEvent>, IEnumerable<ListedPick>) Locate(
        PickJob job, LocationMethod method, StationId[] poorClocks, ProgressMeter progress, CancellationToken stop)
    {
        var locator = new Locator(new Medium(job.Earth), job.MaxDepthKm ?? Locator.DeepestKm);
        var bulletin = job.Bulletin.Events.Count > 0 ? job.Bulletin : AsOneEvent(job);
        var events = bulletin.Events.Select(listed =>
        {
            stop.ThrowIfCancellationRequested();
            List<Observation> observations = [];
            List<ListedPick> unplaced = [];
            foreach (var pick in listed.Picks)
            {
                if (job.Place(pick) is not { } seen)
                    unplaced.Add(new ListedPick(pick.Pick));
                else if (poorClocks.Any(seen.Site.Station.Matches))
                    observations.Add(seen with { Pick = seen.Pick with { HasPoorClock = true } });
                else
                    observations.Add(seen);
            }

            if (!Locator.CanLocate(observations))
                return listed with { Picks = [.. listed.Picks.Select(pick => new ListedPick(pick.Pick))] };
            var located = ListedEvent.Of(new Earthquake(listed.Id, locator.Locate(observations, trial: null, method).Origin));
            return unplaced.Count == 0 ? located : located with { Picks = [.. located.Picks, .. unplaced] };
        });
        return (progress.Counting(events), bulletin.LoosePicks);
    }

    /// <summary>Picks with no event_id can only be one event's if no station has a phase twice.</summary>
    private static Bulletin AsOneEvent(PickJob job)
    {
        var picks = job.Bulletin.LoosePicks;
        var twice = picks.GroupBy(listed => (listed.Pick.Station, listed.Pick.Phase))
            .Select(same => same.ElementAtOrDefault(1)).FirstOrDefault(second => second is not null);
        return twice is not null
            ? throw new InputException(
                job.PicksPath, twice.Line,
                $"{twice.Pick.Station} has a second {twice.Pick.Phase} and no pick has an event_id; "
                + "sort them with 'seisedge associate'")
            : new Bulletin(picks.Count == 0 ? [] : [new ListedEvent("1") { Picks = picks }]);
    }
}
