using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Seismology.Events;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

internal static class MultipletsCommand
{
    private const string Description = """
        Sort events into families of like waveforms, with their stacks and figures.
        Without picks, the triggers find the events.
        Example: seisedge multiplets recordings/ --picks picks.csv --out families
        """;

    public static Command Create()
    {
        var command = new Command("multiplets", Description);
        var recordings = new RecordingOptions(command, "multiplets");
        var families = new FamilyOptions(command);
        command.SetAction(async (parsed, stop) =>
        {
            var (linkage, threshold) = families.Read(parsed);
            using var job = recordings.Read(parsed);
            var events = await EventSet.OfAsync(job, stop);
            var study = events.Study(job, linkage, threshold ?? FamilyOptions.ThresholdOf(job), stop).With(events.Catalogued);
            var numbers = study.Numbers();
            var bulletin =
                new Bulletin([.. events.Bulletin.Events.Select(listed => listed with { Multiplet = NumberOf(listed.Id) })]);

            MultipletReport.Write(job, bulletin, study, stop);
            stop.ThrowIfCancellationRequested();
            if (job.IsCatalogued)
                Renumber(job, events, NumberOf, stop);
            else
                job.WriteEvents(bulletin, withPicks: job.Listed is null);
            job.Commit();
            parsed.InvocationConfiguration.Error.WriteLine(
                $"Events: {bulletin.Events.Count}. Multiplets: {study.Families.Count}, with {numbers.Count} events. "
                + $"Written to {job.Folder}.");

            int? NumberOf(string id) => numbers.TryGetValue(id, out int number) ? number : null;
        });
        return command;
    }

    /// <summary>A gateway holds the numbers in memory, so it must be stopped only where they change.</summary>
    private static void Renumber(RecordingJob job, EventSet events, Func<string, int?> numberOf, CancellationToken stop)
    {
        var changed = events.Catalogued.Where(earthquake => earthquake.Multiplet != numberOf(earthquake.Id)).ToList();
        using var held = changed.Count > 0 ? job.Deployment!.Lock() : null;
        using var catalogue = job.OpenCatalogue();
        if (held is not null && !catalogue.Events(TimeWindow.Always).Select(Key).SequenceEqual(events.Catalogued.Select(Key)))
            throw new InputException(job.Name, "a gateway changed the catalogue meanwhile; run this again");

        StopSignals.BeginChange(stop);
        catalogue.InTransaction(
            () => changed.ForEach(earthquake => catalogue.SetMultiplet(earthquake.Id, numberOf(earthquake.Id))));
        job.Export(catalogue);

        static (string, int?) Key(Earthquake earthquake) => (earthquake.Id, earthquake.Multiplet);
    }
}
