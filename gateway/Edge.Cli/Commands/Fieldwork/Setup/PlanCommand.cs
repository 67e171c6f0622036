using System.CommandLine;
using Edge.Cli.Output;
using Edge.Figures.Planning;
using Edge.Formats;
using Edge.Formats.Conversion;
using Edge.Formats.Tables;
using Edge.Seismology.Magnitudes;
using Edge.Seismology.Planning;
using Edge.Seismology.Studies;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Fieldwork.Setup;

internal static class PlanCommand
{
    public static Command Create()
    {
        var source = new Argument<string>("SITES")
        {
            Description = "The stations table, perhaps with noise_nm_s: RMS ground velocity from 5 to 30 Hz. "
                + $"Default noise: {ProposedSite.RuralNoiseNmS}.",
        };
        var model = CommonOptions.Model(required: false);
        model.Description += " Default: a generic crust.";
        var folder = CommonOptions.Out(required: false);
        var command = new Command("plan", "Map the smallest detectable magnitude and the location error of proposed sites.\n"
            + "Example: seisedge plan sites.csv --model model.csv --depth 8 --out plan")
        {
            source, model, folder,
        };
        var readSettings = AddSettings(command);
        command.SetAction((parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var (settings, path) = (readSettings(parsed), parsed.GetRequiredValue(source));
            var sites = SiteTable.Read(path, console.Error.Warn);
            var earth = parsed.GetValue(model) is { } file
                ? new EarthModel(OlderFiles.Model(file, console.Error.Warn))
                : Planner.GenericCrust;
            using var progress = console.Error.Progress("Planning");
            var (plan, refusal) = TooFewDataException.Attempt(() => Planner.Make(sites, earth, settings, progress, stop));
            if (plan is null)
                throw new InputException(path, refusal!);

            string summary = string.Join(Environment.NewLine, PlanSummary.Sentences(plan));
            if (parsed.GetValue(folder) is { } destination)
            {
                using var staged = StudyFolder.Stage(destination, console.Error);
                AtomicFile.WriteText(Path.Combine(staged.WorkFolder, "summary.txt"), text => text.WriteLine(summary));
                PlanTable.Write(Path.Combine(staged.WorkFolder, "grid.csv"), plan);
                FigureFile.Write(Path.Combine(staged.WorkFolder, "detection.svg"), PlanFigures.Detection(plan));
                FigureFile.Write(Path.Combine(staged.WorkFolder, "location-error.svg"), PlanFigures.LocationError(plan));
                staged.Commit();
            }

            return console.Output.WriteLineAsync(summary);
        });
        return command;
    }

    private static Func<ParseResult, PlanSettings> AddSettings(Command command)
    {
        var usual = new PlanSettings();
        var depth = new NumbersOption(
            command, "--depth", "KM", "Of the sources, below sea level. Default: 10, or less for a small array.", (-9, 300));
        var needed = new NumbersOption(
            command, "--min-stations", "N", $"How many stations must see an event. Default: {PlanSettings.UsualStationsNeeded}.",
            (Planner.LeastSites, 100));
        var magnitude = new NumbersOption(
            command, "--magnitude", "ML", "Of the event whose errors are mapped. Default: one seen all over the array.", (-5, 8));
        var ratio = new NumbersOption(
            command, "--snr", "RATIO", $"Peak S over RMS noise at which a station sees an event. Default: {usual.SignalToNoise}.",
            (1, 1000));
        string laws = string.Join(", ", DistanceLaw.Published.Keys);
        var law = new Option<string>("--distance-law")
        {
            Description = $"The ML scale: {laws}. The first is the default.",
            HelpName = "NAME",
        };
        command.Add(law);
        return parsed => new PlanSettings
        {
            DepthKm = depth.One(parsed),
            StationsNeeded = needed.One(parsed) is { } count && !double.IsInteger(count)
                ? throw new InputException($"--min-stations {needed.Text(parsed)} is not a whole number")
                : (int?)needed.One(parsed),
            Magnitude = magnitude.One(parsed),
            SignalToNoise = ratio.One(parsed) ?? usual.SignalToNoise,
            DistanceLaw = DistanceLaw.Published.GetValueOrDefault(parsed.GetValue(law) ?? DistanceLaw.DefaultName)
                ?? throw new InputException($"--distance-law {parsed.GetValue(law)} is none of {laws}"),
        };
    }
}
