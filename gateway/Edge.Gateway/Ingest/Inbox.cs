using System.Diagnostics;

namespace Edge.Gateway.Ingest;

/// <summary>Gathers what the links' threads receive, for the one thread that stores it. When it is full the links wait.</summary>
internal sealed class Inbox
{
    /// <summary>Some 5 s of a thousand stations; more waits in the sockets. A link may still add what it has read.</summary>
    private const int Capacity = 5000;

    /// <summary>Storing waits for the disk however few the frames are, so it waits a little for so many.</summary>
    private const int Batch = 200;

    private static readonly TimeSpan LongestGathering = TimeSpan.FromMilliseconds(50);

    private readonly object gate = new();
    private List<StationFrame> frames = [];
    private TaskCompletionSource? emptied;
    private long lastTaken;

    public void Add(StationFrame frame)
    {
        lock (gate)
        {
            frames.Add(frame);
            if (frames.Count is 1 or Batch)
                Monitor.Pulse(gate);
        }
    }

    /// <summary>Completes once there is room. It is awaited, as a thousand blocked threads would stall the web side.</summary>
    public Task RoomAsync()
    {
        lock (gate)
        {
            return frames.Count < Capacity
                ? Task.CompletedTask
                : (emptied ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
        }
    }

    /// <summary>All that is waiting, or else what comes in time.</summary>
    public List<StationFrame> Take(TimeSpan patience)
    {
        lock (gate)
        {
            if (frames.Count == 0 && !Monitor.Wait(gate, patience))
                return [];
            var early = LongestGathering - Stopwatch.GetElapsedTime(lastTaken);
            if (early > TimeSpan.Zero && patience > early && frames.Count < Batch)
                Monitor.Wait(gate, early);

            var taken = frames;
            emptied?.SetResult();
            (frames, emptied, lastTaken) = ([], null, Stopwatch.GetTimestamp());
            return taken;
        }
    }
}
