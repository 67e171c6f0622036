using Edge.Formats.MiniSeed;
using Edge.Formats.Sac;
using Edge.Seismology.Signals;

namespace Edge.Formats.Waveforms;

/// <summary>A miniSEED or SAC file, told apart by content.</summary>
internal static class WaveformFile
{
    /// <summary>The file's continuous segments, in order of channel and time.</summary>
    /// <param name="warn">Told of whatever is left out, in a message that names the file.</param>
    public static IReadOnlyList<Trace> Read(string path, Action<string> warn)
    {
        var room = new SampleRoom();
        return Segments(path, warn).ConvertAll(segment => segment.ToTrace(room));
    }

    /// <summary>The same, without keeping their samples.</summary>
    public static List<Segment> Segments(string path, Action<string> warn) => Segment.Join(Index(path, warn), path, warn);

    public static bool Recognises(string path) =>
        TextFile.Piped(path) is null && (BeginsWithRecords(path) || IndexIfWaveform(path, warn: _ => { }) is not null);

    /// <summary>Where the file's samples are, without keeping them.</summary>
    public static IReadOnlyList<Extent> Index(string path, Action<string> warn) =>
        IndexIfWaveform(path, warn) ?? throw new InputException(path, "this is neither miniSEED nor SAC");

    private static bool BeginsWithRecords(string path)
    {
        using var file = new FileBytes(path);
        return RecordHeader.BeginsAt(file, 0) && RecordScanner.GoodRecords(file, warn: _ => { }).Any();
    }

    private static IReadOnlyList<Extent>? IndexIfWaveform(string path, Action<string> warn)
    {
        using var file = new FileBytes(path);
        if ((SacFile.Index(file, warn) ?? AlphanumericSac.Index(file, warn)) is { } sac)
            return sac;

        // Damage is worth reporting only in a file that turns out to be miniSEED.
        List<string> damage = [];
        var records = RecordIndex.Scan(file, damage.Add);
        if (records.End == 0 && !RecordHeader.BeginsAt(file, 0))
            return file.Length > 0 ? null : throw new InputException(path, "the file is empty");
        damage.ForEach(warn);
        return records.End > 0 ? records.Extents : throw new InputException(path, "none of its miniSEED records can be read");
    }
}
