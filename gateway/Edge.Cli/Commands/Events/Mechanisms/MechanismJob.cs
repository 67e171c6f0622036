using Edge.Cli.Output;
using Edge.Figures.Mechanisms;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.QuakeMl;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Mechanisms.Readings;

namespace Edge.Cli.Commands.Events.Mechanisms;

/// <summary>An event with its readings placed on the focal sphere.</summary>
internal sealed record ReadEvent(ListedEvent Listed, SourceReadings Readings);

/// <summary>Solves events and composites on all the cores, and writes the results' folder.</summary>
internal sealed class MechanismJob(MechanismRequest request, MechanismSettings settings, string folder) : IDisposable
{
    private readonly StagedFolder staged = new(folder, request.Error);
    private readonly MechanismSolver solver = new(settings);

    /// <returns>Each event's solutions: its own, and then its composite's preferred one.</returns>
    public IReadOnlyList<FocalMechanism>[] Run(IReadOnlyList<ReadEvent> given)
    {
        var events = Reverse(given);
        var groups = Composites.Of(events, request);
        var wiring = new Wiring();
        var own = Solve([.. events.Select(e => e.Listed.Id)], index => events[index].Readings, "beachballs", wiring.Add);
        var shared = Solve(
            [.. groups.Select(group => group.Name)],
            index => new SourceReadings(groups[index].Members.SelectMany(member => events[member].Readings.All)),
            "composites", inspect: null);

        IReadOnlyList<FocalMechanism>[] solutions = [.. own];
        foreach (var (index, group) in groups.Index())
        {
            shared[index] = [.. shared[index].Select(fit => fit with { Composite = group.Name })];
            foreach (int member in group.Members)
                solutions[member] = [.. own[member], .. shared[index].Take(1)];
        }

        Write(events, solutions, wiring);
        if (request.Grouping != Grouping.None)
        {
            MechanismTable.WriteComposites(
                PathOf("composites.csv"),
                new Bulletin([.. groups.Select((group, index) => With(new ListedEvent(group.Name), shared[index]))]),
                groups.SelectMany(group => group.Members, (group, member) => (group.Name, events[member].Listed.Id))
                    .ToLookup(entry => entry.Name, entry => entry.Id));
        }

        // A deployment's catalogue and tables must follow the folder.
        StopSignals.BeginChange(request.Stop);
        staged.Commit();
        Report(events, own, wiring, shared.Count(fits => fits.Count > 0));
        return solutions;
    }

    public void Dispose() => staged.Dispose();

    private static ListedEvent With(ListedEvent listed, IEnumerable<FocalMechanism> solutions) =>
        listed with { Mechanisms = [.. solutions.Select(ListedMechanism.Of)] };

    private IReadOnlyList<ReadEvent> Reverse(IReadOnlyList<ReadEvent> events)
    {
        foreach (var station in request.Reversed)
        {
            if (!events.Any(e => e.Readings.FirstMotions.Any(motion => motion.Station.Matches(station))))
                throw new InputException($"--reverse names {station}, which has no polarities.");
        }

        Reading Turned(Reading reading) => reading is FirstMotion motion && request.Reversed.Any(motion.Station.Matches)
            ? motion with { Polarity = (Polarity)(-(int)motion.Polarity) }
            : reading;
        return request.Reversed.Length == 0
            ? events
            : [.. events.Select(e => e with { Readings = new(e.Readings.All.Select(Turned)) })];
    }

    /// <summary>A cloud is drawn at once and not kept, since it is far larger than its solutions.</summary>
    private IReadOnlyList<FocalMechanism>[] Solve(
        string[] names, Func<int, SourceReadings> readings, string figures, Action<Inversion>? inspect)
    {
        var solutions = new IReadOnlyList<FocalMechanism>[names.Length];
        if (request.HasFigures && names.Length > 0)
            Directory.CreateDirectory(PathOf(figures));
        string[] files = FileNames.For(names);
        using var progress = request.Error.Progress("Solving for mechanisms", names.Length);
        Parallel.For(0, names.Length, Cores.Until(request.Stop), index =>
        {
            var inversion = solver.Solve(readings(index));
            progress.Advance();
            solutions[index] = inversion?.Solutions ?? [];
            if (inversion is null)
                return;
            inspect?.Invoke(inversion);
            string path = Path.Combine(PathOf(figures), $"{files[index]}.svg");
            if (request.HasFigures)
                File.WriteAllText(path, MechanismFigure.Of(names[index], inversion).ToSvg());
        });
        return solutions;
    }

    private void Write(IReadOnlyList<ReadEvent> events, IReadOnlyList<FocalMechanism>[] solutions, Wiring wiring)
    {
        using var writing = request.Error.Progress("Writing the mechanisms");
        var bulletin = new Bulletin([.. events.Select((e, index) => With(e.Listed, solutions[index]))]);
        MechanismTable.Write(PathOf("mechanisms.csv"), bulletin);
        WiringTable.Write(PathOf("wiring.csv"), wiring.Stations);
        AtomicFile.WriteText(
            PathOf("mechanisms.xml"), text => QuakeMlWriter.Write(text, bulletin.Events.Where(e => e.Mechanisms.Count > 0)));
        PolarityTable.Write(PathOf("readings.csv"), new Bulletin(
        [
            .. events.Select(e => new ListedEvent(e.Listed.Id) { Polarities = [.. e.Readings.All.Select(ListedPolarity.Of)] }),
        ]));
    }

    private void Report(IReadOnlyList<ReadEvent> events, IReadOnlyList<FocalMechanism>[] own, Wiring wiring, int composites)
    {
        string[] Ids(Func<IReadOnlyList<FocalMechanism>, bool> isMeant) =>
            [.. events.Where((_, index) => isMeant(own[index])).Select(e => e.Listed.Id)];

        string[] unsolved = Ids(fits => fits.Count == 0);
        request.Warn($"events with under {settings.FewestReadings} readings are unconstrained, and get no mechanism", unsolved);
        request.Warn("mechanisms that are unconstrained, and should not be interpreted",
            Ids(fits => fits is [{ IsConstrained: false }, ..]));
        foreach (var station in wiring.Stations.Where(station => station.IsProbablyReversed))
        {
            request.Warn($"{station.Station} is probably wired backwards: the other stations contradict "
                + $"{station.Contradicted} of its {station.Tested} testable polarities; try --reverse {station.Station}");
        }

        request.Error.WriteLine($"Events: {events.Count}. Mechanisms: {events.Count - unsolved.Length}. "
            + (request.Grouping == Grouping.None ? "" : $"Composites: {composites}. ") + $"Written to {folder}.");
    }

    private string PathOf(string name) => Path.Combine(staged.WorkFolder, name);
}
