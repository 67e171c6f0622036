using Edge.Formats.Sac;
using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Seismology.Time;
using static Edge.Tests.Support.Recordings;

namespace Edge.Cli.Tests.Commands.Files;

/// <summary>The conversions of waveforms and of their stations' metadata.</summary>
public sealed class ConvertRecordingsTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Two_halves_pass_through_every_waveform_format_as_one_trace()
    {
        double[] samples = Noise(2000);
        string[] inputs = [scratch.Write("b", At(10, samples[1000..])), scratch.Write("a", At(0, samples[..1000]))];
        foreach (string output in "x.mseed3 x.sac x.mseed".Split(' ').Select(scratch.PathTo))
        {
            Assert.Equal(new Outcome(0, "", ""), await Seisedge.RunAsync(["convert", .. inputs, output]));
            inputs = [output];
        }

        var trace = Assert.Single(WaveformFile.Read(inputs[0], Assert.Fail));
        Assert.Equal(Noon, trace.Start);
        Assert.Equal(samples, trace.Samples.ToArray());
    }

    [Fact]
    public async Task Each_segment_gets_a_SAC_file_with_its_coordinates_and_none_is_replaced()
    {
        string[] command =
        [
            "convert", scratch.Write("in", At(0, [1], "XX.A/B..HHZ"), At(5, [0.1], "XX.A/B..HHZ")),
            scratch.Write("s.csv", "station,lat,lon\nA/B,40,15"), scratch.PathTo("out.sac"),
        ];
        Assert.Contains("rounded to 32-bit floats", (await Seisedge.RunAsync(command)).Error);
        Assert.Equal(40, BitConverter.ToSingle(File.ReadAllBytes(scratch.PathTo("out.XX.A%2FB..HHZ.2.sac")), SacHeader.Stla));
        Assert.Equal(2, (await Seisedge.RunAsync(command)).Status);
    }

    [Fact]
    public async Task A_code_that_does_not_fit_is_refused_and_not_cut()
    {
        var outcome =
            await Seisedge.RunAsync("convert", scratch.Write("in", At(0, [1], "XX.SIXLET..HHZ")), scratch.PathTo("x.mseed"));
        Assert.Contains("XX.SIXLET..HHZ do not fit", outcome.Error);
        Assert.False(File.Exists(scratch.PathTo("x.mseed")));
    }

    [FactNeeding(Needs.Data)]
    public async Task A_table_and_RESP_become_StationXML_and_that_becomes_station_text()
    {
        string xml = scratch.PathTo("s.xml"), text = scratch.PathTo("s.txt");
        string table = scratch.Write("s.csv", "station,lat,lon,reversed,start\nNZ.CRLZ,-43.6,172.6,true,2010-01-01");
        Assert.Empty((await Seisedge.RunAsync(
            "convert", table, ReferenceData.PathTo("formats", "sac", "RESP.NZ.CRLZ.10.HHZ"), xml)).Error);
        Assert.Contains(
            "no place for the response stages", (await Seisedge.RunAsync("convert", xml, text, "--to", "station-text")).Error);

        var site = Assert.Single(StationFile.Read(text).Sites);
        Assert.Equal((true, SeismicTime.Parse("2010-01-01")), (site.Reversed, site.Epoch.Start));
        Assert.Equal(8.38861e8, Assert.Single(site.Channels).Response.Sensitivity?.Value);
    }
}
