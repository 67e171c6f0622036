using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Formats.Tables;
using Edge.Seismology.Geometry;
using Edge.Seismology.Sequences;
using Edge.Seismology.Studies;

namespace Edge.Formats.Studies;

/// <summary>The results of clustering. A table of events is also a catalogue that the other analyses read.</summary>
internal static class ClusterTables
{
    public static string Name<T>(T kind) where T : struct, Enum => kind.ToString().ToLowerInvariant();

    public static void WriteMembers(string path, Clustering clustering) => EventColumns.Of<Member>(member => member.Event)
        .Text("parent_id", member => member.Link is { } link ? clustering.Members[link.Parent].Event.Id : null)
        .Number("log10_eta", member => member.Link?.Log10Eta, 5)
        .Number("log10_rescaled_time", member => member.Link?.Log10Time, 4)
        .Number("log10_rescaled_distance", member => member.Link?.Log10Distance, 4)
        .Number("family", member => clustering.FamilyOf(member)?.Number)
        .Text("role", member => Name(clustering.RoleOf(member)))
        .Number("node_depth", member => member.NodeDepth)
        .Write(path, clustering.Members);

    public static void WriteFamilies(string path, Clustering clustering) =>
        EventColumns.Of<Family>(family => family.Mainshock.Event)
            .Number("family", family => family.Number)
            .Number("events", family => family.Members.Count)
            .Number("foreshocks", family => family.ForeshockCount)
            .Number("aftershocks", family => family.AftershockCount)
            .Number("duration_days", family => family.DurationDays, 5)
            .Number("magnitude_gap", family => family.MagnitudeGap, 2)
            .Number("mean_node_depth", family => family.MeanNodeDepth, 3)
            .Number("depth_excess", family => family.DepthExcess, 3)
            .Text("kind", family => family.Kind is { } kind ? Name(kind) : null)
            .Write(path, clustering.Families);

    public static void WriteDeclustered(string eventsPath, string mechanismsPath, Clustering clustering)
    {
        var bulletin = new Bulletin([.. clustering.Declustered.Select(StudyFiles.Listed)]);
        EventTable.Write(eventsPath, bulletin);
        if (bulletin.Events.Any(listed => listed.Mechanisms.Count > 0))
            MechanismTable.Write(mechanismsPath, bulletin);
    }

    public static void WriteGrid(string path, CoulombGrid grid) => new TableWriter<(GeoPoint Place, double ChangeMPa)>()
        .Number("latitude", node => node.Place.LatitudeDeg, 6)
        .Number("longitude", node => node.Place.LongitudeDeg, 6)
        .Number("coulomb_mpa", node => node.ChangeMPa, 6)
        .Write(path, grid.Nodes);

    public static void WriteAftershocks(string path, StressTransfer transfer) => EventColumns.Of<StudiedEvent>(e => e)
        .Number("coulomb_mpa", transfer.ChangeMPaAt, 6)
        .Write(path, transfer.Family.Aftershocks.Select(member => member.Event));
}
