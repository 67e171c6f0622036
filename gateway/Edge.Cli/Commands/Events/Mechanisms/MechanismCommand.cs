using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;

namespace Edge.Cli.Commands.Events.Mechanisms;

internal static class MechanismCommand
{
    private const string Description = """
        Find focal mechanisms from P polarities, S polarisations and S/P ratios.
        Example: seisedge mechanism polarities.csv --out mechanisms
        """;

    public static Command Create()
    {
        var inputs = new Argument<string[]>("POLARITIES")
        {
            Description = "A table of polarities with their rays; or picks, with events and multiplets if there are any; "
                + "or HASH's control file or its input files; or a deployment folder.",
            Arity = ArgumentArity.OneOrMore,
        };
        var (folder, stations) = (CommonOptions.Out(required: false), CommonOptions.Stations(required: false));
        var method = new Option<string>("--method")
        {
            Description = "bayes uses all the readings, and is the default except for HASH's control file.",
        }.AcceptOnlyFromAmong("bayes", "hash", "fpfit");
        var models = Repeated("--model", "FILE", "A velocity model to trace the rays through, the best first.");
        var waveforms = Repeated("--waveforms", "PATH", "Recordings in which to measure S polarisations and S/P ratios.");
        var reversed = Repeated("--reverse", "STATION", "A station whose polarities are to be turned over.");
        var composite = new Option<string>("--composite")
        {
            Description = "Also invert together the events of each multiplet, of each small volume, or all of them.",
        }.AcceptOnlyFromAmong("multiplets", "volumes", "all");
        var radius = new Option<double?>("--radius") { Description = "The radius of a volume; 2 by default.", HelpName = "KM" };
        var noFigures = new Option<bool>("--no-figures") { Description = "Draw no beachballs." };

        var command = new Command("mechanism", Description)
        {
            inputs, folder, method, stations, models, waveforms, reversed, composite, radius, noFigures,
        };
        command.SetAction((parsed, stop) =>
        {
            if ((parsed.GetValue(radius), parsed.GetValue(composite)) is not ((null, _) or ( >= 0.001 and <= 1000, "volumes")))
                throw new InputException("--radius goes with --composite volumes, and must be from 0.001 to 1000 km.");

            var request = new MechanismRequest(parsed.GetRequiredValue(inputs), parsed.InvocationConfiguration.Error, stop)
            {
                Folder = parsed.GetValue(folder),
                Method = parsed.GetValue(method) is { } name ? Enum.Parse<MechanismMethod>(name, ignoreCase: true) : null,
                StationsPath = parsed.GetValue(stations),
                ModelPaths = parsed.GetValue(models) ?? [],
                WaveformPaths = parsed.GetValue(waveforms) ?? [],
                Reversed = Array.ConvertAll(parsed.GetValue(reversed) ?? [], StationId.Parse),
                Grouping = parsed.GetValue(composite) is { } kind ? Enum.Parse<Grouping>(kind, ignoreCase: true) : Grouping.None,
                RadiusKm = parsed.GetValue(radius) ?? 2,
                HasFigures = !parsed.GetValue(noFigures),
            };
            using var working = request.Error.Progress("Finding mechanisms");
            if (request.Paths is [var only] && Directory.Exists(only))
                DeploymentMechanisms.Run(request);
            else
                FileMechanisms.Run(request);
            return Task.CompletedTask;
        });
        return command;
    }

    private static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { Description = $"{description} May be repeated.", HelpName = value };
}
