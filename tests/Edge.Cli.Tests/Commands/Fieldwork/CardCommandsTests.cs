using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Demo;
using Edge.Simulation.Faults;
using Edge.Simulation.Stations;
using Edge.Station;
using Edge.Station.Control;
using Edge.Station.Storage;

namespace Edge.Cli.Tests.Commands.Fieldwork;

/// <summary>keys, provision and import.</summary>
public sealed class CardCommandsTests : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly DemoScenario scenario = new();
    private readonly Deployment deployment;

    public CardCommandsTests() => deployment = Deployment.Create(Folder, scenario.Inventory, scenario.VelocityModel);

    private string Folder => scratch.PathTo("campaign");

    private string Card => scratch.PathTo("card.img");

    private StationId First => scenario.Inventory.Sites[0].Station;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Stations_with_no_link_locate_an_event_from_their_cards_and_a_second_import_changes_nothing()
    {
        var truth = scenario.Truth[0].Origin;
        var runs = scenario.Record().TakeWhile(run => run.Start < truth.Time.AddSeconds(20))
            .GroupBy(run => run.Channels[0].Station);
        List<string> cards = [];
        foreach (var station in runs)
            cards.Add(await RecordAsync([.. station]));

        var first = await Seisedge.RunAsync(["import", .. cards, "--into", Folder]);
        var files = Contents();
        var second = await Seisedge.RunAsync(["import", .. cards, "--into", Folder]);

        Assert.Equal((0, 0, ""), (first.Status, second.Status, second.Output));
        Assert.Equal(cards.Count + 1, second.Error.Split("of which 0 were new").Length);
        Assert.Equal(files, Contents());
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        var found = Assert.Single(catalogue.Events(TimeWindow.Around(truth.Time, 1, 1))).Origin;
        Assert.InRange(truth.Epicentre.DistanceKmTo(found.Epicentre), 0, 2);
    }

    [Fact]
    public async Task A_damaged_sector_is_reported_and_the_rest_is_imported()
    {
        string card = await RecordAsync([.. scenario.Record().Where(run => run.Channels[0].Station == First).Take(3)]);
        byte[] image = File.ReadAllBytes(card);
        image[(Sector.FirstOfLog + 2) * Sector.Bytes + 40] ^= 1;
        File.WriteAllBytes(card, image);

        var outcome = await Seisedge.RunAsync("import", card, "--into", Folder);

        Assert.Equal(0, outcome.Status);
        Assert.Contains("1 sectors within the log are lost", outcome.Error);
        Assert.Equal(3, Directory.GetFiles(deployment.ArchivePath, "*", SearchOption.AllDirectories).Length);
    }

    [Theory]
    [InlineData(0, "this is not a station's card")]
    [InlineData(8, "the card's version is 3, and this program reads version 1")]
    [InlineData(20, "label is damaged")]
    public async Task A_card_that_is_foreign_newer_or_damaged_is_refused_untouched(int at, string cause)
    {
        await Seisedge.RunAsync("provision", Folder, First.Code, "--card", Card);
        byte[] image = File.ReadAllBytes(Card);
        image[at] ^= 2;
        File.WriteAllBytes(Card, image);

        var outcome = await Seisedge.RunAsync("import", Card, "--into", Folder);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(image, File.ReadAllBytes(Card));
        Assert.False(File.Exists(deployment.CataloguePath));
    }

    [Fact]
    public async Task A_card_of_an_unknown_or_differently_keyed_station_is_refused()
    {
        await Seisedge.RunAsync("provision", Folder, First.Code, "--card", Card);

        File.Delete(deployment.Keys.PathTo(First));
        Assert.Contains("which has no key", (await Seisedge.RunAsync("import", Card, "--into", Folder)).Error);
        await Seisedge.RunAsync("keys", Folder);
        Assert.Contains("was not made with the key", (await Seisedge.RunAsync("import", Card, "--into", Folder)).Error);
    }

    [Fact]
    public async Task Keys_are_made_once_and_are_for_their_owner_only()
    {
        Assert.Equal(0, (await Seisedge.RunAsync("keys", Folder)).Status);
        byte[] key = deployment.Keys.KeyOf(First);
        await Seisedge.RunAsync("keys", Folder);
        await Seisedge.RunAsync("provision", Folder, First.Code, "mode=picks", "low_battery_v=11.5", "--card", Card);

        using var card = new CardFile(Card);
        Assert.Equal(key, card.Settings.Credentials.Key);
        Assert.Equal((LinkMode.Picks, 11_500), (card.Settings.Options.Mode, card.Settings.Options[Option.LowBatteryMillivolts]));
        var keys = deployment.Keys;
        Assert.Equal(scenario.Sites.Count, keys.Stations.DistinctBy(id => Convert.ToHexString(keys.KeyOf(id))).Count());
        if (!OperatingSystem.IsWindows())
            Assert.Equal((OwnerOnly, OwnerOnly), (File.GetUnixFileMode(keys.PathTo(First)), File.GetUnixFileMode(Card)));
    }

    [Fact]
    public async Task Provisioning_overwrites_nothing_unless_it_is_told_to()
    {
        File.WriteAllText(Card, "holiday pictures");

        Assert.Equal(2, (await Seisedge.RunAsync("provision", Folder, First.Code, "--card", Card)).Status);
        Assert.Equal("holiday pictures", File.ReadAllText(Card));
        Assert.Equal(0, (await Seisedge.RunAsync("provision", Folder, First.Code, "--card", Card, "--erase")).Status);
    }

    [Theory]
    [InlineData("50", false)]
    [InlineData("100", false)]
    [InlineData("125", true)]
    [InlineData("200", true)]
    public async Task A_rate_that_the_reference_board_cannot_give_or_hold_is_warned_of(string rate, bool warns)
    {
        var outcome = await Seisedge.RunAsync("provision", Folder, First.Code, "--rate", rate, "--card", Card);

        Assert.Equal((0, warns), (outcome.Status, outcome.Error.Contains("records only at", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("../up", "cannot name a station")]
    [InlineData("STA --rate 10", "--rate must be")]
    [InlineData("STA --channels EHZ,EHZ", "different channels")]
    [InlineData("STA --channels E/Z", "cannot name a channel")]
    [InlineData("STA mode=loud", "continuous, triggered, picks")]
    [InlineData("STA gain=2", "one of these names")]
    [InlineData("STA trigger_ratio=0.5", "from 1.5 to 100")]
    [InlineData("STA pre_trigger_s=1 pre_trigger_s=2", "given twice")]
    public async Task Senseless_settings_make_no_card(string line, string cause)
    {
        var outcome = await Seisedge.RunAsync(["provision", Folder, .. line.Split(' '), "--card", Card]);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.False(File.Exists(Card));
    }

    private Dictionary<string, string> Contents() =>
        Directory.GetFiles(deployment.ArchivePath, "*", SearchOption.AllDirectories).Append(Path.Combine(Folder, "events.csv"))
            .ToDictionary(path => path, path => Convert.ToBase64String(File.ReadAllBytes(path)));

    /// <summary>Provisions a card, runs the firmware on it with nothing on its link, and returns the card's image.</summary>
    private async Task<string> RecordAsync(List<SampleRun> runs)
    {
        var (id, path) = (runs[0].Channels[0].Station, scratch.PathTo($"{runs[0].Channels[0].Station}.img"));
        string channels = string.Join(',', runs[0].Channels.Select(channel => channel.Code));
        var made = await Seisedge.RunAsync(
            "provision", Folder, $"{id}", "--card", path, "--channels", channels, "--rate", $"{runs[0].RateHz}");
        Assert.Equal(0, made.Status);

        var card = new MemoryCard();
        card.BeginWrite(Sector.Label, File.ReadAllBytes(path)[..Sector.Bytes]);
        var noLink = new FaultyLink(new Random(1), baud: 0);
        var station = new Datalogger(CardLabel.Read(card), card, noLink, runs[0].Start.UnixNanoseconds);
        foreach (int[] counts in from run in runs
                                 from i in Enumerable.Range(0, run.Length)
                                 select run.Counts.Select(channel => channel[i]).ToArray())
        {
            station.Add(counts);
            while (station.Transmit())
            {
            }
        }

        File.WriteAllBytes(path, card.Image());
        return path;
    }
}
