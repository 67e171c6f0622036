using System.Text.Json;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Survival;

/// <summary>All that a deployment holds, in a form that can be compared.</summary>
/// <param name="Samples">Each that is in a record of the archive, with nothing merged.</param>
internal sealed record Remains(List<string> Events, List<string> Reports, List<(string Channel, long Ns, double Counts)> Samples)
{
    /// <summary>An id is the origin time as first found, which depends on the pace, so ids are left out.</summary>
    public static Remains Of(Deployment deployment)
    {
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        Assert.Empty(catalogue.Pending());
        Assert.Empty(catalogue.Journal.Frames());
        var events = catalogue.Events(TimeWindow.Always).ToList();
        using var database = new Database(deployment.CataloguePath);
        Assert.Subset(
            database.Query("SELECT id FROM alerts", row => row.Text()).ToHashSet(),
            events.Select(quake => $"all/{quake.Id}").ToHashSet());
        var samples =
            from path in Directory.GetFiles(deployment.ArchivePath, "*", SearchOption.AllDirectories)
            from trace in new DayFile(path, Assert.Fail).Read(TimeWindow.Always)
            let channel = $"{trace.Channel}"
            from i in Enumerable.Range(0, trace.Length)
            select (channel, trace.TimeOf(i).UnixNanoseconds, trace.Samples.Span[i]);
        return new Remains(
            events.ConvertAll(quake => Text(quake with
            {
                Id = "",
                Multiplet = quake.Multiplet is null ? null : events.FindIndex(other => other.Multiplet == quake.Multiplet),
            })),
            [.. catalogue.Triggers(TimeWindow.Always).Select(Text), .. catalogue.Health(TimeWindow.Always).Select(Text)],
            [.. samples.OrderBy(sample => sample.channel, StringComparer.Ordinal).ThenBy(sample => sample.UnixNanoseconds)]);
    }

    public void AssertSame(Remains other)
    {
        Assert.Equal(Samples.Count, other.Samples.Count);
        Assert.True(Samples.SequenceEqual(other.Samples), "The archives differ.");
        Assert.Equal(Reports, other.Reports);
        Assert.Equal(Events, other.Events);
    }

    private static string Text<T>(T value) => JsonSerializer.Serialize(value);
}
