using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Shards;

/// <summary>The values that shards' results have in common, stored exactly.</summary>
internal static class ShardFields
{
    public static void WriteTime(this BinaryWriter writer, SeismicTime time) => writer.Write(time.UnixNanoseconds);

    public static SeismicTime ReadTime(this BinaryReader reader) => new(reader.ReadInt64());

    public static void WriteStation(this BinaryWriter writer, StationId station)
    {
        writer.Write(station.Network);
        writer.Write(station.Code);
    }

    public static StationId ReadStation(this BinaryReader reader) => new(reader.ReadString(), reader.ReadString());

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
            write(item);
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];
}
