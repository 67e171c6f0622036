using Edge.Gateway.Pipeline;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.Permanent;

/// <summary>
/// Brings a sensor's components, whose records come separately and end at different times, into step for its detector.
/// The vertical leads. A horizontal that is missing is waited for a while, and then left out.
/// </summary>
internal sealed class SensorFeed(SeismicTime start)
{
    /// <summary>Longer than a record of quiet ground lasts at 20 samples a second.</summary>
    private const double PatienceS = 60;

    /// <summary>A block further than this from the others is of another period, such as a backlog.</summary>
    private const double NearS = 900;

    private readonly Lane vertical = new(start.AddSeconds(-PatienceS));
    private readonly Lane[] horizontals = [new(start.AddSeconds(-PatienceS / 2)), new(start.AddSeconds(-PatienceS / 2))];
    private readonly List<string> horizontalCodes = [];
    private DetectorRun? run;
    private SeismicTime newest = start;

    public bool IsNear(Trace block) => Math.Abs(block.Start - newest) < NearS;

    public List<Pick> Add(Trace block, bool isVertical)
    {
        (isVertical ? vertical : HorizontalFor(block.Channel.Code))?.Add(block);
        newest = SeismicTime.Max(newest, block.End);

        List<Pick> picks = [];
        while (vertical.First is { } first && first.Slice(new(first.Start, ReadyUntil(first))) is { Length: > 0 } lead)
        {
            var beside = horizontals.Select(lane => lane.Beside(lead)).OfType<Trace>();
            Trace[] components = [lead, .. beside.OrderBy(trace => trace.Channel.Code, StringComparer.Ordinal)];
            if (run is null || !run.IsContinuedBy(components))
                run = new DetectorRun(components, typical: first);
            picks.AddRange(run.Take(components));
            vertical.DropBefore(lead.TimeOf(lead.Length - 0.5));
            Array.ForEach(horizontals, lane => lane.DropBefore(lead.TimeOf(lead.Length - 1)));
        }

        Array.ForEach(horizontals, lane => lane.DropBefore(newest.AddSeconds(-NearS)));
        return picks;
    }

    /// <summary>The first two to come have the lanes, whether they are called N and E, 1 and 2, or 2 and 3.</summary>
    private Lane? HorizontalFor(string code)
    {
        if (!horizontalCodes.Contains(code) && horizontalCodes.Count < horizontals.Length)
            horizontalCodes.Add(code);
        return horizontals.ElementAtOrDefault(horizontalCodes.IndexOf(code));
    }

    private SeismicTime ReadyUntil(Trace lead)
    {
        var awaited = horizontals.Select(lane => lane.End).Where(end => lead.Start - end < PatienceS);
        var common = awaited.Append(lead.End).Min().AddSeconds(-0.5 / lead.RateHz);
        return SeismicTime.Max(common, vertical.End.AddSeconds(-PatienceS));
    }
}
