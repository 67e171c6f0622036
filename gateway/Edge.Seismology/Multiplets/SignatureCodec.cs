using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Edge.Seismology.Geometry;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Multiplets;

/// <summary>A signature as bytes: a version, then its fields in order, little-endian, each list after its length.</summary>
internal static class SignatureCodec
{
    private const byte Version = 1;
    private const int LongestList = 4096;

    public static byte[] Encode(EventSignature signature)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Version);
        writer.Write(signature.Time.UnixNanoseconds);
        writer.Write(signature.Epicentre.LatitudeDeg);
        writer.Write(signature.Epicentre.LongitudeDeg);
        writer.Write(signature.ReachKm);
        writer.Write(signature.PickedStations);
        WriteList(signature.Stations, WriteStation);
        return stream.ToArray();

        void WriteStation(StationSignature station)
        {
            writer.Write(station.Station.Network);
            writer.Write(station.Station.Code);
            writer.Write(station.Start.UnixNanoseconds);
            writer.Write((byte)station.Band.Octave);
            WriteList(station.Snippets, WriteSnippet);
        }

        void WriteSnippet(Snippet snippet)
        {
            writer.Write((ushort)snippet.Component);
            writer.Write(snippet.PeakCounts);
            WriteList(snippet.Samples, writer.Write);
        }

        void WriteList<T>(IReadOnlyList<T> items, Action<T> write)
        {
            writer.Write((ushort)items.Count);
            foreach (var item in items)
                write(item);
        }
    }

    public static EventSignature Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        try
        {
            if (reader.ReadByte() is not Version and var version)
                throw new InvalidDataException($"A waveform signature is of version {version}; this release reads {Version}.");

            var signature = new EventSignature(
                ReadTime(), new GeoPoint(reader.ReadDouble(), reader.ReadDouble()), reader.ReadDouble(), reader.ReadInt32(),
                ReadList(ReadStation));
            return reader.BaseStream.Position == bytes.Length ? signature : throw Damaged();
        }
        catch (Exception cause) when (cause is IOException or FormatException)
        {
            throw Damaged(cause);
        }

        SeismicTime ReadTime() => new(reader.ReadInt64());

        StationSignature ReadStation() => new(
            new StationId(reader.ReadString(), reader.ReadString()),
            ReadTime(),
            reader.ReadByte() is <= SignalBand.HighestOctave and var octave ? new SignalBand(octave) : throw Damaged(),
            ReadList(() => new Snippet((char)reader.ReadUInt16(), reader.ReadSingle(), ReadSamples())));

        // Every comparison with a stored event comes through here, so the samples are copied at once.
        Half[] ReadSamples()
        {
            var samples = new Half[ReadLength()];
            var bits = MemoryMarshal.Cast<Half, ushort>(samples.AsSpan());
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(bits));
            if (!BitConverter.IsLittleEndian)
                BinaryPrimitives.ReverseEndianness(bits, bits);
            return samples;
        }

        T[] ReadList<T>(Func<T> read) => [.. Enumerable.Range(0, ReadLength()).Select(_ => read())];

        int ReadLength() => reader.ReadUInt16() is <= LongestList and var count ? count : throw Damaged();
    }

    private static InvalidDataException Damaged(Exception? cause = null) => new("A waveform signature is damaged.", cause);
}
