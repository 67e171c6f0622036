using System.CommandLine;
using Edge.Cli.Output;
using Edge.Figures.Stress;
using Edge.Formats;
using Edge.Formats.Studies;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies.Stress;

internal static class StressCommand
{
    /// <summary>Axes printed in whole degrees are this near to a right angle.</summary>
    private const double LeastAngleDeg = 85;

    public static Command Create()
    {
        var command = new Command(
            "stress",
            "Invert focal mechanisms for the stress, test whether it is uniform, and sum them for the strain.\n"
            + "Example: seisedge stress mechanisms.csv --max-depth 30 --out stress");
        var method = new Option<string>("--method")
        {
            Description = "The least rotation, which is the default, or Michael's least squares.",
        }.AcceptOnlyFromAmong(StressMethod.GephartForsyth.Name(), StressMethod.Linear.Name());
        command.Add(method);
        var friction = new NumbersOption(
            command, "--friction", "MU", "The friction by which the linear method chooses the faults. Default: 0.6.", (0.05, 2));
        var reference = new NumbersOption(
            command, "--reference", "TREND1/PLUNGE1/TREND3/PLUNGE3/R",
            "The stress against which the cumulative misfit is taken: σ1, σ3 and R. Default: the one found.",
            (0, 360), (0, 90), (0, 360), (0, 90), (0, 1));
        var input = new StudyInput(command, "MECHANISMS");
        command.SetAction((parsed, stop) =>
        {
            bool isLinear = parsed.GetValue(method) == StressMethod.Linear.Name();
            if (!isLinear && friction.Text(parsed) is not null)
                throw new InputException("--friction is used only by --method linear");
            var settings = new StressSettings(
                isLinear ? StressMethod.Linear : StressMethod.GephartForsyth,
                friction.One(parsed) ?? LinearInversion.UsualFriction,
                ReferenceOf(reference.All(parsed)));

            var study = input.Read(parsed, Facts.Mechanism, stop);
            if (study.Events.Count(e => e.Mechanism!.Weight == 0) is > 0 and var unweighted)
                study.Warn($"{unweighted} of {study.Events.Count} mechanisms have the weight 0 and are left out");
            using var working = study.Progress("Inverting the mechanisms of");
            var found = StressStudy.Of(study.Events, settings, stop);
            Caution(study, found);
            study.Deliver(StressJson.Of(found), text => StressSummary.Write(text, found), folder => WriteFiles(folder, found));
            return Task.CompletedTask;
        });
        return command;
    }

    private static StressState? ReferenceOf(double[]? numbers)
    {
        if (numbers is not [var trend1, var plunge1, var trend3, var plunge3, var r])
            return null;
        double angleDeg = StressState.AngleDeg(Direction.OfRay(trend1, 90 - plunge1), Direction.OfRay(trend3, 90 - plunge3));
        return angleDeg >= LeastAngleDeg
            ? StressState.Of(new Axis(trend1, plunge1), new Axis(trend3, plunge3), r)
            : throw new InputException($"--reference has σ1 and σ3 {angleDeg:F0}° apart, and they must be at right angles");
    }

    private static void Caution(Study study, StressStudy found)
    {
        if (found.Events.Count < StressSummary.AmpleMechanisms)
            study.Warn($"with only {found.Events.Count} mechanisms a low misfit does not show that the stress is uniform");
        if (found.Inversion.AreMechanismsAlike)
            study.Warn("the mechanisms are all much alike, so they hardly constrain the stress, however well they fit it");
    }

    private static void WriteFiles(string folder, StressStudy found)
    {
        StressTables.WriteMisfits(Path.Combine(folder, "stress_misfits.csv"), found);
        StressTables.WriteRegion(Path.Combine(folder, "stress_region.csv"), found.Inversion.Region);
        StressTables.WriteCurves(Path.Combine(folder, "cumulative_misfit.csv"), found);
        FigureFile.Write(Path.Combine(folder, "stress.svg"), StressFigure.Draw(found.Inversion));
        FigureFile.Write(Path.Combine(folder, "strain.svg"), StrainFigure.Draw(found.Inversion.Fits, found.Strain));
        if (found.Curves.Count > 0)
            FigureFile.Write(Path.Combine(folder, "cumulative_misfit.svg"), CumulativeMisfitFigure.Draw(found.Curves));
    }
}
