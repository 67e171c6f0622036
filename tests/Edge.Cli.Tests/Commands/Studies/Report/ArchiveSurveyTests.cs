using Edge.Formats.MiniSeed;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Commands.Studies.Report;

public sealed class ArchiveSurveyTests : IDisposable
{
    private static readonly ChannelId Vertical = new(new StationId("XX", "ONE"), "", "HHZ");
    private static readonly SeismicTime Start = PaperCampaign.Start;

    private readonly ScratchFolder scratch = new(inMemory: true);
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(100_000, true)]
    [InlineData(5, false)]
    public void Finds_a_gap_and_not_one_that_was_filled_later(int headers, bool isExact)
    {
        Write(Vertical, (0, 1000), (1600, 2000), (2500, 4000), (1000, 1600));

        var survey = ArchiveSurvey.Of(scratch.Root, warnings.Add, CancellationToken.None, headers);

        Assert.Equal([(0, 2000), (2500, 4000)], Seconds(survey));
        Assert.Equal(isExact, survey.IsExact);
    }

    [Fact]
    public void Blank_block_is_reported_and_the_good_records_count()
    {
        using (var file = File.OpenWrite(Write(Vertical, (0, 100))))
        {
            file.Position = 2 * MiniSeedWriter.RecordBytes;
            file.Write(new byte[MiniSeedWriter.RecordBytes]);
        }

        var survey = ArchiveSurvey.Of(scratch.Root, warnings.Add, CancellationToken.None);

        Assert.Equal(2, survey.Availability.Stretches.Count);
        Assert.InRange(survey.Availability.RecordedS, 90, 99);
        Assert.Contains("skipped bytes 1024 to 1535", Assert.Single(warnings));
    }

    [Fact]
    public void Day_is_judged_by_its_vertical_or_else_by_what_it_has()
    {
        Write(Vertical, (0, 10));
        Write(Vertical with { Code = "HHE" }, (0, 50));
        Write(Vertical with { Code = "HHE" }, (86_400, 86_420));

        Assert.Equal([(0, 10), (86_400, 86_420)], Seconds(ArchiveSurvey.Of(scratch.Root, warnings.Add, CancellationToken.None)));
    }

    [Fact]
    public void Stretch_is_shared_among_the_parts_that_it_touches() => Assert.Equal(
        [0.5, 1, 0.25, 0],
        new StationAvailability(Vertical.Station, [new(Start.AddSeconds(4), Start.AddSeconds(18))])
            .Shares(new TimeWindow(Start, Start.AddSeconds(32)), parts: 4));

    private static IEnumerable<(int, int)> Seconds(ArchiveSurvey survey) => Assert.Single(survey.Availability.Stations).Stretches
        .Select(stretch => ((int)Math.Round(stretch.Start - Start), (int)Math.Round(stretch.End - Start)));

    private string Write(ChannelId channel, params (int FromS, int ToS)[] stretches)
    {
        string path = new SdsLayout(scratch.Root).PathTo(channel, SdsLayout.DayOf(Start.AddSeconds(stretches[0].FromS)));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        var random = new Random(1);
        foreach (var (fromS, toS) in stretches)
        {
            double[] noise = [.. Enumerable.Range(0, 100 * (toS - fromS)).Select(_ => (double)random.Next(200))];
            MiniSeedWriter.Write(file, new Trace(channel, Start.AddSeconds(fromS), 100, noise));
        }

        return path;
    }
}
