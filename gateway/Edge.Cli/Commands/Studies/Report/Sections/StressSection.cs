using Edge.Figures.Stress;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stress;
using Edge.Seismology.Studies;
using static Edge.Cli.Commands.Studies.Stress.StressSummary;
using static Edge.Seismology.Stress.Wording;

namespace Edge.Cli.Commands.Studies.Report.Sections;

internal static class StressSection
{
    /// <summary>More would slow the search and hardly narrow the result.</summary>
    private const int MostMechanisms = 500;

    public static void Write(Section section, CampaignRecord campaign)
    {
        int solved = campaign.Solved.Count;
        TooFewDataException.ThrowIfUnder(
            StressInversion.FewestMechanisms, solved, "an inversion for stress", "constrained mechanisms");
        var study = StressStudy.Of(campaign.Solved.Take(MostMechanisms), new StressSettings(), campaign.Stop);
        var (inversion, stress) = (study.Inversion, study.Inversion.Stress);
        StressSpread near = inversion.Region.Spread(90), far = inversion.Region.Spread(95);
        string verdict = inversion.AreMechanismsAlike ? "but the mechanisms are too much alike to constrain the stress well"
            : solved < AmpleMechanisms ? $"but {solved} mechanisms are too few to show that the stress is uniform"
            : $"so the stress is {inversion.Verdict?.Name()}";
        section.Finding(
            $"The stress that fits best is {Regime(stress.Regime)}, with σ1 at {Text(stress.Sigma1)} and σ3 at "
            + $"{Text(stress.Sigma3)} (trend/plunge; at 95\u00a0% {Within(far.Sigma1Deg)} and {Within(far.Sigma3Deg)}) and "
            + $"R\u00a0=\u00a0{stress.R:F2}. The mean misfit is {inversion.MisfitDeg:F1}°, {verdict}.",
            "It is found by the method of Gephart and Forsyth from "
            + $"{(solved > MostMechanisms ? $"the {MostMechanisms} largest of " : "")}{solved:N0} events with a mechanism.");

        (string Name, string Best, Func<StressSpread, string> Reach)[] rows =
        [
            ("σ1, most compressive", Text(stress.Sigma1), spread => Within(spread.Sigma1Deg)),
            ("σ2", Text(stress.Sigma2), spread => Within(spread.Sigma2Deg)),
            ("σ3, least compressive", Text(stress.Sigma3), spread => Within(spread.Sigma3Deg)),
            ("R = (σ2 − σ1)/(σ3 − σ1)", $"{stress.R:F2}", spread => $"{spread.LeastR:F2} to {spread.MostR:F2}"),
            ("Azimuth of SHmax", $"{stress.SHmaxDeg:F0}", spread => Within(spread.SHmaxDeg)),
        ];
        section.Table("The stress and its confidence limits. Axes are trend/plunge in degrees.", rows,
            new("Quantity", row => row.Name, HoldsWords: true), new("Best", row => row.Best),
            new("At 90 %", row => row.Reach(near)), new("At 95 %", row => row.Reach(far)));
        section.Figure(StressFigure.Draw(inversion), "The principal stresses and their confidence regions.");
        section.Figure(StrainFigure.Draw(inversion.Fits, study.Strain),
            "The mechanisms' P and T axes, and the axes of the seismic strain that they add up to.");
    }

    private static string Regime(PlungeClass regime) => regime switch
    {
        PlungeClass.NF => "one of normal faulting",
        PlungeClass.NS => "one of normal and strike-slip faulting",
        PlungeClass.SS => "one of strike-slip faulting",
        PlungeClass.TS => "one of thrust and strike-slip faulting",
        PlungeClass.TF => "one of thrust faulting",
        _ => "oblique",
    };
}
