using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Multiplets.Families;
using Edge.Seismology.Templates;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>Which templates a scan looks for.</summary>
internal static class TemplateChoice
{
    public static List<Template> Named(EventSet events, IEnumerable<string> ids)
    {
        var multiplets = events.Catalogued.ToDictionary(earthquake => earthquake.Id, earthquake => earthquake.Multiplet);
        return [.. ids.Distinct().Select(id => Single(id) with { Multiplet = multiplets.GetValueOrDefault(id) })];

        Template Single(string id) => events.Compared.FirstOrDefault(each => each.Id == id) is { } found
            ? Template.Of(found) ?? throw new InputException($"--template: the event {Cell.Quote(id)} has no usable waveform.")
            : throw new InputException($"--template: no event that was found from its own picks has the id {Cell.Quote(id)}.");
    }

    /// <summary>Each family's stack, and the events with no partner if they are asked for or there is no family.</summary>
    public static List<Template> All(RecordingJob job, EventSet events, bool withSingles, CancellationToken stop)
    {
        var families = job.IsCatalogued
            ? Catalogued(events, stop)
            : events.Study(job, Linkage.Single, Similarity.UsualThreshold, stop).Families;
        var stacks = families.Select(Template.Of).OfType<Template>().ToList();
        var members = families.SelectMany(family => family.Occurrences).Select(occurrence => occurrence.EventId).ToHashSet();
        var singles = events.Compared.Where(each => (withSingles || stacks.Count == 0) && !members.Contains(each.Id));
        return [.. stacks, .. singles.Select(Template.Of).OfType<Template>()];
    }

    private static List<Family> Catalogued(EventSet events, CancellationToken stop) =>
    [
        .. from earthquake in events.Catalogued
           where earthquake.Multiplet is not null
           join member in events.Compared on earthquake.Id equals member.Id
           group member by earthquake.Multiplet!.Value into members
           select Family.Of(members.Key, [.. members], stop),
    ];
}
