using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>One channel's share of the archive: its day files and its unwritten tails.</summary>
internal sealed class ChannelArchive(ChannelId channel, SdsLayout layout, Action<string> warn)
{
    /// <summary>Live blocks and a backlog can arrive turn about; each has a tail and a day, so both fill whole records.</summary>
    private const int MostTails = 2, MostIndexedDays = 3;

    // Both lists have the most recently used last.
    private readonly List<Tail> tails = [];
    private readonly List<(DateOnly Day, DayFile File)> files = [];

    public ChannelId Id => channel;

    public bool HasFile(DateOnly day) => files.Exists(file => file.Day == day) || File.Exists(layout.PathTo(channel, day));

    public IEnumerable<Trace> Unwritten(TimeWindow window) => tails.Select(tail => tail.Unwritten(window));

    public DayFile FileOf(DateOnly day)
    {
        int at = files.FindIndex(file => file.Day == day);
        files.Add(at >= 0 ? files[at] : (day, new DayFile(layout.PathTo(channel, day), warn)));
        if (at >= 0)
        {
            files.RemoveAt(at);
        }
        else if (files.Count > MostIndexedDays)
        {
            Disk.Sync(files[0].File.TakeUnsynced());
            files.RemoveAt(0);
        }

        return files[^1].File;
    }

    /// <param name="block">Within one day.</param>
    public void Append(Trace block)
    {
        var file = FileOf(SdsLayout.DayOf(block.Start));

        // A repeat may be of records that a killed process wrote and never synced.
        file.RelyOn();
        var due = block.TimeOf(0.25);
        if (file.End <= due && tails.TrueForAll(tail => tail.End <= due))
        {
            // The usual case: it is later than all that is stored.
            Hold(block);
            return;
        }

        var window = block.Footprint();
        IEnumerable<Trace> fresh = [block];
        foreach (var stored in file.Read(window).Concat(Unwritten(window)))
            fresh = [.. fresh.SelectMany(part => Without(part, stored))];
        foreach (var part in fresh)
            Hold(part);
    }

    public void Remove(IReadOnlyList<Trace> blocks)
    {
        WriteTails();
        tails.Clear();
        var windows = blocks.Select(block => block.Footprint()).ToList();
        var whole = new TimeWindow(windows.Min(window => window.Start), windows.Max(window => window.End));
        for (var day = SdsLayout.DayOf(whole.Start); day <= SdsLayout.DayOf(whole.End); day = day.AddDays(1))
            FileOf(day).Thin(whole, Left);

        List<Trace> Left(Trace record)
        {
            List<Trace> parts = [record];
            var window = record.Window;
            foreach (var block in blocks.Where((_, i) => windows[i].Overlaps(window)))
                parts = [.. parts.SelectMany(part => Without(part, block))];
            return parts;
        }
    }

    /// <inheritdoc cref="DayFile.WriteOut"/>
    public void WriteOutRecords(int leastRecords)
    {
        // A day that has ended gets no more records to wait for.
        foreach (var (day, file) in files)
            file.WriteOut(day == files[^1].Day ? leastRecords : 1);
    }

    /// <summary>Writes the tails, and returns the files that the caller must now sync.</summary>
    public List<string> WriteOut()
    {
        WriteTails();
        return [.. files.SelectMany(file => file.File.TakeUnsynced())];
    }

    /// <summary>
    /// A block less what repeats a stored piece. Other samples for the same time, as after a clock step, are not repeats.
    /// </summary>
    private static IEnumerable<Trace> Without(Trace block, Trace stored)
    {
        var repeat = block.Slice(stored.Footprint());
        var original = stored.Slice(repeat.Footprint());
        if (repeat.Length == 0 || !repeat.Samples.Span.SequenceEqual(original.Samples.Span))
            return [block];
        Trace[] sides = [block.Slice(new(block.Start, repeat.Start)), block.Slice(new(repeat.End, block.End))];
        return sides.Where(side => side.Length > 0);
    }

    private void WriteTails()
    {
        foreach (var tail in tails.OrderBy(tail => tail.Start))
            tail.WriteAll(FileOf(tail.Day));
    }

    private void Hold(Trace block)
    {
        var tail = tails.Find(tail => tail.IsContinuedBy(block));
        if (tail is null)
        {
            // Writing out earlier samples first keeps the file in order of time across a gap.
            foreach (var earlier in tails.Where(other => other.Start < block.Start))
                earlier.WriteAll(FileOf(earlier.Day));
            tail = new Tail(block);
        }
        else
        {
            tail.Add(block);
            tails.Remove(tail);
        }

        tails.Add(tail);
        tail.WriteFullRecords(FileOf(tail.Day));
        if (tails.Count > MostTails)
        {
            tails[0].WriteAll(FileOf(tails[0].Day));
            tails.RemoveAt(0);
        }
    }
}
