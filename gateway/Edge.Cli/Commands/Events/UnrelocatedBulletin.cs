using Edge.Formats.Bulletins;
using Edge.Seismology.Events;

namespace Edge.Cli.Commands.Events;

/// <summary>What a relocation of a deployment starts from.</summary>
internal static class UnrelocatedBulletin
{
    /// <returns>The events at their first origins; and the same without picks, to be entered again with their new ones.</returns>
    public static (Bulletin Bulletin, List<Earthquake> Catalogued) Of(IEnumerable<Earthquake> events)
    {
        List<ListedEvent> listed = [];
        List<Earthquake> catalogued = [];
        foreach (var earthquake in events)
        {
            listed.Add(ListedEvent.Of(earthquake with { Relocated = null }));
            catalogued.Add(earthquake.WithoutArrivals());
        }

        return (new Bulletin(listed), catalogued);
    }
}
