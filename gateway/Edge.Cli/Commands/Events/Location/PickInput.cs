using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Formats.Stations;
using Edge.Formats.Tables;

namespace Edge.Cli.Commands.Events.Location;

/// <summary>What <c>associate</c> and <c>locate</c> both take: picks, stations and a model.</summary>
internal sealed class PickInput
{
    private readonly Argument<string> picks = new("PICKS") { Description = "The picks: a table of station, phase and time." };
    private readonly Option<string> stations = CommonOptions.Stations(required: true), folder = CommonOptions.Out(required: true);
    private readonly EarthOptions earth;

    private readonly Option<double?> maxDepth = new("--max-depth")
    {
        Description = "The deepest source allowed. By default 300 km when locating, and by the array's size when associating.",
        HelpName = "KM",
    };

    public PickInput(Command command)
    {
        command.Add(picks);
        command.Add(stations);
        earth = new EarthOptions(command);
        command.Add(folder);
        command.Add(maxDepth);
    }

    public PickJob Read(ParseResult parsed)
    {
        if (parsed.GetValue(maxDepth) is not (null or > 0 and <= 700))
            throw new InputException("--max-depth must be above 0 and at most 700 km.");

        var error = parsed.InvocationConfiguration.Error;
        using var reading = error.Progress("Reading the picks");
        string picksPath = parsed.GetRequiredValue(picks), stationsPath = parsed.GetRequiredValue(stations);
        var (inventory, model) = (StationFile.Read(stationsPath, error.Warn), earth.Read(parsed));
        var bulletin = PickTable.Read(picksPath, error.Warn);
        var unplaced = bulletin.AllPicks.Where(listed => inventory.Find(listed.Pick.Station, listed.Pick.Time) is null).ToList();
        if (unplaced.Count > 0)
        {
            string names = string.Join(", ", unplaced.Select(listed => listed.Pick.Station).Distinct().Select(inventory.Explain));
            var fault = new InputException(
                picksPath, unplaced.Min(listed => listed.Line), $"{stationsPath} has no coordinates for {names}");
            if (unplaced.Count == bulletin.AllPicks.Count())
                throw fault;
            error.Warn($"{fault.Message}; {unplaced.Count} picks are not used");
        }

        return new PickJob(
            picksPath, bulletin, inventory, model, parsed.GetValue(maxDepth), parsed.GetRequiredValue(folder), error);
    }
}
