using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats.Bulletins;
using Edge.Gateway.Pipeline;
using Edge.Seismology.Association;
using Edge.Seismology.Events;
using Edge.Seismology.Location;

namespace Edge.Cli.Commands.Events.Location;

internal static class AssociateCommand
{
    public static Command Create()
    {
        var command = new Command(
            "associate",
            "Sort picks, ours or another picker's, into located events.\n"
            + "Example: seisedge associate picks.csv --stations stations.csv --model model.csv --out associated");
        var input = new PickInput(command);
        command.SetAction((parsed, stop) =>
        {
            var job = input.Read(parsed);
            job.Deliver(() => Associate(job, stop));
            return Task.CompletedTask;
        });
        return command;
    }

    private static (IEnumerable<ListedEvent>, IEnumerable<ListedPick>) Associate(PickJob job, CancellationToken stop)
    {
        using var progress = job.Error.Progress("Associating");
        var placed = job.Bulletin.AllPicks.Select(listed => (Listed: listed, Seen: job.Place(listed))).ToList();
        var origins = EventFinder.Associate(
            [.. placed.Select(pair => pair.Seen).OfType<Observation>()], job.Inventory, job.Earth, job.MaxDepthKm,
            progress, stop);

        // Every pick is written once: with the event that uses it, else with one that rejected it, else loose.
        var left = placed.Where(pair => pair.Seen is not null)
            .CountBy(pair => (pair.Seen!.Pick.Station, pair.Seen.Pick.Time)).ToDictionary();
        bool Take(Pick pick) => left[(pick.Station, pick.Time)]-- > 0;
        foreach (var arrival in origins.SelectMany(origin => origin.UsedArrivals))
            Take(arrival.Pick);

        HashSet<string> ids = [];
        var bulletin = Bulletin.Of(origins.Select(origin => new Earthquake(
            EventIdentity.NewId(origin.Time, id => !ids.Add(id)),
            origin with { Arrivals = [.. origin.Arrivals.Where(arrival => arrival.IsUsed || Take(arrival.Pick))] })));
        var loose = placed.Where(pair => pair.Seen is null || Take(pair.Seen.Pick));
        return (bulletin.Events, loose.Select(pair => new ListedPick(pair.Listed.Pick)));
    }
}
