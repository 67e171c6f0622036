using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Seismology.Instruments;
using Edge.Seismology.Stations;
using static Edge.Tests.Support.Recordings;

namespace Edge.Cli.Tests.Commands.Replays;

public sealed class ReplayMetadataTests : IDisposable
{
    private const string Response = """
        <FDSNStationXML><Network code="XX"><Station code="OLD"><Latitude>40</Latitude><Longitude>15</Longitude>
        <Channel code="HHZ"><Response><InstrumentSensitivity><Value>2</Value><InputUnits><Name>m/s</Name></InputUnits>
        </InstrumentSensitivity></Response></Channel></Station></Network></FDSNStationXML>
        """;

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_renamed_stations_scaled_samples_still_give_the_grounds_velocity()
    {
        double[] recorded = [.. Noise(2000).Select(count => count * 1e-6)];
        var outcome = await Seisedge.RunAsync(
            "replay", scratch.Write("w", At(0, recorded, "XX.OLD..HHZ")), "--responses", scratch.Write("r.xml", Response),
            "--stations", scratch.Write("s.csv", "station,lat,lon,recorded_as\nNEW,40,15,old\nB,40.1,15,\nC,40,15.1,"),
            "--model", scratch.Write("m.csv", "top_km,vp\n0,5"), "--out", scratch.PathTo("out"));
        Assert.True(outcome.Status == 0, outcome.Error);

        var deployment = Deployment.Open(scratch.PathTo("out"));
        var archive = WaveformLibrary.Open([deployment.ArchivePath], Assert.Fail);
        var trace = Assert.Single(archive.Read(new StationId("XX", "NEW"), archive.Window));
        var response = deployment.Inventory.Find(trace.Channel.Station, Noon).Describe(trace.Channel, Noon).Response;
        double peak = trace.Samples.ToArray().Max() / response.At(5, GroundMotion.Velocity).Magnitude;
        Assert.Equal(recorded.Max() / 2, peak, tolerance: 1e-9);
    }
}
