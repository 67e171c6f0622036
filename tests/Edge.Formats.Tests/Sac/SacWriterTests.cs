using Edge.Formats.Sac;
using Edge.Formats.Waveforms;
using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;
using static Edge.Tests.Support.Recordings;

namespace Edge.Formats.Tests.Sac;

public sealed class SacWriterTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("XX.STA.00.HHZ", 125)]
    [InlineData(".EIGHTLET..N", 62.5)]
    public void A_trace_comes_back_to_the_microsecond(string id, double rateHz)
    {
        var trace = At(-0.000_123, Noise(300), id, rateHz);
        using (var file = File.Create(folder.PathTo("sac")))
            SacWriter.Write(file, trace);
        var read = Assert.Single(WaveformFile.Read(folder.PathTo("sac"), Assert.Fail));

        Assert.Equal((trace.Channel, trace.Start, trace.RateHz), (read.Channel, read.Start, read.RateHz));
        Assert.Equal(trace.Samples.ToArray(), read.Samples.ToArray());
    }

    [Fact]
    public void A_reversed_vertical_is_inclined_180_degrees_from_up()
    {
        using var file = new MemoryStream();
        SacWriter.Write(file, At(0, [1]), new Site(new("XX", "STA"), new GeoPoint(40, 15), 0) { Reversed = true });
        Assert.Equal(180, BitConverter.ToSingle(file.ToArray(), SacHeader.Cmpinc));
    }

    [Fact]
    public void Knows_what_the_format_cannot_hold()
    {
        Assert.False(SacWriter.CanName(At(0, [], "XX.NINELETTR..HHZ").Channel));
        Assert.True(SacWriter.Write(new MemoryStream(), At(0, [1 << 24, 0.5])));
        Assert.False(SacWriter.Write(new MemoryStream(), At(0, [(1 << 24) + 1])));
    }
}
