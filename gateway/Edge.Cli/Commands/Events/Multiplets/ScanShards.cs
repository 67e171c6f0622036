using Edge.Cli.Commands.Shards;
using Edge.Formats;
using Edge.Gateway.Shards;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Templates;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>
/// A scan split by time. A shard stores every match in its run of slices, and only the merge lets rivals silence each other, so
/// an edge between shards is like any other between slices.
/// </summary>
internal sealed class ScanShards(RecordingJob job, Sharding sharding)
{
    private readonly ShardedRecordings recordings = new(job, sharding, writer => WriteTemplateEvents(writer, job));

    /// <summary>Does the preparation, or a shard.</summary>
    public async Task RunAsync(ScanRequest request, CancellationToken stop)
    {
        var plan = recordings.Plan is { } prepared ? Decode(prepared) : (await ArchiveScan.PlanAsync(job, request, stop)).Plan;
        if (sharding.Shard is not { } shard)
        {
            recordings.Prepare(Encode(plan));
            return;
        }

        var extent = job.RoughExtent;
        var own = plan with
        {
            Slices = shard.ShareOf(plan.Slices, start => extent.Overlaps(TimeWindow.Around(start, 0, TemplateScan.SliceS))),
        };
        sharding.Store(job.Folder, recordings.Inputs, () => own.Slices.Length > 0 ? Search() : [], Write);

        List<Detection> Search()
        {
            var stations = own.Templates.SelectMany(template => template.Channels, (_, channel) => channel.Station);
            var waveforms = recordings.Waveforms(stations, TemplateScan.WindowOf(own.Slices, own.Templates));
            return [.. own.Matches(waveforms, request.Limits, job.Error, stop)];
        }
    }

    /// <summary>Checks the shards at once. Their matches can be read when the templates have been made.</summary>
    public Func<IEnumerable<Template>, IEnumerable<Detection>> Stored()
    {
        Dictionary<string, Template> byId = [];
        var matches = sharding.Results(recordings.Inputs, reader => reader.ReadList(() => ReadMatch(reader, byId)));
        return templates =>
        {
            byId = templates.ToDictionary(template => template.Id);
            return matches.SelectMany(ofShard => ofShard);
        };
    }

    /// <summary>Detections have no signatures, so those that a merge enters leave this as it was.</summary>
    private static void WriteTemplateEvents(BinaryWriter writer, RecordingJob job)
    {
        using var catalogue = job.OpenCatalogue();
        var signatures = catalogue.Signatures().ToDictionary();
        foreach (var earthquake in catalogue.Events(TimeWindow.Always).Where(each => signatures.ContainsKey(each.Id)))
        {
            writer.Write(earthquake.Id);
            writer.Write(earthquake.Multiplet ?? 0);
            writer.Write(signatures[earthquake.Id]);
        }
    }

    private static byte[] Encode(ScanPlan plan)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.WriteList(plan.Templates, template =>
        {
            writer.Write(template.Id);
            writer.WriteList(template.Waveforms.ToBytes(), writer.Write);
        });
        writer.WriteList(plan.Slices, writer.WriteTime);
        return bytes.ToArray();
    }

    /// <summary>The templates lack their events' picks and magnitudes, which only a merge needs.</summary>
    private static ScanPlan Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var templates = reader.ReadList(() =>
            Template.Of(new ComparedEvent(reader.ReadString(), [], EventSignature.FromBytes(reader.ReadList(reader.ReadByte))))!);
        return new ScanPlan(templates, reader.ReadList(reader.ReadTime));
    }

    private static void Write(BinaryWriter writer, List<Detection> matches) => writer.WriteList(matches, match =>
    {
        writer.Write(match.Template.Id);
        writer.WriteTime(match.Start);
        writer.Write(match.Correlation);
        writer.Write(match.Significance);
        writer.Write(match.Channels);
        writer.Write(match.RelativeMagnitude);
        writer.WriteList(match.Stations, fit =>
        {
            writer.WriteStation(fit.Station);
            writer.Write(fit.Coefficient);
            writer.Write(fit.LagS);
        });
    });

    private Detection ReadMatch(BinaryReader reader, Dictionary<string, Template> templates) => new(
        templates.GetValueOrDefault(reader.ReadString())
            ?? throw new InputException(job.Folder, "the shards chose other templates; merge on a machine of their kind"),
        reader.ReadTime(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadInt32(), reader.ReadDouble(),
        [.. reader.ReadList(() => new StationFit(reader.ReadStation(), reader.ReadDouble(), reader.ReadDouble()))]);
}
