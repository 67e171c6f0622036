using Edge.Formats.Bulletins;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Location;

/// <summary>The inputs of <c>associate</c> or <c>locate</c>, read and checked, and where the result goes.</summary>
internal sealed record PickJob(
    string PicksPath, Bulletin Bulletin, Inventory Inventory, EarthModel Earth,
    double? MaxDepthKm, string Folder, TextWriter Error)
{
    /// <summary>Null for a station without coordinates.</summary>
    public Observation? Place(ListedPick listed) => Observation.Of(listed.Pick, Inventory);

    /// <summary>Works the result out once the folder is known to be usable, and writes each event's picks as it comes.</summary>
    /// <returns>The ids of the events that have no origin.</returns>
    public List<string> Deliver(Func<(IEnumerable<ListedEvent> Events, IEnumerable<ListedPick> LoosePicks)> work)
    {
        using var staged = new StagedFolder(Folder, Error);
        var (events, loose) = work();
        List<ListedEvent> written = [];
        PickTable.Write(Path.Combine(staged.WorkFolder, "picks.csv"), events.Select(Note), loose);
        EventTable.Write(Path.Combine(staged.WorkFolder, "events.csv"), new Bulletin(written));
        staged.Commit();
        Error.WriteLine($"Events: {written.Count(listed => listed.Origin is not null)}. Written to {Folder}.");
        return [.. written.Where(listed => listed.Origin is null).Select(listed => listed.Id)];

        ListedEvent Note(ListedEvent listed)
        {
            written.Add(listed with { Picks = [] });
            return listed;
        }
    }
}
