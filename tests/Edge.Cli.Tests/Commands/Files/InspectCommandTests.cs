using System.Text.Json.Nodes;
using static Edge.Tests.Support.Recordings;

namespace Edge.Cli.Tests.Commands.Files;

public sealed class InspectCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Lists_the_continuous_segments_of_a_waveform()
    {
        var outcome = await Seisedge.RunAsync("inspect", scratch.Write("w", At(0, [1, 2, 3]), At(5, [0.5])), "--json");

        Assert.Equal(
            """[{"id":"XX.STA..HHZ","start":"2008-11-20T12:00:00.000000Z","rate_hz":100,"samples":3,"first":1,"last":3},"""
            + """{"id":"XX.STA..HHZ","start":"2008-11-20T12:00:05.000000Z","rate_hz":100,"samples":1,"first":0.5,"last":0.5}]""",
            JsonNode.Parse(outcome.Output).ToJsonString());
    }

    [Fact]
    public async Task Shows_stations_as_they_are_understood()
    {
        var outcome = await Seisedge.RunAsync("inspect", scratch.Write("s", "sta;lat;lon\nRT01;40° 30';15,5"));

        Assert.Equal(
            "Stations: 1 station in 1 epoch. The format is stations.\n"
            + "id    latitude  longitude  elevation_m  reversed\n"
            + "RT01  40.5      15.5       0            false\n",
            outcome.Output.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("top_km,vp,vs\n0,5,3", "Velocity model: 1 layer.", "vs_km_s", "3")]
    [InlineData("event_id,station,phase,time\ne1,A,P,2008-01-01T00:00:00", "Bulletin: 1 event and 1 pick.", "event_id", "e1")]
    [InlineData("station,phase,time\nA,P,2008-01-01T00:00:00", "Bulletin: 0 events and 1 pick.", "picks", "1")]
    public async Task Describes_models_and_bulletins(string text, string summary, string field, string value)
    {
        string path = scratch.Write("file", text);
        Assert.StartsWith(summary, (await Seisedge.RunAsync("inspect", path)).Output);
        Assert.Equal(value, JsonNode.Parse((await Seisedge.RunAsync("inspect", path, "--json")).Output)[0][field].ToString());
    }

    [FactNeeding(Needs.Data)]
    public async Task Warns_where_a_responses_stages_contradict_its_sensitivity()
    {
        string resp = File.ReadAllText(ReferenceData.PathTo("formats", "sac", "RESP.NZ.CRLZ.10.HHZ"));
        Assert.Empty((await Seisedge.RunAsync("inspect", scratch.Write("good", resp))).Error);

        var outcome = await Seisedge.RunAsync("inspect", scratch.Write("bad", resp.Replace("8.388610E+08", "4.194305E+08")));
        Assert.Contains("the stages give 2 times the stated sensitivity", outcome.Error);
    }

    [Fact]
    public async Task A_file_of_no_known_kind_is_refused_by_name()
    {
        var outcome = await Seisedge.RunAsync("inspect", scratch.Write("notes.txt", "Rain all day."), "--json");
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains("notes.txt", outcome.Error);
    }
}
