using static Edge.Cli.Tests.Commands.Replays.ReprocessCommandTests;
using static Edge.Cli.Tests.Seisedge;

namespace Edge.Cli.Tests.Commands.Replays;

public sealed class RecordedArchiveTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactNeeding(Needs.Data)]
    public async Task A_real_archive_at_several_rates_gives_the_replays_catalogue()
    {
        const string Set = "corinth-2010";
        await SucceedAsync(
            "replay", ReferenceData.PathTo(Set, "waveforms"), "--stations", ReferenceData.PathTo(Set, "stations.csv"),
            "--model", ReferenceData.PathTo(Set, "velocity_model.csv"), "--out", folder.PathTo("replayed"));

        await SucceedAsync("reprocess", folder.PathTo("replayed"), "--out", folder.PathTo("reprocessed"));

        Assert.Equal(Exports(folder.PathTo("replayed")), Exports(folder.PathTo("reprocessed")));
    }
}
