using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Conversion;
using Edge.Formats.Stations;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;
using Edge.Seismology.Velocities;

namespace Edge.Cli.Commands.Events.Velocities;

/// <summary>
/// What <c>velocity</c> and <c>jhd</c> both take. An option overrides what a deployment or a control file gives.
/// </summary>
internal sealed class InversionInput
{
    private readonly Argument<string> source = new("PICKS") { Description = Survey.Description };
    private readonly Option<string> stations = CommonOptions.Stations(required: false);
    private readonly Option<string> model = CommonOptions.Model(required: false);
    private readonly Option<string> delays = CommonOptions.Delays(), folder = CommonOptions.Out(required: true);

    private readonly Option<string> reference = new("--reference")
    {
        Description = "The station whose P delay is zero. By default the one with most P readings.",
        HelpName = "STATION",
    };

    private readonly Option<int?> minPicks = new("--min-picks")
    {
        Description = $"Events with fewer are only located. By default {EventSelection.DefaultMinPicks}.",
        HelpName = "N",
    };

    private readonly Option<double?> maxGap = new("--max-gap")
    {
        Description = "Events with a wider gap are only located. By default 180, unless that leaves under 20 events.",
        HelpName = "DEG",
    };

    public InversionInput(Command command)
    {
        command.Add(source);
        foreach (var option in new Option[] { stations, model, delays, folder, reference, minPicks, maxGap })
            command.Add(option);
    }

    public InversionJob Read(ParseResult parsed)
    {
        if (parsed.GetValue(minPicks) < Hypocentre.Unknowns)
            throw new InputException($"--min-picks must be at least {Hypocentre.Unknowns}.");
        if (parsed.GetValue(maxGap) is not (null or > 0 and <= 360))
            throw new InputException("--max-gap must be above 0 and at most 360 degrees.");

        var error = parsed.InvocationConfiguration.Error;
        using var reading = error.Progress("Reading the picks");
        Action<string> warn = error.Warn;
        var survey = new Survey(parsed.GetRequiredValue(source), warn);
        var problem = survey.Control?.ReadProblem();
        var inventory = parsed.GetValue(stations) is { } stationsPath
            ? StationFile.Read(stationsPath, warn)
            : problem?.Inventory ?? survey.Deployment?.Inventory
                ?? throw new InputException("Give the stations with --stations.");
        var earth = problem?.Earth ?? survey.Deployment?.Earth;
        var velocities = parsed.GetValue(model) is { } modelPath
            ? OlderFiles.Model(modelPath, warn)
            : earth?.Velocities ?? throw new InputException("Give a velocity model with --model.");
        earth = (earth ?? new EarthModel(velocities)) with { Velocities = velocities };
        if (parsed.GetValue(delays) is { } delaysPath)
            earth = earth with { Delays = OlderFiles.Delays(delaysPath, velocities) };

        var settings = problem?.Settings ?? new InversionSettings();
        if (parsed.GetValue(reference) is { } name)
        {
            settings = inventory.EpochsOf(StationId.Parse(name)).Any()
                ? settings with { Reference = StationId.Parse(name) }
                : throw new InputException($"--reference names {name}, which is not among the stations.");
        }

        // Whoever wrote a control file has chosen the events already.
        var usual = survey.Control is null ? new EventSelection() : EventSelection.All;
        var selection =
            new EventSelection(parsed.GetValue(minPicks) ?? usual.MinPicks, parsed.GetValue(maxGap) ?? usual.MaxGapDeg);
        return new InversionJob(survey, inventory, earth, selection, settings, parsed.GetRequiredValue(folder), warn);
    }
}
