using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Edge.Seismology;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;

namespace Edge.Gateway.Reprocessing;

/// <summary>
/// A shard's pieces as bytes: each is compressed JSON after its length, and a length of 0 ends them. Every number comes back
/// exactly. Only the release that wrote them reads them, so the form follows the types.
/// </summary>
internal static class PieceCodec
{
    private static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropDerived } },
        Converters = { new ListConverter<Magnitude>(), new ListConverter<FocalMechanism>() },
    };

    public static void Write(BinaryWriter writer, IEnumerable<Piece> pieces)
    {
        foreach (var piece in pieces)
        {
            using var bytes = new MemoryStream();
            using (var packer = new DeflateStream(bytes, CompressionLevel.Fastest, leaveOpen: true))
                JsonSerializer.Serialize(packer, piece, Json);
            writer.Write((int)bytes.Length);
            writer.Write(bytes.ToArray());
        }

        writer.Write(0);
    }

    /// <summary>Each is unpacked only when it is reached.</summary>
    public static IEnumerable<Piece> Read(BinaryReader reader)
    {
        List<byte[]> packed = [];
        while (reader.ReadInt32() is > 0 and var length)
            packed.Add(reader.ReadBytes(length));
        return packed.Select(Unpack);
    }

    private static Piece Unpack(byte[] bytes)
    {
        using var unpacker = new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<Piece>(unpacker, Json)!;
    }

    private static void DropDerived(JsonTypeInfo type)
    {
        foreach (var derived in type.Properties.Where(property => property.Set is null).ToList())
            type.Properties.Remove(derived);
    }

    private sealed class ListConverter<T> : JsonConverter<ValueList<T>>
    {
        public override ValueList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<T[]>(ref reader, options));

        public override void Write(Utf8JsonWriter writer, ValueList<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.ToArray(), options);
    }
}
