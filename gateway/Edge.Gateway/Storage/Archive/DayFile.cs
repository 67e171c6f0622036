using Edge.Formats;
using Edge.Formats.MiniSeed;
using Edge.Formats.Waveforms;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>One channel's file for one day. It is scanned once, and open only while it is being read or written.</summary>
internal sealed class DayFile(string path, Action<string> warn)
{
    /// <summary>More than this after the last good record is not one torn record, and is left for someone to look at.</summary>
    private const int LongestTornBytes = 8192;

    /// <summary>So that a write which fails halfway leaves less than <see cref="LongestTornBytes"/>.</summary>
    private const int MostWaiting = 12;

    private readonly List<(RecordHeader Header, ReadOnlyMemory<byte> Bytes)> waiting = [];
    private RecordIndex index = Scan(path, warn);
    private SeismicTime? end;
    private bool unsynced;

    /// <summary>No record ends later.</summary>
    public SeismicTime End =>
        end ??= index.Extents.Select(extent => extent.Window.End).DefaultIfEmpty(TimeWindow.Always.Start).Max();

    /// <summary>The stored pieces in a window, as they were written: overlaps are still there.</summary>
    public IEnumerable<Trace> Read(TimeWindow window)
    {
        if (waiting.Exists(record => record.Header.Window.Overlaps(window)))
            WriteOut();
        if (!index.Extents.Any(extent => extent.Window.Overlaps(window)))
            return [];
        ForgetIfRemoved();
        return index.Extents.SelectMany(extent => extent.Read(window));
    }

    /// <summary>
    /// Makes records from an index on, until no more than so many samples remain; returns the index it reached. They wait in
    /// memory until they are read or written out.
    /// </summary>
    public int Append(Trace trace, int first, int leaving)
    {
        for (; trace.Length - first > leaving; first += waiting[^1].Header.SampleCount)
        {
            if (waiting.Count == MostWaiting)
                WriteOut();
            using var record = new MemoryStream(MiniSeedWriter.RecordBytes);
            long offset = index.End + waiting.Count * MiniSeedWriter.RecordBytes;
            var header = MiniSeedWriter.WriteRecord(record, trace, first, offset: offset);
            waiting.Add((header, record.GetBuffer().AsMemory(0, header.Length)));
        }

        end = SeismicTime.Max(End, trace.TimeOf(first));
        return first;
    }

    /// <summary>Writes the waiting records, if there are so many. A new file is made at once, for readers to find.</summary>
    public void WriteOut(int leastRecords = 1)
    {
        if (waiting.Count < (index.End == 0 ? 1 : leastRecords))
            return;

        ForgetIfRemoved();
        if (index.End == 0)
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        long offset = RandomAccess.GetLength(file);
        if (offset > index.End && offset - index.End < LongestTornBytes)
            RandomAccess.SetLength(file, offset = index.End);
        RandomAccess.Write(file, waiting.ConvertAll(record => record.Bytes), offset);

        // Only now, so that a full disk cannot leave the index pointing at records that are not there.
        foreach (var (header, _) in waiting)
        {
            index.Add(offset, header);
            offset += header.Length;
        }

        waiting.Clear();
        unsynced = true;
    }

    /// <summary>Has the next sync cover what is there already.</summary>
    public void RelyOn() => unsynced = true;

    /// <summary>Replaces the file, at once, by one with only what is left of each record. Other bytes stay as they are.</summary>
    /// <param name="left">The parts of a record to keep.</param>
    public void Thin(TimeWindow window, Func<Trace, List<Trace>> left)
    {
        WriteOut();
        if (!Read(window).Any())
            return;

        AtomicFile.Write(path, output =>
        {
            using var file = new FileBytes(path);
            long copied = 0;
            foreach (var (offset, header) in RecordScanner.GoodRecords(file, _ => { }))
            {
                if (!header.HasSamples || !header.Window.Overlaps(window))
                    continue;
                var parts = left(header.Decode(file.At(offset, header.Length)));
                if (parts.Sum(part => part.Length) == header.SampleCount)
                    continue;
                output.Write(file.At(copied, (int)(offset - copied)));
                parts.ForEach(part => MiniSeedWriter.Write(output, part));
                copied = offset + header.Length;
            }

            output.Write(file.At(copied, (int)(file.Length - copied)));
        });
        index = Scan(path, _ => { });
    }

    /// <summary>Writes out what is waiting, and gives its path if it has changed since this was last asked.</summary>
    public string[] TakeUnsynced()
    {
        WriteOut();
        string[] paths = unsynced ? [path] : [];
        unsynced = false;
        return paths;
    }

    private static RecordIndex Scan(string path, Action<string> warn)
    {
        using var file = File.Exists(path) ? new FileBytes(path) : null;
        return file is null ? new RecordIndex(path) : RecordIndex.Scan(file, warn);
    }

    /// <summary>People move files away to free the disk while the gateway runs.</summary>
    private void ForgetIfRemoved()
    {
        if (!File.Exists(path))
            index = new RecordIndex(path);
    }
}
