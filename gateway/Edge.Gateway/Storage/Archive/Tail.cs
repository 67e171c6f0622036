using Edge.Formats.MiniSeed;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>Samples that follow on from each other within one day, and wait for enough more to fill a record.</summary>
internal sealed class Tail
{
    /// <summary>The archive is the lasting copy, so it lets a block's time move far less than a reader would.</summary>
    private const double ToleranceSamples = 0.05;

    /// <summary>Nearly a record's samples, and a usual block's.</summary>
    private const int UsualRoom = 1000;

    private double[] room = [];
    private Trace held;

    // The last written sample stays in front of the others, because the next record's first difference refers to it.
    private int written;

    // How much later than the count of samples says the newest block was stamped. The next record starts by that stamp, so
    // that an oscillator's offset neither adds up nor ends a record early.
    private double lateS;

    public Tail(Trace block)
    {
        (held, Day) = (block with { Samples = room }, SdsLayout.DayOf(block.Start));
        Add(block);
    }

    public DateOnly Day { get; }

    /// <summary>Of the first sample that is not written.</summary>
    public SeismicTime Start => held.TimeOf(written);

    public SeismicTime End => held.End;

    /// <summary>A copy, since the room is used again.</summary>
    public Trace Unwritten(TimeWindow window)
    {
        var part = (held with { Start = Start, Samples = held.Samples[written..] }).Slice(window);
        return part with { Samples = part.Samples.ToArray() };
    }

    public bool IsContinuedBy(Trace next) =>
        next.RateHz == held.RateHz && Math.Abs(next.Start - held.End) * held.RateHz <= ToleranceSamples
        && SdsLayout.DayOf(next.Start) == Day;

    public void Add(Trace next)
    {
        int length = held.Length + next.Length;
        if (room.Length < length)
            Array.Resize(ref room, Math.Max(UsualRoom, length));
        next.Samples.CopyTo(room.AsMemory(held.Length));
        (lateS, held) = (next.Start - held.End, held with { Samples = room.AsMemory(0, length) });
    }

    public void WriteFullRecords(DayFile file) => Write(file, leaving: MiniSeedWriter.MostSamplesPerRecord - 1);

    public void WriteAll(DayFile file) => Write(file, leaving: 0);

    private void Write(DayFile file, int leaving)
    {
        if (held.Length - written <= leaving)
            return;
        int last = file.Append(held, written, leaving) - 1;
        if (room.Length > 2 * UsualRoom)
            room = new double[UsualRoom];
        held.Samples[last..].CopyTo(room);
        held = held with { Start = held.TimeOf(last).AddSeconds(lateS), Samples = room.AsMemory(0, held.Length - last) };
        (written, lateS) = (1, 0);
    }
}
