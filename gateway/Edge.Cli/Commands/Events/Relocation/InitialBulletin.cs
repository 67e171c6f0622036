using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Relocation;

/// <summary>Reads the events that a relocation starts from, and locates those that come with picks alone.</summary>
internal static class InitialBulletin
{
    public static List<ListedEvent> Read(
        string picksPath, string? eventsPath, Inventory inventory, EarthModel earth, Action<string> warn, CancellationToken stop)
    {
        var picked = Read(picksPath, OwnTables.Picks, warn);
        if (picked is { Events.Count: 0, LoosePicks.Count: > 0 })
            throw new InputException(picksPath, "no pick has an event_id; sort them with 'seisedge associate'");

        // The file of events says which are wanted, and overrules any origins that come with the picks.
        var picksOf = picked.Events.ToDictionary(listed => listed.Id, listed => listed.Picks);
        var events = eventsPath is null
            ? picked.Events
            : [.. Read(eventsPath, OwnTables.Events, warn).Events.Select(one =>
                one with { Picks = picksOf.GetValueOrDefault(one.Id, []) })];

        var omissions = new Omissions();
        var unplaced = events.SelectMany(one => one.Picks).Where(one => inventory.Find(one.Pick.Station, one.Pick.Time) is null);
        foreach (var (pick, line) in unplaced)
        {
            omissions.Add(
                "picks at stations with no coordinates are left out", $"{inventory.Explain(pick.Station)} on line {line}");
        }

        foreach (string id in picksOf.Keys.Except(events.Select(listed => listed.Id)))
            omissions.Add($"events that are not in {eventsPath} are left out", $"event {id}");

        var locator = new Locator(new Medium(earth), Locator.DeepestKm);
        List<ListedEvent> located =
            [.. events.Select(listed => listed.Origin is { DepthKm: not null } ? listed : Locate(listed))];
        omissions.Report(picksPath, warn);
        return located;

        ListedEvent Locate(ListedEvent listed)
        {
            stop.ThrowIfCancellationRequested();
            List<Observation> observations =
                [.. listed.Picks.Select(pick => Observation.Of(pick.Pick, inventory)).OfType<Observation>()];
            if (!Locator.CanLocate(observations))
            {
                omissions.Add("events with no hypocentre and too few picks to locate are left out", $"event {listed.Id}");
                return listed;
            }

            var found = ListedEvent.Of(new Earthquake(listed.Id, locator.Locate(observations).Origin));
            return listed with { Origin = found.Origin, Picks = found.Picks };
        }
    }

    /// <param name="usual">What a table that is not recognised is read as, so that the message names what it lacks.</param>
    private static Bulletin Read(string path, Format usual, Action<string> warn)
    {
        var format = KnownFormats.Detect(new Input(path, warn)) is { } known && (known.Holds & (Parts.Picks | Parts.Origins)) != 0
            && (usual == OwnTables.Picks || known.Holds.HasFlag(Parts.Origins))
            ? known
            : usual;
        return Converter.Read([path], format, warn).Bulletin;
    }
}
