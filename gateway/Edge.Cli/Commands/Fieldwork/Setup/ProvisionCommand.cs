using System.CommandLine;
using Edge.Cli.Output;
using Edge.Formats;
using Edge.Gateway.Commands;
using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Station;
using Edge.Station.Link;
using Edge.Station.Timing;

namespace Edge.Cli.Commands.Fieldwork.Setup;

internal static class ProvisionCommand
{
    public static Command Create()
    {
        var (folder, name) = (CommonOptions.Deployment(), CommonOptions.Station());
        var options = new Argument<string[]>("NAME=VALUE") { Description = $"Options: {OptionChanges.Names}." };
        var card = new Option<string>("--card") { Description = "The card's device, or an image to make.", Required = true };
        var channels = new Option<string>("--channels")
        {
            Description = "One to three, as CHA or LOC.CHA, the vertical first.",
            DefaultValueFactory = _ => "EHZ,EHN,EHE",
        };
        var rate = new Option<int>("--rate") { Description = "Samples per second.", DefaultValueFactory = _ => 100 };
        var erase = new Option<bool>("--erase") { Description = "Give up whatever the card holds now." };
        var command = new Command(
            "provision",
            "Put a station's identity, key and options on its card.\n"
            + "Example: seisedge provision campaign RT01 --card /dev/sdb --erase")
        {
            folder, name, options, card, channels, rate, erase,
        };
        command.SetAction(parsed =>
        {
            var deployment = Deployment.Open(parsed.GetRequiredValue(folder));
            var station = StationNames.Any(deployment, parsed.GetRequiredValue(name));
            var changes = OptionChanges.Parse(parsed.GetValue(options) ?? []);
            var (codes, sampleRate) = (Channels(parsed.GetRequiredValue(channels)), Rate(parsed.GetValue(rate)));
            string path = parsed.GetRequiredValue(card);
            if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
                throw new InputException("--card must name a device or a file.");
            if (!parsed.GetValue(erase) && CardFile.IsInUse(path))
                throw new InputException(path, "this is not blank; if it is the right card, import it and then add --erase");

            StopSignals.IsPatient = true;
            var credentials = deployment.Keys.AddCard(station);
            var settings = new StationSettings(new CodePair(station.Network, station.Code), codes, sampleRate, credentials);
            changes.ApplyTo(settings.Options);
            CardFile.Provision(path, settings);

            var error = parsed.InvocationConfiguration.Error;
            error.WriteLine($"{path} is now a card of {station}. It holds the key, and is for one card only.");
            if (!MainLoop.Holds(sampleRate))
                error.Warn("the reference board records only at --rate 50 or 100; do not use this card in one");
            if (!deployment.Inventory.Sites.Any(site => site.Station.Matches(station)))
                error.WriteLine($"List {station} in {deployment.StationsPath}.");
        });
        return command;
    }

    private static SampleRate Rate(int hz) => hz is >= SampleRate.LowestHz and <= SampleRate.HighestHz
        ? new SampleRate(hz, 1)
        : throw new InputException($"--rate must be from {SampleRate.LowestHz} to {SampleRate.HighestHz}.");

    private static CodePair[] Channels(string list)
    {
        string[] names = list.Split(',', StringSplitOptions.TrimEntries);
        if (names.Length > Wire.MostChannels || names.Distinct().Count() < names.Length)
            throw new InputException("--channels must name one to three different channels.");
        return Array.ConvertAll(names, name => (name.Contains('.') ? name : $".{name}").Split('.') is [var location, var code]
            && CodePair.IsValid(location, code)
            ? new CodePair(location, code)
            : throw new InputException($"'{name}' cannot name a channel: {CodePair.Rule}."));
    }
}
