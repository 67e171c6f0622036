using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Gateway.Tests.Ingest;
using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Microsoft.Extensions.Logging.Abstractions;

namespace Edge.Gateway.Tests.Storage;

public class FlushTests : IEventListener
{
    [Fact]
    public async Task Frames_that_come_while_the_archive_is_synced_stay_in_the_journal()
    {
        using var folder = new ScratchFolder();
        var deployment = Deployment.Create(folder.Root);
        using var observatory = new Observatory(deployment, this, NullLogger.Instance, isDurable: true);
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        List<StationFrame> before = [.. Enumerable.Range(0, 40).SelectMany(number => Frames($"A{number}"))], after = Frames("B");

        observatory.Receive(before);
        observatory.BeginFlush();
        observatory.Receive(after);
        await Bench.Until(() =>
        {
            observatory.Tend();
            return catalogue.Journal.Frames().Count < before.Count;
        });

        Assert.Equal(after.Select(frame => frame.Bytes), catalogue.Journal.Frames().Select(entry => entry.Frame));
        var stored = new SdsArchive(deployment.ArchivePath).Read(new("XX", "A39"), TimeWindow.Around(Bench.Start, 0, 60));
        Assert.Equal([300, 300, 300], stored.Select(trace => trace.Length));
    }

    [Fact]
    public void What_a_crash_left_in_the_journal_is_served_as_soon_as_the_gateway_is_back()
    {
        using var folder = new ScratchFolder();
        var deployment = Deployment.Create(folder.Root);
        using (var catalogue = Catalogue.Open(deployment.CataloguePath))
            Frames("A").ForEach(frame => catalogue.Journal.Append(frame.Sender.Id, frame.Bytes));

        using var observatory = new Observatory(deployment, this, NullLogger.Instance, isDurable: true);

        var served = new WaveformHoldings(deployment.ArchivePath).Read(new("XX", "A"), TimeWindow.Around(Bench.Start, 0, 60));
        Assert.Equal([300, 300, 300], served.Select(trace => trace.Length));
    }

    void IEventListener.Hear(Revision revision, Earthquake earthquake) => Assert.Fail("Noise makes no event.");

    private static List<StationFrame> Frames(string station)
    {
        List<StationFrame> frames = [];
        byte[] sent = Bench.Sent(Bench.Noise(station, 300));
        new LinkDecoder(station, new Bench().Reception with { Accept = frames.Add }).Add(sent, 0, sent.Length);
        return frames;
    }
}
