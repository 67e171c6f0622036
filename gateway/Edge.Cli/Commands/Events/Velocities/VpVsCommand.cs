using System.CommandLine;
using System.Text.Json.Nodes;
using Edge.Cli.Output;
using Edge.Figures.Velocities;
using Edge.Formats;
using Edge.Seismology.Velocities;

namespace Edge.Cli.Commands.Events.Velocities;

internal static class VpVsCommand
{
    public static Command Create()
    {
        var source = new Argument<string>("PICKS") { Description = Survey.Description };
        var folder = CommonOptions.Out(required: false);
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        var command = new Command("vpvs", "Measure Vp/Vs by the modified Wadati method, which needs no stations and no model.\n"
            + "Example: seisedge vpvs picks.csv --out wadati")
        {
            source, folder, json,
        };
        command.SetAction((parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            using var working = console.Error.Progress("Fitting Vp/Vs");
            var survey = new Survey(parsed.GetRequiredValue(source), console.Error.Warn);
            var fit = Wadati.Fit(survey.Bulletin.Events.Select(listed => listed.Picks.Select(pick => pick.Pick)), stop)
                ?? throw new InputException(survey.Path, "no event has both P and S at two stations, with S later where P is");
            if (parsed.GetValue(folder) is { } destination)
            {
                using var staged = StudyFolder.Stage(destination, console.Error);
                FigureFile.Write(Path.Combine(staged.WorkFolder, "wadati.svg"), WadatiFigure.Draw(fit));
                AtomicFile.WriteText(Path.Combine(staged.WorkFolder, "vpvs.json"), text => text.WriteLine(Json(fit)));
                staged.Commit();
            }

            return console.Output.WriteLineAsync(parsed.GetValue(json) ? Json(fit) : Sentence(fit));
        });
        return command;
    }

    private static string Sentence(WadatiFit fit) =>
        $"Vp/Vs {fit.VpVs:F3}{(fit.Sigma is { } sigma ? $" +/- {sigma:F3}" : " (error unknown)")}, from {fit.Pairs} pairs of "
        + $"{fit.Stations} stations in {fit.Events} events; {fit.Outliers} of {fit.Readings} S-P times are outliers.";

    private static string Json(WadatiFit fit) => new JsonObject
    {
        ["vp_vs"] = Math.Round(fit.VpVs, 4),
        ["vp_vs_sigma"] = fit.Sigma is { } sigma ? Math.Round(sigma, 4) : null,
        ["events"] = fit.Events,
        ["stations"] = fit.Stations,
        ["pairs"] = fit.Pairs,
        ["readings"] = fit.Readings,
        ["outliers"] = fit.Outliers,
    }.Indented();
}
