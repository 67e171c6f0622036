using Edge.Seismology.Stress;
using static Edge.Seismology.Stress.Wording;

namespace Edge.Cli.Commands.Studies.Stress;

internal static class StressSummary
{
    /// <summary>With fewer, a low misfit is easily had by chance.</summary>
    public const int AmpleMechanisms = 20;

    private const int WorstShown = 5;

    public static void Write(TextWriter text, StressStudy study)
    {
        WriteStress(text, study);
        text.WriteLine();
        WriteStrain(text, study.Strain);
        text.WriteLine();
        WriteSplits(text, study);
    }

    public static string Within(double deg) => deg < 90 ? $"within {deg:F0}°" : "unbounded";

    private static void WriteStress(TextWriter text, StressStudy study)
    {
        var (inversion, stress) = (study.Inversion, study.Inversion.Stress);
        StressSpread near = inversion.Region.Spread(90), far = inversion.Region.Spread(95);
        text.WriteLine($"Stress from {study.Events.Count} mechanisms, by the method {inversion.Method.Name()}");
        Row("", "best", "at 90 %", "at 95 %");
        AngleRow("sigma1", Text(stress.Sigma1), spread => spread.Sigma1Deg);
        AngleRow("sigma2", Text(stress.Sigma2), spread => spread.Sigma2Deg);
        AngleRow("sigma3", Text(stress.Sigma3), spread => spread.Sigma3Deg);
        Row("R", $"{stress.R:F2}", $"{near.LeastR:F2} to {near.MostR:F2}", $"{far.LeastR:F2} to {far.MostR:F2}");
        AngleRow("SHmax", $"{stress.SHmaxDeg:F0}", spread => spread.SHmaxDeg);
        text.WriteLine($"  Axes are trend/plunge. The regime is {stress.Regime}.");
        text.WriteLine($"  The mean misfit F is {inversion.MisfitDeg:F2}°, " + (inversion.Verdict is { } verdict
            ? $"so the stress is {verdict.Name()}."
            : $"and the mean angle between slip and shear {inversion.SlipAngleDeg:F0}°."));
        var worst = study.Events.Zip(inversion.Fits).OrderByDescending(each => each.Second.MisfitDeg).Take(WorstShown);
        text.WriteLine(
            $"  Worst events: {string.Join(", ", worst.Select(each => $"{each.First.Id} ({each.Second.MisfitDeg:F0}°)"))}");

        void Row(string name, string best, string at90, string at95) => text.WriteLine($"  {name,-8}{best,-9}{at90,-15}{at95}");

        void AngleRow(string name, string best, Func<StressSpread, double> reach) =>
            Row(name, best, Within(reach(near)), Within(reach(far)));
    }

    private static void WriteStrain(TextWriter text, KostrovSum strain)
    {
        var plane = strain.MeanMechanism.Plane;
        text.WriteLine(strain.IsByMoment
            ? $"Strain by Kostrov's sum, in which the largest event has {100 * strain.LargestShare:F0} % of the moment"
            : "Strain by Kostrov's sum, with equal moments since not every event has a magnitude");
        text.WriteLine($"  shortening {Text(strain.Shortening)}, intermediate {Text(strain.Intermediate)}, "
            + $"extension {Text(strain.Extension)}");
        text.WriteLine(
            $"  mean mechanism {plane.StrikeDeg:F0}/{plane.DipDeg:F0}/{plane.RakeDeg:F0}, consistency {strain.Consistency:F2}");
    }

    private static void WriteSplits(TextWriter text, StressStudy study)
    {
        text.WriteLine(study.Curves.Count > 0
            ? $"Cumulative misfit: the strongest change of slope, significant where Z passes {Split.SignificantZ}"
            : $"No cumulative misfit: it needs {2 * CumulativeMisfit.LeftAtEachEnd} mechanisms or more with places or times.");
        foreach (var (ordering, misfit) in study.Curves)
        {
            var split = misfit.Strongest!.Value;
            text.WriteLine($"  {ordering.Name(),-11}Z {Math.Abs(split.Z):F2}  " + (split.IsSignificant
                ? $"split between {ordering.Text(split.From)} and {ordering.Text(split.To)}: {split.Before} events at "
                    + $"{split.MeanBeforeDeg:F1}°, then {misfit.Curve.Count - split.Before} at {split.MeanAfterDeg:F1}°; "
                    + $"chance {misfit.Chance:F3}"
                : "no split"));
        }
    }
}
