using Edge.Formats.Bulletins;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;

namespace Edge.Formats;

/// <summary>A catalogue as the files that scripts and other programs read.</summary>
internal static class CatalogueExport
{
    /// <summary>Replaces each file atomically, so a reader never finds a part of one.</summary>
    /// <param name="events">Read once, and none is kept.</param>
    /// <param name="withNetwork">Gives picks the network codes that QuakeML needs, where the stations table has none.</param>
    public static CatalogueCount Write(
        string folder, IEnumerable<Earthquake> events, Func<StationId, StationId>? withNetwork = null)
    {
        Directory.CreateDirectory(folder);
        var count = new CatalogueCount();
        var listed = events.Select(count.Add).Select(ListedEvent.Of);
        listed = EventTable.Tee(Path.Combine(folder, "events.csv"), listed);
        listed = PickTable.Tee(Path.Combine(folder, "picks.csv"), listed);
        listed = MechanismTable.Tee(Path.Combine(folder, "mechanisms.csv"), listed);
        listed = MultipletTable.Tee(Path.Combine(folder, "multiplets.csv"), listed);
        if (withNetwork is not null)
            listed = listed.Select(one => one with { Picks = [.. one.Picks.Select(pick => Renamed(pick, withNetwork))] });
        AtomicFile.WriteText(Path.Combine(folder, "catalog.xml"), text => QuakeMlWriter.Write(text, listed));
        return count;
    }

    private static ListedPick Renamed(ListedPick listed, Func<StationId, StationId> name) =>
        listed with { Pick = listed.Pick with { Station = name(listed.Pick.Station) } };
}
