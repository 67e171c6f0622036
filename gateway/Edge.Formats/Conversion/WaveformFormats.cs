using Edge.Formats.MiniSeed;
using Edge.Formats.Sac;
using Edge.Formats.Waveforms;
using Edge.Seismology.Stations;

namespace Edge.Formats.Conversion;

/// <summary>miniSEED and SAC, as formats to convert from and to. One reader serves all three.</summary>
internal static class WaveformFormats
{
    private const Parts StationFacts = Parts.Stations | Parts.Reversals | Parts.SensorAzimuths | Parts.Channels;

    public static Format MiniSeed2 { get; } = new("mseed2", "miniSEED 2", Parts.Waveforms, Parts.NetworkCodes)
    {
        Extensions = [".mseed", ".mseed2", ".miniseed", ".ms"],
        Recognises = input => WaveformFile.Recognises(input.Path),
        Read = Read,
        Write = (contents, output) => WriteMiniSeed(Segments(contents, output), output, asVersion3: false),
    };

    public static Format MiniSeed3 { get; } = new("mseed3", "miniSEED 3", Parts.Waveforms, Parts.NetworkCodes)
    {
        Extensions = [".mseed3", ".ms3"],
        Read = Read,
        Write = (contents, output) => WriteMiniSeed(Segments(contents, output), output, asVersion3: true),
    };

    public static Format Sac { get; } = new("sac", "SAC, a file a segment", Parts.Waveforms, StationFacts | Parts.NetworkCodes)
    {
        Extensions = [".sac"],
        Read = Read,
        Write = (contents, output) => WriteSac(Segments(contents, output), new Inventory(contents.Sites), output),
    };

    private static Contents Read(Input input) => new() { Extents = WaveformFile.Index(input.Path, input.Warn) };

    private static List<Segment> Segments(Contents contents, Output output) => Segment.Join(
        contents.Extents,
        contents.Extents.All(extent => extent.Path == contents.Extents[0].Path) ? contents.Extents[0].Path : output.Path,
        output.Warn);

    private static void WriteMiniSeed(List<Segment> segments, Output output, bool asVersion3) =>
        AtomicFile.Write(output.Path, file =>
        {
            var (room, buffered) = (new SampleRoom(), new BufferedStream(file, 1 << 16));
            foreach (var segment in segments)
            {
                if (!MiniSeedWriter.CanWrite(segment))
                    throw output.Refusal($"miniSEED cannot hold the codes or the dates of {segment.Channel}");
                if (!asVersion3 && !Version2Header.CanName(segment.Channel))
                    throw output.Refusal($"the codes {segment.Channel} do not fit miniSEED 2; write mseed3");
                MiniSeedWriter.Write(buffered, segment.Pieces(room), asVersion3);
            }

            buffered.Flush();
        });

    private static void WriteSac(List<Segment> segments, Inventory inventory, Output output)
    {
        if (segments.FirstOrDefault(segment => !SacWriter.CanName(segment.Channel)) is { } unfit)
            throw output.Refusal($"the codes {unfit.Channel} do not fit SAC");
        if (segments.Find(segment => segment.Length > int.MaxValue) is { } endless)
            throw output.Refusal($"{endless.Channel} has more samples in a row than SAC can count");
        var files = segments is [var only] ? [(output.Path, only)] : Numbered(segments, output.Path);

        // The user did not choose these names, so one of them may be an input's.
        if (segments.Count > 1 && files.Select(file => file.Path).FirstOrDefault(Path.Exists) is { } taken)
            throw new InputException(taken, "the file exists; move it away, or give the output another name");

        var room = new SampleRoom();
        AtomicFile.WriteAll([.. files.Select(file => file.Path)], (number, stream) =>
        {
            var segment = files[number].Segment;
            if (!SacWriter.Write(stream, segment.Pieces(room), inventory.Find(segment.Channel.Station, segment.Start)))
                output.Omissions.Add("samples are rounded to 32-bit floats", $"{segment.Channel}");
        });

        if (files.Count > 1)
            output.Warn($"{output.Path}: a SAC file holds one segment, so {files.Count} are written, from {files[0].Path} on");
    }

    private static List<(string Path, Segment Segment)> Numbered(List<Segment> segments, string path) =>
    [
        .. from channel in segments.GroupBy(segment => Uri.EscapeDataString($"{segment.Channel}"))
           from segment in channel.Index()
           select (Path.ChangeExtension(path, $"{channel.Key}.{segment.Index + 1}{Path.GetExtension(path)}"), segment.Item),
    ];
}
