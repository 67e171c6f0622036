using Edge.Cli.Commands.Shards;
using Edge.Gateway.Shards;
using Edge.Seismology.Delays;
using Edge.Seismology.Events;
using Edge.Seismology.Relocation;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>Correlation split by pairs of events. A shard has a <see cref="StationPairs.Share"/> of them.</summary>
internal sealed class CorrelationShards(RecordingJob job, Sharding sharding, List<Earthquake> events)
{
    private readonly ShardedRecordings recordings = new(job, sharding, writer => WriteEvents(writer, events));

    /// <summary>Does the preparation, or a shard.</summary>
    public void Run(
        IEnumerable<(string FirstId, string SecondId)> pairs,
        Func<IWaveformSource, List<StationPairs>, List<DifferentialTime>> measure, CancellationToken stop)
    {
        if (sharding.Shard is not { } shard)
        {
            recordings.Prepare(plan: []);
            return;
        }

        sharding.Store(job.Folder, recordings.Inputs, Measure, Write);

        List<DifferentialTime> Measure()
        {
            var own = StationPairs.Share(StationPairs.Of(events, pairs, stop), shard.ShareOf);
            return measure(recordings.Waveforms(own.Select(each => each.Station), TimeWindow.Always), own);
        }
    }

    /// <summary>Station after station, as a single run measures them.</summary>
    public IEnumerable<DifferentialTime> Stored()
    {
        // Millions of times name the same few events and stations.
        HashSet<string> names = [];
        return sharding.Results(recordings.Inputs, reader => reader.ReadList(() => Read(reader))).SelectMany(times => times);

        DifferentialTime Read(BinaryReader reader) => new(
            Name(reader), Name(reader), new(Name(reader), Name(reader)), (Phase)reader.ReadByte(),
            reader.ReadDouble(), reader.ReadDouble());

        string Name(BinaryReader reader)
        {
            string name = reader.ReadString();
            if (names.TryGetValue(name, out string? same))
                return same;
            names.Add(name);
            return name;
        }
    }

    private static void Write(BinaryWriter writer, List<DifferentialTime> times) => writer.WriteList(times, time =>
    {
        writer.Write(time.FirstId);
        writer.Write(time.SecondId);
        writer.WriteStation(time.Station);
        writer.Write((byte)time.Phase);
        writer.Write(time.DifferenceS);
        writer.Write(time.Weight);
    });

    private static void WriteEvents(BinaryWriter writer, List<Earthquake> events) => writer.WriteList(events, earthquake =>
    {
        writer.Write(earthquake.Id);
        writer.WriteTime(earthquake.Origin.Time);
        writer.Write(earthquake.Origin.Epicentre.LatitudeDeg);
        writer.Write(earthquake.Origin.Epicentre.LongitudeDeg);
        writer.Write(earthquake.Origin.DepthKm);
        writer.WriteList([.. EventReading.AllOf(earthquake)], reading =>
        {
            writer.WriteStation(reading.Timing.Station);
            writer.WriteTime(reading.Timing.P);
            writer.Write(reading.Timing.SMinusPS);
            writer.WriteList(reading.Picked, phase => writer.Write((byte)phase));
        });
    });
}
