using Edge.Formats.Stations;
using Edge.Gateway.Deployments;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Commands.Fieldwork.Setup;

public sealed class InitCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Folder => scratch.PathTo("campaign");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Sets_up_a_folder_with_the_given_tables()
    {
        string stations = scratch.Write("s.txt", "station lat lon\nRT03 40.6292 15.6685");
        string model = scratch.Write("m.csv", "top_km,vp\n0,4.27");
        Assert.Equal(0, (await Seisedge.RunAsync("init", Folder, "--stations", stations, "--model", model)).Status);

        var deployment = Deployment.Open(Folder);
        Assert.Equal("RT03", Assert.Single(deployment.Inventory.Sites).Station.Code);
        Assert.Equal(4.27, Assert.Single(deployment.Model.Nodes).VpKmS);
    }

    [TheoryNeeding(Needs.Data)]
    [InlineData("corinth-2010/stations.csv", "corinth-2010/responses", "CL.AGE.00.EHN", "2010-01-18")]
    [InlineData("formats/real-event-antilles/inventory.xml", "", "WI.DHS.00.HH1", "2010-04-21")]
    public async Task Keeps_responses_and_orientations(string stations, string responses, string id, string day)
    {
        string[] responsePaths = responses == "" ? [] : [ReferenceData.PathTo(responses)];
        var outcome = await Seisedge.RunAsync(
            ["init", Folder, "--stations", ReferenceData.PathTo(stations),
                .. responsePaths.SelectMany(path => new[] { "--responses", path })]);
        Assert.Equal(0, outcome.Status);

        var given = Describe(ResponseFiles.Join(StationFile.Read(ReferenceData.PathTo(stations)), responsePaths, _ => { }));
        var kept = Describe(Deployment.Open(Folder).Inventory);
        Assert.False(kept.Response.IsSensitivityOnly);
        Assert.Equal((given.Response, given.AzimuthDeg, given.RateHz), (kept.Response, kept.AzimuthDeg, kept.RateHz));

        ChannelEpoch Describe(Inventory inventory) => inventory.Find(StationId.Parse(id), SeismicTime.Parse(day))
            .Describe(Recordings.At(0, [], id).Channel, SeismicTime.Parse(day));
    }

    [Fact]
    public async Task Says_what_is_left_to_fill_in()
    {
        var outcome = await Seisedge.RunAsync("init", Folder);
        Assert.Equal(0, outcome.Status);
        Assert.Contains("List the stations", outcome.Error);
    }

    [Fact]
    public async Task A_senseless_model_gets_one_message_and_leaves_no_folder()
    {
        string model = scratch.Write("m.csv", "top_km,vp,vs\n0,3,5");
        var outcome = await Seisedge.RunAsync("init", Folder, "--model", model);
        Assert.Equal((2, $"seisedge: {model}, line 2: Vs (5) must be less than Vp (3)"), (outcome.Status, outcome.Error.Trim()));
        Assert.False(Directory.Exists(Folder));
    }

    [Fact]
    public async Task A_failure_of_the_file_system_gets_one_line_and_status_1()
    {
        var outcome = await Seisedge.RunAsync("init", scratch.PathTo(new string('x', 300)));
        Assert.Equal(1, outcome.Status);
        Assert.Single(outcome.Error.Trim().Split('\n'));
    }
}
