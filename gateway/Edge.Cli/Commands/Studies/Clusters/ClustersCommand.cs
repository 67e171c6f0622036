using System.CommandLine;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Sequences;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies.Clusters;

internal static class ClustersCommand
{
    public static Command Create()
    {
        var command = new Command(
            "clusters",
            "Find families of events, decluster a catalogue, and describe a sequence's decay and Coulomb stress.\n"
            + "Example: seisedge clusters events.csv --threshold fit --out clusters");
        var b = new NumbersOption(command, "--b-value", "B", "The b of η = t r^d 10^(-b m). Default: 1.", (0, 3));
        var d = new NumbersOption(command, "--dimension", "D", "The d of η. Default: 1.6.", (0.1, 3));
        var hypocentral = new Option<bool>("--hypocentral") { Description = "Measure r between hypocentres, not epicentres." };
        command.Add(hypocentral);
        var threshold = new NumbersOption(
            command, "--threshold", "LOG10|fit", "Cut links above this log10 η, or fit it between the two modes. Default: -5.",
            (-30, 30));
        var swarmDepth = new NumbersOption(
            command, "--swarm-depth", "LINKS", "A family of a greater mean node depth is a swarm. Default: 2.", (1, 1000));
        var sequence = new Option<string>("--sequence")
        {
            Description = "Describe the family of this event. Default: the one with most aftershocks.",
            HelpName = "EVENT_ID",
        };
        command.Add(sequence);
        var source = SourceOptions(command);
        var input = new StudyInput(command);
        command.SetAction((parsed, stop) =>
        {
            var proximity = new Proximity(
                b.One(parsed) ?? Proximity.UsualB, d.One(parsed) ?? Proximity.UsualD, parsed.GetValue(hypocentral));
            double? cut = threshold.Text(parsed) == "fit" ? null : threshold.One(parsed) ?? Clustering.UsualLog10Threshold;
            var (depth, choice) = (swarmDepth.One(parsed) ?? Family.UsualSwarmDepth, source(parsed));
            var needs = Facts.Time | Facts.Epicentre | Facts.Magnitude | (proximity.IsHypocentral ? Facts.Depth : Facts.None);
            var study = input.Read(parsed, needs, stop);

            using var working = study.Progress("Clustering");
            var clustering = new Clustering(study.Events, NearestNeighbours.Find(study.Events, proximity, stop), cut, depth);
            var family = parsed.GetValue(sequence) is { } id
                ? FamilyOf(id, clustering)
                : clustering.Families.MaxBy(each => each.AftershockCount);
            var report = new ClusterReport(
                proximity, clustering, family is null ? null : new SequenceReport(family, clustering, choice, stop));
            study.Deliver(report.Json(), report.WriteSummary, folder => report.WriteFiles(folder, stop));
            return Task.CompletedTask;
        });
        return command;
    }

    private static Func<ParseResult, SourceChoice> SourceOptions(Command command)
    {
        const string Angles = "STRIKE/DIP/RAKE";
        (double, double)[] angles = [(0, 360), (0, 90), (-180, 360)];
        var plane = new NumbersOption(
            command, "--plane", Angles, "The main shock's fault. Default: its nodal plane nearer the aftershocks.", angles);
        var size = new NumbersOption(
            command, "--rupture", "LENGTH/WIDTH", "The size of its rupture in km. Default: from its magnitude.",
            (0.001, 2000), (0.001, 500));
        var depth = new NumbersOption(command, "--source-depth", "KM", "Its depth, in place of the catalogue's.", (0, 800));
        var receiver = new NumbersOption(
            command, "--receiver", Angles, "The faults on which Coulomb stress is resolved. Default: like the main shock's.",
            angles);
        var friction = new NumbersOption(command, "--friction", "MU", "Their effective friction. Default: 0.4.", (0, 1));
        return parsed => new SourceChoice(
            PlaneOf(plane.All(parsed)), size.All(parsed) is [var length, var width] ? (length, width) : null, depth.One(parsed),
            PlaneOf(receiver.All(parsed)), friction.One(parsed) ?? SourceChoice.UsualFriction);

        static NodalPlane? PlaneOf(double[]? degrees) =>
            degrees is [var strike, var dip, var rake] ? new(strike, dip, rake) : null;
    }

    private static Family FamilyOf(string id, Clustering clustering)
    {
        var member = clustering.Members.FirstOrDefault(each => each.Event.Id == id)
            ?? throw new InputException($"--sequence {Cell.Quote(id)} is not among the selected events");
        return clustering.FamilyOf(member)
            ?? throw new TooFewDataException($"the event {Cell.Quote(id)} is a single, of no family");
    }
}
