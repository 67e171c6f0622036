using Edge.Formats.MiniSeed;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>Samples that follow on from each other within one day, and wait for enough more to fill a record.</summary>
internal sealed class Tail(Trace block)
{
    /// <summary>The archive is the lasting copy, so it lets a block's time move far less than a reader would.</summary>
    private const double ToleranceSamples = 0.05;

    private Trace held = block;

    // The last written sample stays in front of the others, because the next record's first difference refers to it.
    private int written;

    // How much later than the count of samples says the newest block was stamped. The next record starts by that stamp, so
    // that an oscillator's offset neither adds up nor ends a record early.
    private double lateS;

    public Trace Unwritten => held with { Start = held.TimeOf(written), Samples = held.Samples[written..] };

    public SeismicTime End => held.End;

    public DateOnly Day { get; } = SdsLayout.DayOf(block.Start);

    public bool IsContinuedBy(Trace next) =>
        next.RateHz == held.RateHz && Math.Abs(next.Start - held.End) * held.RateHz <= ToleranceSamples
        && SdsLayout.DayOf(next.Start) == Day;

    public void Add(Trace next) =>
        (lateS, held) = (next.Start - held.End, held with { Samples = (double[])[.. held.Samples.Span, .. next.Samples.Span] });

    public void WriteFullRecords(DayFile file) => Write(file, leaving: MiniSeedWriter.MostSamplesPerRecord - 1);

    public void WriteAll(DayFile file) => Write(file, leaving: 0);

    private void Write(DayFile file, int leaving)
    {
        if (held.Length - written <= leaving)
            return;
        int last = file.Append(held, written, leaving) - 1;
        held = held with { Start = held.TimeOf(last).AddSeconds(lateS), Samples = held.Samples[last..].ToArray() };
        (written, lateS) = (1, 0);
    }
}
